/** Rules on any scored column: a limit on a number, or options of a choice that fail. */
import { questionOptions, type Option, type Unit } from '../../../src/core/declare/declaration';
import { InputError } from '../../../src/core/errors';
import { fillGaps } from '../../../src/core/gaps';
import type { Rule } from '../../declare/written';
import type { ColumnChoice, ColumnRules } from '../choices';
import { COLUMN_RULE_WORDS } from '../draft-words';
import { isScored, type Decided } from './column-uses';

export const OWN_RULE = 'The lender’s own rule.';

export const BOUNDS = ['atLeast', 'atMost'] as const;
export type Bound = (typeof BOUNDS)[number];

const ruleId = (id: string, kind: Bound | 'refuses'): string =>
  `${id}_${{ atLeast: 'at_least', atMost: 'at_most', refuses: 'answers' }[kind]}`;

/** The unit of a column's limits. Applicants see a share as a percentage. */
export const limitUnit = ({ choice: { unit }, parts }: Decided): Unit =>
  parts || unit === 'share' ? 'percent' : unit;

/** The gap for a rule's limit, with its unit. The check fills it, so the reason follows the limit. */
export function limitGap(unit: Unit, currency: string | undefined, limit?: number): string {
  if (unit === 'percent') return '{limit}%';
  if (unit === 'years' || unit === 'months') return COLUMN_RULE_WORDS.lengths[unit][limit === 1 ? 0 : 1];
  if (unit !== 'money' || !currency) return '{limit}';
  const style = {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
    maximumFractionDigits: 0,
  } as const;
  return (0).toLocaleString('en-US', style).replace('0', '{limit}');
}

/** The answers of which a rule may refuse some. A number has none. */
export function refusable({ type, options, special }: ColumnChoice): Option[] {
  if (type === 'choice') return [...options, ...special];
  return type === 'yes-no' ? questionOptions({ type }) : [];
}

/** Those of the column's special answers that pass a minimum, as a rule lists them. One of 0 stops nobody. */
export function exemptions({ special, exempt = [] }: ColumnChoice, minimum?: number): string[] | undefined {
  const passing = special
    .map(({ value }) => value)
    .filter((value) => minimum === 0 || exempt.includes(value));
  return passing.length > 0 ? passing : undefined;
}

export const hasOwnRule = ({ atLeast, atMost, refuses = [] }: ColumnRules): boolean =>
  atLeast !== undefined || atMost !== undefined || refuses.length > 0;

function limitProblem(column: Decided): string | undefined {
  const { finding, choice, fact } = column;
  const { atLeast = -Infinity, atMost = Infinity } = choice;
  const limits = BOUNDS.flatMap((bound) => choice[bound] ?? []);
  if (limits.length === 0) return undefined;
  if (choice.type !== 'number') return `${finding.column} is not asked as a number, so it can have no limit`;
  if (!limits.every((limit) => Math.abs(limit) < 1e15))
    return `Give each limit on ${finding.column} as a number`;
  if (atLeast > atMost) return `The least for ${finding.column} is above the most, so nobody would pass`;
  if (limitUnit(column) === 'percent' && limits.some((limit) => limit > 0 && limit < 1))
    return `Give each limit on ${finding.column} as a percentage, such as 45`;
  const range = fact?.fixedScale && fact.question.type === 'number' ? fact.question : undefined;
  return range && limits.some((limit) => limit < range.min || limit > range.max)
    ? `Give each limit on ${finding.column} from ${range.min} to ${range.max}`
    : undefined;
}

function refusalProblem({ finding: { column }, choice }: Decided): string | undefined {
  const { refuses = [] } = choice;
  const answers = refusable(choice).map(({ value }) => value);
  const stray = refuses.find((value) => !answers.includes(value));
  if (stray !== undefined) return `A rule refuses “${stray}”, which is no option of ${column}`;
  return refuses.length > 0 && answers.every((value) => refuses.includes(value))
    ? `A rule refuses every answer to ${column}, so nobody would pass`
    : undefined;
}

/** Why the column's rules cannot be made. */
export function columnRuleProblem(column: Decided): string | undefined {
  if (!hasOwnRule(column.choice)) return undefined;
  if (!isScored(column)) return `A rule on ${column.finding.column} needs that column to be scored`;
  return limitProblem(column) ?? refusalProblem(column);
}

export function writeColumnRules(column: Decided, currency: string | undefined): Rule[] {
  const problem = columnRuleProblem(column);
  if (problem) throw new InputError(problem);
  const { choice, parts } = column;
  const { id, name, unit, refuses = [] } = choice;
  const limits = BOUNDS.flatMap((bound): Rule[] => {
    if (choice[bound] === undefined) return [];
    const limit = limitGap(limitUnit(column), currency, choice[bound]);
    return [
      {
        id: ruleId(id, bound),
        about: id,
        // Unrounded, 100 times 0.07 is over 7.
        of: parts || unit === 'share' ? `round(100 * ${id}, 6)` : undefined,
        [bound]: choice[bound],
        exempt: bound === 'atLeast' && !parts ? exemptions(choice, choice.atLeast) : undefined,
        reason: fillGaps(COLUMN_RULE_WORDS[bound], { name, limit }),
        source: OWN_RULE,
      },
    ];
  });
  if (refuses.length === 0) return limits;
  const reason = fillGaps(COLUMN_RULE_WORDS.refuses, { name });
  return [{ id: ruleId(id, 'refuses'), about: id, refuses, reason, source: OWN_RULE }];
}

/** What a recipe's rules say of one question or figure. Any rule that was written by hand is left alone. */
export function readColumnRules(rules: Rule[], id: string): ColumnRules {
  const find = (kind: Bound | 'refuses'): Rule | undefined =>
    rules.find((rule) => rule.id === ruleId(id, kind));
  const [atLeast, atMost] = BOUNDS.map((bound) => find(bound)?.[bound]).map((limit) =>
    typeof limit === 'number' ? limit : undefined,
  );
  const exempt = rules.find((rule) => rule.about === id && rule.atLeast && rule.exempt)?.exempt;
  return { atLeast, atMost, exempt, refuses: find('refuses')?.refuses };
}
