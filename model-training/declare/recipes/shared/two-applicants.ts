/** A second applicant: the questions, what a lender counts of the two, and their chances together and alone. */
import { ask } from '../../catalog';
import { OPTIONAL_INCOME } from '../../catalog/fact';
import { forCoapplicant } from '../../catalog/facts/coapplicant';
import type { RecipeFile } from '../../recipe';
import type { Comparison, Derived, Feature, NumberQuestion, Question } from '../../written';
import { SINCE_BANKRUPTCY } from './common';
import { HAS_NO_SCORE, typicalDebts } from './typical';

type Step = RecipeFile['steps'][number];

/** A card's income may hold both people's, so one that is carried over is shown again. `advice` starts the hint. */
export const ownIncome = (advice = ''): Pick<Question, 'hint' | 'askedWith'> => ({
  hint: `${advice}Count only your own. ${OPTIONAL_INCOME}`,
  askedWith: 'has_coapplicant',
});

/** A file that gives any of the three main answers has a co-applicant, without a column to say so. */
const OPENER = ask('has_coapplicant', {
  ifBlank: `known_or(coapplicant_income > 0 || coapplicant_debt > 0 || is_known(coapplicant_score), false)`,
  mayBeAbsent: true,
});

/** What each is worth when there is nobody to ask about. */
const WITHOUT: Record<string, number | string> = {
  applicants: 'first',
  coapplicant_income: 0,
  coapplicant_debt: 0,
  coapplicant_score: 850,
  coapplicant_behind_on_bills: 'no',
  coapplicant_bankruptcy: 'none',
  coapplicant_home_loss: 'none',
};

function theirScore({ special, typical, assume, change }: NumberQuestion): Question {
  return ask('coapplicant_score', {
    special: special?.map((answer) => ({ ...answer, label: 'They have no credit score' })),
    typical,
    assume: assume && {
      formula: forCoapplicant(assume.formula),
      text: 'A credit score of {value} for your co-applicant, to price the loan.',
    },
    change: { ...change, advice: 'Raise your co-applicant’s score to {to}' } as NumberQuestion['change'],
  });
}

/**
 * The question that opens the rest, the rest, and their two steps. `score` is the first applicant's question, `income`
 * says which income counts, and `more` are a check's further questions. Each step goes after the first applicant's
 * like it, as an embed pads a step to the height of a next one that only some people are asked.
 */
export function coapplicant(
  score: Question,
  income: string,
  more: string[] = [],
): { questions: Question[]; steps: Record<'money' | 'record', Step> } {
  const money = [
    ask('applicants', { ifBlank: "'both'", shared: false }),
    ask('coapplicant_income', {
      ifBlank: '0',
      hint: `${income} ${OPTIONAL_INCOME}`,
      error: 'Enter their income, or 0 if they have none',
    }),
    ask(
      'coapplicant_debt',
      typicalDebts('coapplicant_income', 'Debt payments of {value} for your co-applicant.'),
    ),
    theirScore(score as NumberQuestion),
  ];
  const record = [
    ask('coapplicant_behind_on_bills', {
      typical: { formula: 'rank > 0.9', source: 'An assumption: about 1 applicant in 10 was.' },
    }),
    ...['coapplicant_bankruptcy', 'coapplicant_months_since_bankruptcy', ...more].map((fact) => ask(fact)),
  ];
  const followUps = [...money, ...record].map((question) => ({
    ...question,
    skip: question.skip ?? { when: '!has_coapplicant', value: WITHOUT[question.id] },
    mayBeAbsent: true,
  }));
  return {
    questions: [OPENER, ...followUps],
    steps: {
      money: { title: 'Your co-applicant', questions: money.map(({ id }) => id) },
      record: { title: 'Your co-applicant’s record', questions: record.map(({ id }) => id) },
    },
  };
}

export const incomeStep = (...questions: string[]): Step => ({
  title: 'You and your income',
  questions: ['is_adult', 'has_coapplicant', 'household_income', ...questions],
});

const byApplicants = (first: string, second: string, both: string): string =>
  `who == 'first' ? ${first} : who == 'second' ? ${second} : ${both}`;

const added = (first: string, second: string): string => byApplicants(first, second, `${first} + ${second}`);

/** The least that a formula about the first applicant's record gives for anyone on the loan, after each one's own. */
export function leastOfApplicants({ formula, ...value }: Derived): Derived[] {
  const [own, their] = [`own_${value.id}`, `their_${value.id}`];
  return [
    { id: own, formula },
    { id: their, formula: forCoapplicant(formula) },
    { ...value, formula: byApplicants(own, their, `least_known(${own}, ${their})`) },
  ];
}

/** Whether a condition on the first applicant's record holds of anyone on the loan. */
export const ofAnyApplicant = (own: string): string =>
  `(who != 'second' && ${own} || who != 'first' && ${forCoapplicant(own)})`;

/** What a lender counts of those who are on the loan. Later formulas name these in place of the answers. */
export const COUNTED: Derived[] = [
  { id: 'who', formula: "known_or(applicants, 'first')" },
  { id: 'income', formula: added('household_income', 'coapplicant_income') },
  { id: 'debts', formula: added('assumed(monthly_debt)', 'assumed(coapplicant_debt)') },
  ...leastOfApplicants({ id: 'priced_score', formula: 'assumed(credit_score)' }),
  // One score alone would be the best case, so the other is assumed to be 740, near the middle applicant's.
  {
    id: 'score',
    formula: byApplicants(
      'credit_score',
      'coapplicant_score',
      'known_or(min(credit_score, coapplicant_score), min(least_known(credit_score, coapplicant_score), 740))',
    ),
  },
  { id: 'no_score', formula: `is_known(score) ? false : ${ofAnyApplicant(HAS_NO_SCORE)}` },
  {
    id: 'behind',
    formula: byApplicants(
      'behind_on_bills',
      'coapplicant_behind_on_bills',
      'behind_on_bills || known_or(coapplicant_behind_on_bills, false)',
    ),
  },
  ...leastOfApplicants(SINCE_BANKRUPTCY),
];

const COUNTED_AS: Record<string, string> = {
  household_income: 'income',
  credit_score: 'score',
  behind_on_bills: 'behind',
};

/** The features for those on the loan. `firstOnly` are asked of the first applicant, and say nothing of the second. */
export const forApplicants = (features: Feature[], firstOnly: string[]): Feature[] =>
  features.map((feature) => {
    const { id } = feature;
    const counted = firstOnly.includes(id) ? `who == 'second' ? unknown() : ${id}` : COUNTED_AS[id];
    return counted ? { ...feature, counted } : feature;
  });

/** `highest` heads the column of highest amounts. */
export const applicantsSideBySide = (highest: string, note: string): Comparison => ({
  title: 'Together or alone',
  when: 'has_coapplicant',
  alternatives: [
    {
      answers: { applicants: 'both' },
      label: 'Together',
      better: 'If you apply together, your chance is {chance}.',
    },
    {
      answers: { applicants: 'first' },
      label: 'You alone',
      better: 'If you apply alone, your chance is {chance}.',
    },
    {
      answers: { applicants: 'second' },
      label: 'Co-applicant alone',
      better: 'If your co-applicant applies alone, their chance is {chance}.',
    },
  ],
  highest: { name: highest },
  note,
});
