/** Slips that would leave a check running with a wrong chance. The formulas' own are found as they are compiled. */
import { InputError, within } from '../errors';
import { GAP } from '../gaps';
import type { Check } from './check';
import { columnFormulaMistakes } from './column-formulas';
import type { Declaration, Question } from './declaration';
import { CONDITION, NUMBER } from './formula/types';
import { answerType, questionIndex } from './scope';

/** The first version that refuses a mistake. An earlier one runs as it always did, and `review` lists its mistakes. */
const STRICT_FROM = 4;

export const isOlderVersion = ({ formatVersion }: Pick<Declaration, 'formatVersion'>): boolean =>
  formatVersion < STRICT_FROM;

/** Throws with all of them, unless the declaration is of an older version. */
export function refuseMistakes(declaration: Declaration, mistakes: string[]): void {
  if (mistakes.length > 0 && !isOlderVersion(declaration)) throw new InputError(mistakes.join('. '));
}

const mistakeIf = (wrong: unknown, mistake: string): string[] => (wrong ? [mistake] : []);

const missingGap = (field: string, sentence: string | undefined, gap: string, filler: string): string[] =>
  mistakeIf(sentence?.includes(gap) === false, `${field}: needs ${gap} for ${filler}`);

function impossibleAnswer(field: string, question: Question, answer: unknown): string[] {
  if (question.type !== 'number' || typeof answer !== 'number') return [];
  const { id, min, max } = question;
  return mistakeIf(
    answer < min || answer > max,
    `${field}: ${answer} is no answer to ${id}. Give ${min} to ${max}`,
  );
}

function questionMistakes(question: Question, field: string): string[] {
  if (question.type !== 'number') return [];
  const { change, assume } = question;
  const targets = change?.way === 'any' ? change.values : [];
  const { atMost: share = 0, saves } = change && change.way !== 'any' ? change : {};
  return [
    ...targets.flatMap((target) => impossibleAnswer(`${field}.change.values`, question, target)),
    ...mistakeIf(share > 1, `${field}.change.atMost: is a share, of 1 at most. Write 0.5 for 50%`),
    ...missingGap(`${field}.assume.text`, assume?.text, '{value}', 'the amount'),
    ...missingGap(`${field}.change.saves.text`, saves?.text, '{amount}', 'what is saved'),
  ];
}

const impossibleAnswers = (
  field: string,
  questions: Question[],
  answers: Record<string, unknown>,
): string[] =>
  Object.entries(answers).flatMap(([id, answer]) => {
    const question = within(field, () => questions[questionIndex(questions, id)]);
    return impossibleAnswer(`${field}.${id}`, question, answer);
  });

function exampleMistakes({ questions, example, examples = [] }: Declaration): string[] {
  const expected = examples.flatMap(({ answers, chance: [low, high] }, i) => [
    ...impossibleAnswers(`examples[${i}].answers`, questions, answers),
    ...mistakeIf(
      low < 0 || high > 1 || low > high,
      `examples[${i}].chance: is [low, high] within 0 to 1. Write 0.6 for 60 in 100`,
    ),
  ]);
  return [...impossibleAnswers('example', questions, example), ...expected];
}

type Comparison = NonNullable<Declaration['sideBySide']>[number];

function alternativeMistakes(
  field: string,
  questions: Question[],
  { answers, instead, label }: Comparison['alternatives'][number],
): string[] {
  const ids = Object.keys(answers);
  const unasked = questions.find(({ id, onlyInFiles }) => onlyInFiles && ids.includes(id));
  const required = questions.find(({ id, notSure }) => !notSure && answers[id] === null);
  return [
    ...mistakeIf(ids.length === 0 && !instead, `${field}.answers: needs at least one answer`),
    ...mistakeIf(instead && (ids.length > 0 || !label), `${field}.instead: goes with a label and no answers`),
    ...mistakeIf(unasked, `${field}.answers: the form does not ask ${unasked?.id}`),
    ...mistakeIf(required, `${field}.answers: ${required?.id} offers no "Not sure"`),
    ...impossibleAnswers(`${field}.answers`, questions, answers),
  ];
}

const comparisonMistakes = ({ sideBySide = [], questions, highest: declared }: Declaration): string[] =>
  sideBySide.flatMap(({ better, highest, alternatives }, i) => [
    ...missingGap(`sideBySide[${i}].better`, better, '{name}', 'the alternative'),
    ...mistakeIf(highest && !declared, `sideBySide[${i}].highest: needs the check to have "highest"`),
    ...alternatives.flatMap((alternative, row) =>
      alternativeMistakes(`sideBySide[${i}].alternatives[${row}]`, questions, alternative),
    ),
  ]);

function columnMistakes({ questions, columns, filters }: Declaration): string[] {
  const mapped = Object.entries(columns).flatMap(([id, mapping]) => {
    const question = questions.find((asked) => asked.id === id);
    if (typeof mapping === 'string')
      return columnFormulaMistakes(`columns.${id}`, mapping, question ? answerType(question) : NUMBER);
    const [low, high] = mapping.plausible ?? [0, 0];
    return mistakeIf(low > high, `columns.${id}.plausible: is [low, high]. Write [${high}, ${low}]`);
  });
  const filtering = filters.flatMap((filter, i) =>
    'formula' in filter ? columnFormulaMistakes(`filters[${i}].formula`, filter.formula, CONDITION) : [],
  );
  return [...mapped, ...filtering];
}

/** The fields that version 4 does without. */
function retiredFields({ figures, features, questions }: Declaration): string[] {
  return [
    ...mistakeIf(figures, 'figures: is now "derived"'),
    ...features.flatMap(({ computed }, i) =>
      mistakeIf(computed, `features[${i}].computed: move it to "derived", under the feature’s id`),
    ),
    ...questions.flatMap(({ assumed }, i) =>
      mistakeIf(assumed, `questions[${i}].assumed: is now "assume", with a formula and a text`),
    ),
  ];
}

const ruleMistakes = ({ policy }: Declaration): string[] =>
  policy.rules.flatMap(({ holds, refuses, reason }, i) =>
    mistakeIf(
      (holds ?? refuses) && reason.includes('{limit}'),
      `policy.rules[${i}].reason: {limit} is filled only from atLeast or atMost`,
    ),
  );

const featureMistakes = ({ features }: Declaration): string[] =>
  features.flatMap(({ counted, fade }, i) =>
    mistakeIf(counted && fade, `features[${i}]: has counted or fade, not both`),
  );

const stepMistakes = ({ nextSteps = [], derived = [] }: Declaration): string[] =>
  nextSteps.flatMap(({ text }, i) =>
    [...text.matchAll(GAP)].flatMap(([gap, name]) =>
      mistakeIf(
        !derived.some(({ id, unit }) => id === name && unit),
        `nextSteps[${i}].text: ${gap} is no figure`,
      ),
    ),
  );

/** What version 4 refuses, each under the name of its field. */
export const checkMistakes = ({ declaration, formulaMistakes }: Check): string[] => [
  ...formulaMistakes,
  ...(isOlderVersion(declaration) ? [] : retiredFields(declaration)),
  ...declaration.questions.flatMap((question, i) => questionMistakes(question, `questions[${i}]`)),
  ...ruleMistakes(declaration),
  ...featureMistakes(declaration),
  ...stepMistakes(declaration),
  ...exampleMistakes(declaration),
  ...comparisonMistakes(declaration),
  ...columnMistakes(declaration),
];
