import { withCommas } from '../counts';
import { InputError } from '../errors';
import { fillGaps } from '../gaps';
import type { Policy } from './declaration';
import { CHANCE, CONDITION, NUMBER } from './formula/types';
import { combined, type Derivation, type Names } from './scope';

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
  const { holds, of, atLeast, atMost, reason } = rule;
  if ([holds, atLeast, atMost].filter((part) => part !== undefined).length !== 1)
    throw new InputError(`${field}: needs one of holds, atLeast and atMost`);
  if (!holds) return compileBound(rule, field, names);
  if (of) throw new InputError(`${field}.of: goes with atLeast or atMost, not with holds`);
  return { ...names.compile(`${field}.holds`, holds, CONDITION), formula: holds, reason };
}

export function compileRule(rule: Rule, field: string, names: Names): Limit {
  const { id, about, when, source } = rule;
  const test = { id, about, source, ...compileTest(rule, field, names) };
  if (!when) return test;
  const applies = names.compile(`${field}.when`, when, CONDITION);
  const exempt: Derivation = { ...applies, value: (values) => 1 - applies.value(values) };
  return { ...test, ...combined('||', exempt, test), formula: `where ${when}: ${test.formula}` };
}

export function compileCeiling(
  { most, ...ceiling }: Policy['ceilings'][number],
  field: string,
  names: Names,
): Limit {
  return { ...ceiling, formula: most, ...names.compile(`${field}.most`, most, CHANCE) };
}
