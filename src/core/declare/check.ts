import { InputError, within } from '../errors';
import { compileComparisons, type Comparison } from './alternatives';
import { answerValues, compileAsking, type Asking } from './asking';
import { questionOptions, specialAnswers } from './declaration';
import type { Declaration, DeclaredEffect, Direction, Option, Question, Unit } from './declaration';
import { checkDeclaredEffect } from './declared-effect';
import type { Derived } from './derived';
import { NUMBER, type Formula } from './formula/types';
import { compileCeiling, compileRule, type Limit } from './limits';
import { checkReferences } from './references';
import { answerType, declaredValue, Names, questionIndex, type Derivation, type Values } from './scope';

export { declaredValue, questionIndex, type Derived, type Limit, type Values };

/** A feature ready to compute. */
export interface Feature extends Derivation {
  id: string;
  name: string;
  unit: Unit;
  direction: Direction;
  /** Empty for a number. */
  options: Option[];
  /** A number's special answers. */
  specials: Option[];
  /** The position of the question when the feature is a plain answer, else -1. */
  question: number;
  declared?: DeclaredEffect;
  reason: string;
  favour: string;
  forSpecial?: { reason: string; favour: string };
}

/** A change from one option to another, by their positions. */
export interface Move {
  question: number;
  from: number;
  to: number;
  open: Formula<Values>;
  forSome?: boolean;
  advice: string;
  how?: string;
}

type NextStep = NonNullable<Declaration['nextSteps']>[number];

/** A declaration with its references checked and its formulas compiled. */
export interface Check extends Asking {
  features: Feature[];
  /** What stands in for "Not sure". Before version 4 there is only the sentence. */
  assumptions: { question: number; text: string; value?: Formula<Values> }[];
  /** By question, where it is declared. These formulas read the rank from one place past the last question. */
  typical: (Formula<Values> | undefined)[];
  rules: Limit[];
  ceilings: Limit[];
  /** These formulas read the months waited from one place past the last question. */
  waiting: { question: number; after: Formula<Values> }[];
  longestWait?: Formula<Values>;
  moves: Move[];
  stress?: { question: number; to: Formula<Values> };
  nextSteps: (NextStep & { applies: Formula<Values> })[];
  highest?: {
    question: number;
    holds: Formula<Values>;
    comfortable?: Formula<Values>;
    limits: { text: string; binds: Formula<Values> }[];
  };
  /** On a lender's page: whether its guidelines let a plan end at these answers. */
  allows?: (values: Values) => boolean;
  comparisons: Comparison[];
  /** The costs that a plan lowers by changing these questions. */
  savings: { question: number; text: string; cost: Formula<Values> }[];
  examples: { name: string; values: Values; chance: [number, number] }[];
  /** Each under the name of its field. See `mistakes.ts`. */
  formulaMistakes: string[];
}

type DeclaredFeature = Declaration['features'][number];

const scoredOptions = (asked: Question): Option[] => questionOptions(asked).filter(({ neutral }) => !neutral);

/** An answer as the model sees it, to which a neutral option is not known. */
function scoredAnswer(asked: Question, answer: Formula<Values>): Formula<Values> {
  const scored = scoredOptions(asked).length;
  if (scored === questionOptions(asked).length) return answer;
  return (values) => {
    const option = answer(values);
    return option < scored ? option : NaN;
  };
}

/** Moves an ordered answer towards `fade.to`. The model's ramps take the fractions between options. */
function faded(
  { fade, direction, declared }: DeclaredFeature,
  asked: Question,
  question: number,
  by?: Derivation,
): Derivation {
  const own = { type: NUMBER, reads: [question], names: [question], figures: [], uses: [] };
  const answer = scoredAnswer(asked, (values) => values[question]);
  if (!fade || !by) return { ...own, value: answer };
  if (asked.type === 'number' || direction === 'none')
    throw new InputError('fade: needs a choice whose options have a direction');
  if (declared) throw new InputError('fade: needs an effect that is learned, not declared');
  const to = declaredValue(asked, fade.to);
  const value: Formula<Values> = (values) => {
    const share = Math.max(0, by.value(values) || 0);
    return share >= 1 ? to : answer(values) + share * (to - answer(values));
  };
  return { ...by, value, reads: [question, ...by.reads], names: [question, ...by.names] };
}

function compileFeature(
  declared: DeclaredFeature,
  questions: Question[],
  derived: Derived[],
  fadesBy?: Derivation,
): Feature {
  const { id, direction, reason, favour, forSpecial } = declared;
  const common = { id, direction, declared: declared.declared, reason, favour, forSpecial };
  const source = derived.find((candidate) => candidate.id === id);
  if (source) return { ...source, ...common, options: [], specials: [], question: -1 };
  const question = questionIndex(questions, id);
  const asked = questions[question];
  return {
    ...common,
    ...faded(declared, asked, question, fadesBy),
    name: asked.name,
    unit: asked.type === 'number' ? asked.unit : 'plain',
    options: scoredOptions(asked),
    specials: specialAnswers(asked),
    question,
  };
}

