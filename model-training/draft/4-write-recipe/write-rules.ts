import { InputError } from '../../../src/core/errors';
import { fillGaps } from '../../../src/core/gaps';
import { RULE_WORDS } from '../draft-words';
import { COAPPLICANT_INCOMES, INCOMES, SCORES } from '../../declare/catalog/fact';
import { hasIncome } from '../../declare/recipes/shared/limits';
import type { Rule } from '../../declare/written';
import type { Choices, RuleLimits } from '../choices';
import { exemptions, limitGap, OWN_RULE, writeColumnRules, type Bound } from './column-rules';
import { holding, ratioFormula, type Decided } from './column-uses';

export type RuleName = keyof RuleLimits;

/** What a rule compares with its limit. */
interface Subject {
  column: Decided;
  formula: string;
}

const yearly = ({ fact, choice }: Decided): string =>
  fact?.question.type === 'number' && fact.question.period === 'month' ? `12 * ${choice.id}` : choice.id;

const plainSubject = (column: Decided | undefined): Subject | undefined =>
  column && { column, formula: column.choice.id };

/** The income of everyone applying, by the year. */
function incomeSubject(columns: Decided[]): Subject | undefined {
  const [own, other] = [INCOMES, COAPPLICANT_INCOMES].map((facts) => holding(columns, facts));
  if (!own) return undefined;
  return {
    column: own,
    formula: other ? `${yearly(own)} + known_or(${yearly(other)}, 0)` : yearly(own),
  };
}

/** As a percentage. */
function debtRatioSubject(columns: Decided[]): Subject | undefined {
  const ratio = holding(columns, ['debt_to_income']);
  if (ratio?.parts) return { column: ratio, formula: `100 * ${ratioFormula(ratio.parts)}` };
  if (ratio) return plainSubject(ratio);
  const [debt, income] = [holding(columns, ['monthly_debt']), incomeSubject(columns)];
  return debt && income && { column: debt, formula: `100 * ${yearly(debt)} / (${income.formula})` };
}

interface RuleKind {
  id: string;
  /** What the rule is called, and what it needs, for the analyst. */
  name: string;
  needs: string;
  bound: Bound;
  unit: 'money' | 'plain' | 'percent';
  subject(columns: Decided[]): Subject | undefined;
}

export const RULE_KINDS: Record<RuleName, RuleKind> = {
  minIncome: {
    id: 'minimum_income',
    name: 'minimum income',
    needs: 'an income',
    bound: 'atLeast',
    unit: 'money',
    subject: incomeSubject,
  },
  minScore: {
    id: 'minimum_score',
    name: 'minimum credit score',
    needs: 'a credit score',
    bound: 'atLeast',
    unit: 'plain',
    subject: (columns) => plainSubject(holding(columns, SCORES)),
  },
  maxAmount: {
    id: 'maximum_amount',
    name: 'maximum loan amount',
    needs: 'the loan amount',
    bound: 'atMost',
    unit: 'money',
    subject: (columns) => plainSubject(holding(columns, ['loan_amount'])),
  },
  maxDebtRatio: {
    id: 'maximum_debt_ratio',
    name: 'maximum debt ratio',
    needs: 'a debt ratio, or monthly debt payments and an income',
    bound: 'atMost',
    unit: 'percent',
    subject: debtRatioSubject,
  },
};

export const RULE_NAMES = Object.keys(RULE_KINDS) as RuleName[];

/** Why the rule cannot be made of these columns. */
export function ruleProblem(rule: RuleName, limit: number, columns: Decided[]): string | undefined {
  const { name, needs, unit, subject } = RULE_KINDS[rule];
  if (!subject(columns)) return `A ${name} needs a scored column that is known to hold ${needs}`;
  if (!(limit > 0 && limit < 1e15) && !(rule === 'minIncome' && limit === 0))
    return `Give the ${name} as a number above 0`;
  if (unit === 'percent' && limit <= 1) return `Give the ${name} as a percentage, such as 45`;
  const scale = rule === 'minScore' ? holding(columns, SCORES)?.fact?.question : undefined;
  if (scale?.type === 'number' && (limit < scale.min || limit > scale.max))
    return `Give a ${name} from ${scale.min} to ${scale.max}`;
  return undefined;
}

/** The lender's own rules. Without a minimum income, a draft still asks for some; a minimum of 0 asks for none. */
export function writeRules(columns: Decided[], { rules = {}, currency }: Choices): Rule[] {
  const own = RULE_NAMES.flatMap((rule) => {
    const limit = rules[rule];
    if (limit === undefined) return [];
    const problem = ruleProblem(rule, limit, columns);
    if (problem) throw new InputError(problem);
    const { id, bound, unit, subject } = RULE_KINDS[rule];
    const { column, formula } = subject(columns) as Subject;
    const about = column.choice.id;
    const reason = fillGaps(RULE_WORDS[rule], { limit: limitGap(unit, currency) });
    return {
      id,
      about,
      of: formula === about ? undefined : formula,
      [bound]: limit,
      exempt: bound === 'atLeast' ? exemptions(column.choice, limit) : undefined,
      reason,
      source: OWN_RULE,
    };
  });
  const income = rules.minIncome === undefined ? incomeSubject(columns) : undefined;
  const some = income && {
    ...hasIncome(income.formula, income.column.choice.id),
    reason: RULE_WORDS.hasIncome,
  };
  return [
    ...(some ? [some] : []),
    ...own,
    ...columns.flatMap((column) => writeColumnRules(column, currency)),
  ];
}

/** The limits of the rules that the studio has a control for. Any other rule is left alone. */
export function readRuleLimits(rules: Rule[]): RuleLimits {
  const limits = RULE_NAMES.flatMap((rule) => {
    const { id, bound } = RULE_KINDS[rule];
    const limit = rules.find((one) => one.id === id)?.[bound];
    return typeof limit === 'number' ? [[rule, limit]] : [];
  });
  return Object.fromEntries(limits);
}
