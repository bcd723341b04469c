/** A result's answers and figures, written out. */
import type { Derived, Values } from '../../core/declare/check';
import { isSpecial } from '../../core/declare/special';
import { assumptionsInForce } from '../../core/explain/assumed';
import { fillGaps } from '../../core/gaps';
import { movedAlong, percentsAfter, type Edit } from '../../core/plan/changes';
import type { Row } from '../../core/plan/side-by-side';
import type { Result } from './result';

/** The person's own answer, such as "3 years". */
export function ownAnswer({ scorer, given, formatter, spoken }: Result, question: number): string {
  const answer = formatter.answer(scorer.check.questions[question], given[question]);
  const word = spoken[question];
  return word ? formatter.words.amounts.word(word, answer) : answer;
}

/** A figure for these answers, marked if it rests on an assumption. One that only repeats the assumed answer is not known. */
export function figureText(
  { scorer: { check }, formatter, words }: Result,
  figure: Derived,
  values: Values,
  mark = words.figures.marked,
): string {
  const amount = figure.value(values);
  const assumed = assumptionsInForce(check, values, figure);
  if (!figure.shown && assumed.some(({ value }) => value?.(values) === amount))
    return formatter.words.amounts.notSure;
  const text = formatter.amount(amount, figure.unit, figure.period);
  return assumed.length > 0 ? mark(text) : text;
}

/** Where there is no room for the word "assumed", a star points to a note. */
export const starred = (amount: string): string => `${amount}*`;

/** The figures that a check shows, written out for these answers. */
export function shownFigures(
  result: Result,
  values: Values,
): { name: string; shown: string; text: string }[] {
  return result.scorer.check.derived.flatMap((figure) => {
    const { name, shown, value } = figure;
    return shown && !Number.isNaN(value(values))
      ? { name, shown, text: figureText(result, figure, values) }
      : [];
  });
}

export function figuresInLine(result: Result, values: Values): string {
  const figures = shownFigures(result, values).map(({ name, text }) =>
    result.words.figures.named(name, text),
  );
  return [result.offerAt?.(values) ?? [], figures].flat().join(' ');
}

/** An answer as it was scored, which may be two applicants' together, or one that was chosen for the person. */
function scoredAnswer(result: Result, question: number): string | undefined {
  const { scorer, assessment, given, formatter, words } = result;
  const { check } = scorer;
  const asked = check.questions[question];
  const feature =
    check.features[check.declaration.features.findIndex(({ id, counted }) => counted && id === asked.id)];
  const scored = feature ? feature.value(assessment.values) : assessment.values[question];
  if (Object.is(scored, given[question])) return ownAnswer(result, question);
  if (Number.isNaN(scored)) return isSpecial(given[question]) ? ownAnswer(result, question) : undefined;
  const text = formatter.answer(asked, scored);
  return feature && assumptionsInForce(check, assessment.values, feature).length > 0
    ? words.figures.marked(text)
    : text;
}

/** The name of the question or figure with this id, and its value for the person. */
export function describe(result: Result, id: string | undefined): { name: string; answer?: string } {
  const { scorer, assessment, words } = result;
  const { derived, questions } = scorer.check;
  const figure = derived.find((candidate) => candidate.id === id);
  if (figure) return { name: figure.name, answer: figureText(result, figure, assessment.values) };
  const question = questions.findIndex((candidate) => candidate.id === id);
  if (question < 0) return { name: words.why.lenderRules };
  return { name: questions[question].name, answer: scoredAnswer(result, question) };
}

/** What stood in for "Not sure" answers in any of the `rows`, as in the first that needed it. Or nothing. */
export function assumptions(
  { scorer: { check }, assessment, formatter, words }: Result,
  rows = [assessment.values],
): string {
  const sentences = new Map<number, string>();
  for (const values of rows) {
    for (const { question, text, value } of assumptionsInForce(check, values)) {
      const filled = value
        ? fillGaps(text, { value: formatter.answer(check.questions[question], value(values)) })
        : text;
      if (!sentences.has(question)) sentences.set(question, filled);
    }
  }
  return sentences.size > 0 ? words.figures.assumptions([...sentences.values()].join(' ')) : '';
}

/** A sentence with the person's figures in its gaps. */
export function withFigures(result: Result, sentence: string): string {
  const named = result.scorer.check.derived.filter(({ id }) => sentence.includes(`{${id}}`));
  const texts = named.map((figure) => [figure.id, figureText(result, figure, result.assessment.values)]);
  return fillGaps(sentence, Object.fromEntries(texts));
}

/** What else the edits change on the way to `after`, which the person would have to change too. */
export function knockOns(result: Result, edits: Edit[], after: Values): string {
  const { scorer, assessment, formatter, words } = result;
  const percents = percentsAfter(result.percents, edits);
  const sentences = movedAlong(scorer.check, assessment.values, after, edits).map((question) => {
    const asked = scorer.check.questions[question];
    const amount = formatter.answer(asked, after[question]);
    const percent = percents[question];
    return percent === undefined
      ? words.figures.follows(asked.name, amount)
      : words.figures.staysShare(asked.name, formatter.amount(percent, 'percent'), amount);
  });
  return sentences.join(' ');
}

export const rowName = ({ scorer, formatter }: Result, { label, edits }: Row): string =>
  label ??
  formatter.list(edits.map(({ question, to }) => formatter.answer(scorer.check.questions[question], to)));

export const signed = (points: number): string =>
  points > 0 ? `+${points}` : points < 0 ? `−${-points}` : '0';
