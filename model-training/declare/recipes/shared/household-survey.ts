/** How to read the Federal Reserve's Survey of Household Economics and Decisionmaking, as it is published. */
import type { DecisionFiles, Provenance, Trial } from '../../provenance';
import type { RecipeFile } from '../../recipe';
import { AGE_BANDS, BARRED } from './common';
import { SCORE_WORDS } from '../../catalog/facts/credit';
import type { Filter } from '../../written';

type Training = RecipeFile['training'];

const FOLDER = 'household-survey';
const DO_NOT_KNOW = ['Don’t know', "Don't know", 'Refused'];

/** The letter that the survey's columns give each kind of credit. */
const KINDS = { card: 'a', 'car loan': 'b', 'personal loan': 'f' } as const;
type Kind = keyof typeof KINDS;

export const HOMES = {
  mortgaged: 'Own your home with a mortgage or loan',
  owned: 'Own your home free and clear (without a mortgage or loan)',
  rented: 'Pay rent',
  neither: 'Neither own nor pay rent',
};

export const SURVEY_COLUMNS = {
  is_adult: 'true',
  credit_score: {
    column: 'ppfs1482',
    amounts: Object.fromEntries(SCORE_WORDS.map(({ label, amount }) => [label, amount])),
    blanks: DO_NOT_KNOW,
  },
  household_income: {
    column: 'ppinc7',
    amounts: {
      'Less than $10,000': 5000,
      '$10,000 to $24,999': 17500,
      '$25,000 to $49,999': 37500,
      '$50,000 to $74,999': 62500,
      '$75,000 to $99,999': 87500,
      '$100,000 to $149,999': 125000,
      '$150,000 or more': 175000,
    },
  },
  owns_home: {
    column: 'GH1',
    values: { [HOMES.mortgaged]: 'yes', [HOMES.owned]: 'yes', [HOMES.rented]: 'no', [HOMES.neither]: 'no' },
  },
  savings: {
    column: 'EF7',
    amounts: {
      'Under $100': 50,
      '$100 to $499': 300,
      '$500 to $999': 750,
      '$1,000 to $1,999': 1500,
      '$2,000 or more': 2000,
    },
  },
  // It is blank for someone with no card, which follows from being turned down. A blank has no effect.
  carries_balance: {
    column: 'C4A',
    values: {
      'Never carried an unpaid balance (always pay in full)': 'rarely',
      Once: 'rarely',
      'Some of the time': 'sometimes',
      'Most or all of the time': 'usually',
    },
  },
  overdraft: { column: 'BK2_f' },
  // Each is blank for someone who has no such bill.
  behind_on_bills: "known_or(R11 == 'Yes' || SL6 == 'Yes' || BNPL3 == 'Yes', false)",
} satisfies RecipeFile['columns'];

export const surveyFilters = (kind: Kind): Filter[] => [
  {
    step: 'Did not apply for credit',
    column: 'A0',
    keep: ['Yes'],
    why: 'This check is for people who apply.',
  },
  {
    step: 'Applied for other credit',
    column: `A7_${KINDS[kind]}`,
    keep: ['Yes'],
    why: `This check is for a ${kind}.`,
  },
];

/** `A8` also marks being given less than was asked, so a refusal takes `A1_a` as well. */
export const surveyOutcome = (kind: Kind): Pick<Training, 'outcome' | 'weight'> => ({
  outcome: { column: 'A1_a', good: ['No'], bad: ['Yes'], badOnlyIf: `A8_${KINDS[kind]} == 'Yes'` },
  weight: 'weight',
});

export const LOWEST_WORDS = 'Poor or very poor';

const BY_SCORE = {
  label: 'Credit score',
  column: 'ppfs1482',
  names: {
    'Very poor': LOWEST_WORDS,
    Poor: LOWEST_WORDS,
    ...Object.fromEntries(DO_NOT_KNOW.map((spelling) => [spelling, 'Not known'])),
  },
};

/** `limits` are what the check adds to the survey's own. */
export const surveyTraining = (kind: Kind, limits: string[]): Training => ({
  ...surveyOutcome(kind),
  // Case numbers restart each year, and 2023 gives a returning person's number of 2022.
  person: { column: 'caseid2022', or: ['CaseID'] },
  income: 'household_income',
  breakdowns: [
    BY_SCORE,
    { label: 'Housing', column: 'GH1' },
    { label: 'Race and ethnicity', column: 'race_5cat', fairness: true },
    { label: 'Sex', column: 'ppgender', fairness: true },
    { label: 'Age', column: 'ppage', bins: AGE_BANDS, fairness: true },
    { label: 'Marital status', column: 'ppmarit5', fairness: true },
  ],
  about: {
    data: 'Survey of Household Economics and Decisionmaking (SHED), public files',
    publisher: 'The Board of Governors of the US Federal Reserve System',
    period: 'The shipped model: the surveys of 2022 and 2023',
    outcome: `Someone who applied for a ${kind} in the past year is bad if they were turned down for credit, and were turned down or given less for a ${kind}.`,
    assumed: [
      `The survey records the score as a word. The five words count as ${SCORE_WORDS.map(({ amount }) => amount).join(', ')}.`,
      'Income and savings are recorded in bands, each of which counts as its middle. The top bands count as $175,000 and $2,000.',
      'Savings are the largest surprise expense that a person could cover from them.',
      'Behind on bills means behind on rent, a student loan or a pay-later plan. The form also counts other loans, cards and collections.',
    ],
    leftOut: [
      { what: 'Race, sex, age, marital status, children', why: BARRED },
      {
        what: 'Having a card, and confidence of being approved',
        why: 'They follow from the decision, and so give it away.',
      },
    ],
    limits: [
      'The outcome is self-reported, and covers a year’s applications. One application to a selective lender is harder.',
      'The score is where people thought it fell, about 8 months earlier. The other answers were given after the decisions.',
      'People who expect a no often do not apply, so those who did apply look better than all who might.',
      'Savings and overdrafts predict the decision, but the lender never sees them, so no plan changes them.',
      ...limits,
    ],
  },
});

export const surveyOfYear = (year: number): DecisionFiles => ({
  folder: FOLDER,
  named: new RegExp(String(year)),
});

const FINDING = 'It gave {predicted} in 100 on average, and {observed} were approved. Its AUC was {auc}.';

/** A test on the survey of 2023, which took no part in setting the check. */
export const trialOn2023 = (against: string, reading: Partial<DecisionFiles> = {}): Trial => ({
  against,
  finding: FINDING,
  judgeOn: { ...surveyOfYear(2023), ...reading },
  by: BY_SCORE,
});

/** For a check that learns from both years. */
export function surveyProvenance(kind: Kind): Provenance {
  const trainOn = surveyOfYear(2022);
  const returning = {
    step: 'Surveyed in 2022 too',
    formula: 'caseid2022 > 0',
    why: 'Training may have seen them.',
  };
  const newcomers = { filters: [...surveyFilters(kind), returning] };
  return {
    data: { folder: FOLDER },
    trials: [
      { ...trialOn2023('The survey of 2023, after training on 2022 alone'), trainOn },
      {
        ...trialOn2023('The same, without anyone who was surveyed in both years', newcomers),
        trainOn,
        by: undefined,
      },
    ],
  };
}
