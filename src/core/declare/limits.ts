import { withCommas } from '../counts';
import { InputError, within } from '../errors';
import { fillGaps } from '../gaps';
import { specialAnswers, type Policy, type Question } from './declaration';
import { inQuotes } from './formula/formula';
import { CHANCE, CONDITION, NUMBER } from './formula/types';
import { combined, declaredValue, questionIndex, type Derivation, type Names } from './scope';

/** A rule's value is 0 when it fails. A ceiling's is the most that the approval chance can be. */
export interface Limit extends Derivation {
  id: string;
  about?: string;
  reason: string;
  /** For people to read. */
  formula: string;
  source?: string;
  /** Of a ceiling: whether it adds its odds of refusal, and so lowers even a chance that lies under it. */
  soft?: boolean;
}

type Rule = Policy['rules'][number];

type Test = Derivation & Pick<Limit, 'formula' | 'reason'>;

/** The condition that a question gets none of these answers. */
function compileRefusal(about: string, answers: string[], field: string, names: Names): Omit<Test, 'reason'> {
  const formula = answers.map((answer) => `${about} != ${inQuotes(answer)}`).join(' && ');
  return { ...names.compile(field, formula, CONDITION), formula };
}

/** "No credit file" is no score of 620, so a special answer meets no minimum unless it is exempt. */
function shortOfMinimum({ about = '', atLeast, exempt }: Rule, questions: Question[]): string[] {
  if (exempt && atLeast === undefined) throw new InputError('goes with atLeast');
  const asked = exempt
    ? questions[questionIndex(questions, about)]
    : questions.find(({ id }) => id === about);
  if (!asked || atLeast === undefined) return [];
  exempt?.forEach((answer) => declaredValue(asked, answer));
  return specialAnswers(asked).flatMap(({ value }) => (exempt?.includes(value) ? [] : value));
}

function compileBound(rule: Rule, field: string, names: Names): Test {
  const { of = rule.about, atLeast, atMost, reason } = rule;
  if (!of) throw new InputError(`${field}: needs "about" or "of", to say what the limit is on`);
  const subject = names.compile(`${field}.${rule.of ? 'of' : 'about'}`, of, NUMBER);
  const [side, comparison] = atLeast === undefined ? ['atMost', '<='] : ['atLeast', '>='];
  const limit = names.compile(`${field}.${side}`, String(atLeast ?? atMost), NUMBER);
  const amount = limit.reads.length === 0 ? limit.value([]) : NaN;
  if (!Number.isFinite(amount))
    throw new InputError(`${field}.${side}: must be one number, the same for everyone`);
  return {
    ...combined(comparison, subject, limit),
    formula: `${of} ${comparison} ${amount}`,
    reason: fillGaps(reason, { limit: withCommas(amount) }),
  };
}

function compileTest(rule: Rule, field: string, names: Names): Test {
  const { about, holds, of, atLeast, atMost, refuses, reason } = rule;
  if ([holds, atLeast, atMost, refuses].filter((part) => part !== undefined).length !== 1)
    throw new InputError(`${field}: needs one of holds, atLeast and atMost, or refuses`);
  if (!holds && !refuses) return compileBound(rule, field, names);
  if (of)
    throw new InputError(`${field}.of: goes with atLeast or atMost, not with ${holds ? 'holds' : 'refuses'}`);
  if (holds) return { ...names.compile(`${field}.holds`, holds, CONDITION), formula: holds, reason };
  if (!about || !refuses?.length) throw new InputError(`${field}.refuses: needs "about" and an option`);
  return { ...compileRefusal(about, refuses, `${field}.refuses`, names), reason };
}

function withSpecialAnswers(
  test: Test,
  rule: Rule,
  field: string,
  names: Names,
  questions: Question[],
): Test {
  const short = within(`${field}.exempt`, () => shortOfMinimum(rule, questions));
  if (!rule.about || short.length === 0) return test;
  const refusal = compileRefusal(rule.about, short, field, names);
  return { ...test, ...combined('&&', test, refusal), formula: `${test.formula} && ${refusal.formula}` };
}

export function compileRule(rule: Rule, field: string, names: Names, questions: Question[]): Limit {
  const { id, about, when, source } = rule;
  const plain = compileTest(rule, field, names);
  const test = { id, about, source, ...withSpecialAnswers(plain, rule, field, names, questions) };
  if (!when) return test;
  const applies = names.compile(`${field}.when`, when, CONDITION);
  const isForOthers: Derivation = { ...applies, value: (values) => 1 - applies.value(values) };
  return { ...test, ...combined('||', isForOthers, test), formula: `where ${when}: ${test.formula}` };
}

export function compileCeiling(
  { most, ...ceiling }: Policy['ceilings'][number],
  field: string,
  names: Names,
): Limit {
  return { ...ceiling, formula: most, ...names.compile(`${field}.most`, most, CHANCE) };
}