const compileFeatures = ({ features, questions }: Declaration, derived: Derived[], names: Names): Feature[] =>
  features.map((feature, i) => {
    const fadesBy = feature.fade && names.compile(`features[${i}].fade.by`, feature.fade.by, NUMBER);
    const compiled = within(`features[${i}]`, () => compileFeature(feature, questions, derived, fadesBy));
    within(`features[${i}]: declared`, () => checkDeclaredEffect(compiled));
    if (!feature.counted) return compiled;
    const asked: Question | undefined = questions[compiled.question];
    const counted = names.compile(
      `features[${i}].counted`,
      feature.counted,
      asked ? answerType(asked) : NUMBER,
    );
    return { ...compiled, ...counted, value: asked ? scoredAnswer(asked, counted.value) : counted.value };
  });

function compileMoves(asked: Question, question: number, names: Names): Move[] {
  if (asked.type === 'number' || !asked.change) return [];
  const shared = asked.change.advice;
  return asked.change.moves.map(({ from, to, when, advice = shared, ...rest }, i) => ({
    ...rest,
    question,
    from: declaredValue(asked, from),
    to: declaredValue(asked, to),
    open: names.condition(`questions[${question}].change.moves[${i}].when`, when),
    advice,
  }));
}

function compileSaving({ change }: Question, question: number, names: Names): Check['savings'] {
  if (!change || !('step' in change) || !change.saves) return [];
  const { of, text } = change.saves;
  return [
    { question, text, cost: names.compile(`questions[${question}].change.saves.of`, of, NUMBER).value },
  ];
}

function compileStress({ stress, questions }: Declaration, names: Names): Check['stress'] {
  if (!stress) return undefined;
  const question = within('stress', () => questionIndex(questions, stress.question));
  return { question, to: names.compile('stress.to', stress.to, answerType(questions[question])).value };
}

function compileHighest({ highest, questions }: Declaration, names: Names): Check['highest'] {
  if (!highest) return undefined;
  const { question, holds, comfortable, limits = [] } = highest;
  return {
    question: questionIndex(questions, question),
    holds: names.condition('highest.holds', holds),
    comfortable: comfortable && names.condition('highest.comfortable.holds', comfortable.holds),
    limits: limits.map(({ when, text }, i) => ({
      text,
      binds: names.condition(`highest.limits[${i}].when`, when),
    })),
  };
}

export function compileCheck(declaration: Declaration): Check {
  checkReferences(declaration);
  const { questions, policy, waiting, nextSteps = [], examples = [] } = declaration;
  const names = new Names(declaration);
  const asking = compileAsking(declaration, names);
  const { derived } = asking;
  /** A formula for an answer, which may name one value besides the answers. */
  function answerBy(name: string, question: number, field: string, formula: string): Formula<Values> {
    const extra = new Map([[name, { type: NUMBER, value: (values: Values) => values[questions.length] }]]);
    return names.compile(`questions[${question}].${field}`, formula, answerType(questions[question]), extra)
      .value;
  }
  return {
    ...asking,
    assumptions: questions.flatMap(({ assume, assumed }, question) => {
      if (assume) return { question, text: assume.text, value: names.assumption(question).value };
      return assumed ? { question, text: assumed } : [];
    }),
    typical: questions.map(
      ({ typical }, i) => typical && answerBy('rank', i, 'typical.formula', typical.formula),
    ),
    features: compileFeatures(declaration, derived, names),
    rules: policy.rules.map((rule, i) => compileRule(rule, `policy.rules[${i}]`, names, questions)),
    ceilings: policy.ceilings.map((ceiling, i) => compileCeiling(ceiling, `policy.ceilings[${i}]`, names)),
    waiting: questions.flatMap(({ afterWaiting }, question) =>
      afterWaiting ? { question, after: answerBy('months', question, 'afterWaiting', afterWaiting) } : [],
    ),
    longestWait: waiting?.atMost ? names.compile('waiting.atMost', waiting.atMost, NUMBER).value : undefined,
    moves: questions.flatMap((asked, question) => compileMoves(asked, question, names)),
    stress: compileStress(declaration, names),
    nextSteps: nextSteps.map((step, i) => ({
      ...step,
      applies: names.condition(`nextSteps[${i}].when`, step.when),
    })),
    highest: compileHighest(declaration, names),
    comparisons: compileComparisons(declaration, derived, names),
    savings: questions.flatMap((asked, question) => compileSaving(asked, question, names)),
    examples: examples.map(({ name, answers, chance }, i) => ({
      name,
      values: answerValues(`examples[${i}].answers`, questions, answers),
      chance,
    })),
    // Last, as it tells of every formula above.
    formulaMistakes: names.mistakes(),
  };
}
