import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { Question, Table } from '../../written';
import { REFINANCE_STEPS } from '../shared/next-steps';
import { NO_SCORE } from '../shared/typical';
import * as effects from './effects';
import * as hmda from './hmda';
import { SAMPLE, SHARED_CEILINGS, SHARED_RULES, SHARED_TABLES } from './limits';
import * as programs from './programs';
import * as questions from './questions';
import { WAIT_TABLES, WAIT_VALUES, WAITING } from './waits';

const BY_EQUITY = { ...programs.byProgram({ name: 'Loan-to-value', read: 'lines' }), asOf: '2026-12' };

const OWN_TABLES: Table[] = [
  {
    id: 'upfront_fee',
    name: 'The fee that is added to the loan, in percent',
    ...programs.byProgram({ name: 'Goal' }),
    rows: [
      ['new_rate', null, 1.75, 0.5],
      ['cash_out', null, 1.75, 2.15],
      ['home_equity', null, null, null],
    ],
    source: 'FHA’s upfront premium, and the VA’s funding fee for a first use.',
    asOf: '2026-12',
  },
  {
    id: 'cash_out_limit',
    name: 'The most that the chance can be, with cash out',
    ...BY_EQUITY,
    rows: [
      [80, 1, 1, 1],
      [80.2, 0.45, 0.45, null],
      [85, null, 0.15, null],
      [90, 0.42, null, null],
      [100, 0.12, 0.12, null],
      [105, 0.02, 0.02, null],
    ],
    source: `Conventional and FHA cash-out loans are assumed to stop at 80% of the value. ${SAMPLE} of site-built homes, 44 in 100 conventional ones at 80% to 90% were approved, and 26 in 100 FHA ones.`,
  },
  {
    id: 'equity_limit',
    name: 'The most that the chance can be, with little equity',
    ...BY_EQUITY,
    rows: [
      [95, 1, null, null],
      [97, 0.38, null, null],
      [100, 0.33, 1, 1],
      [101, null, 0.15, 0.3],
      [105, 0.03, null, 0.03],
    ],
    source: `${SAMPLE} of site-built homes, 33 in 100 conventional loans for a new rate were approved at 95% to 100% of the value, and 4 beyond. Only a VA loan for a new rate was often approved past 100%.`,
  },
];

/** The mortgage asks these too, but of another home and loan, so no answer carries over. */
const LOAN_QUESTIONS: Question[] = [
  ask('manufactured_home'),
  { ...questions.loanType, skip: { when: "goal == 'home_equity'", value: 'conventional' } },
  questions.term,
  questions.interestRate("goal == 'home_equity' ? 8.5 : 7"),
  questions.homeCosts('home_value'),
];

const EXAMPLE = {
  ...questions.CLEAN_RECORD,
  goal: 'cash_out',
  cash_wanted: 80000,
  home_value: 420000,
  mortgage_balance: 270000,
  manufactured_home: 'no',
  loan_type: 'conventional',
  term_months: 360,
  interest_rate: 7,
  monthly_home_costs: 700,
  household_income: 105000,
  monthly_debt: 450,
  credit_score: 730,
};

export const refinance: RecipeFile = {
  formatVersion: 4,
  id: 'refinance',
  title: 'Refinance or home equity',
  summary: 'For the home you live in. See your new payment and how much cash you could take out.',
  basis: hmda.BASIS,
  evidence: {
    kind: 'decisions',
    phrase: 'Based on {rows} real decisions by lenders',
    source: 'It comes from {rows} real decisions on loans to home owners.',
  },
  entry: { want: 'Refinancing or home equity' },
  notAsked: 'We did not ask about liens or the state of your home. A low appraisal could still decide it.',
  nextSteps: REFINANCE_STEPS,
  currency: 'USD',
  outcome: { kind: 'decision', who: 'home owners like you', good: 'are approved' },
  steps: [
    { title: 'Your goal', questions: ['goal', 'cash_wanted'] },
    {
      title: 'Your home',
      questions: ['home_value', 'mortgage_balance', 'current_payment', 'manufactured_home'],
    },
    { title: 'The new loan', questions: ['loan_type', 'term_months', 'interest_rate', 'monthly_home_costs'] },
    ...questions.BORROWER_STEPS,
  ],
  questions: [
    ask('goal'),
    ask('home_value', { hint: 'Use what it would sell for today. It must be the home you live in.' }),
    ask('mortgage_balance', { label: 'How much do you owe on it?', notSure: false }),
    ask('cash_wanted'),
    ask('current_payment', {
      // As if 25 years were left at 5%.
      assume: {
        formula: 'payment(mortgage_balance, 0.05, 300)',
        text: 'A mortgage payment of {value}, going by what you owe.',
      },
      typical: {
        formula: 'assumed(current_payment) * slide(rank, 0.1, 0.8, 0.9, 1.2)',
        source: 'An assumption: most mortgages have a rate of 3% to 7%, which moves it by a fifth.',
      },
    }),
    ...LOAN_QUESTIONS.map((question) => ({ ...question, shared: false })),
    ...questions.BORROWER_QUESTIONS,
  ],
  contradictions: [
    {
      when: "goal == 'new_rate' && mortgage_balance == 0",
      question: 'mortgage_balance',
      message: 'A new rate needs a mortgage to replace. Enter what you owe, or change your goal',
    },
    {
      when: "goal != 'new_rate' && cash_wanted == 0",
      question: 'cash_wanted',
      message: 'Enter the cash you want, or change your goal',
    },
    {
      when: "goal == 'home_equity' && mortgage_balance > 0 && current_payment == 0",
      question: 'current_payment',
      message: 'You owe money on the home. Enter the payment, or choose Not sure',
    },
    questions.RATE_AS_FRACTION,
  ],
  tables: [...WAIT_TABLES, ...OWN_TABLES, ...SHARED_TABLES],
  derived: [
    programs.PROGRAM,
    NO_SCORE,
    {
      id: 'loan',
      name: 'New loan',
      unit: 'money',
      formula: "cash_wanted + (goal == 'home_equity' ? 0 : mortgage_balance)",
    },
    {
      id: 'loan_to_value',
      name: 'Loan-to-value',
      unit: 'percent',
      formula: '100 * (mortgage_balance + cash_wanted) / home_value',
      shown: 'What you would owe, against the home’s value',
    },
    { id: 'insured', formula: "goal != 'home_equity' && loan_to_value > 80" },
    { id: 'fee_percent', formula: 'upfront_fee(goal, program)' },
    ...programs.COSTS,
    {
      id: 'monthly_payment',
      name: 'Monthly payment',
      unit: 'money',
      formula: 'housing_payment + assumed(current_payment)',
      shown: 'All home loans, tax and insurance',
    },
    ...programs.RATIOS,
    {
      id: 'closing_costs',
      name: 'Closing costs',
      unit: 'money',
      formula: '0.03 * loan',
      shown: 'About 3% of the new loan',
    },
    {
      id: 'welcome',
      formula: "goal == 'home_equity' ? welcome_score('home_equity') : welcome_score(program)",
    },
    ...effects.CREDIT_FIGURES,
    ...WAIT_VALUES,
    // The share of the home's value at which most lenders stop giving cash.
    { id: 'within_equity', formula: "loan_to_value <= (goal == 'cash_out' && loan_type != 'va' ? 80 : 90)" },
  ],
  features: [
    ...effects.LEARNED,
    score('goal'),
    effects.scoreEffect({
      points: [
        [490, -2.35],
        [555, -1.29],
        [625, -0.93],
        [705, 0.17],
        [790, 0.71],
      ],
      source: `${effects.SURVEY}: home equity applicants were approved 35, 61, 69, 87 and 92 times in 100, from a very poor score to an excellent one, against 85 for all. Using it for a refinance too is an assumption.`,
    }),
    effects.SCORE_SHORTFALL,
    ...effects.HISTORY_EFFECTS,
  ],
  policy: {
    rules: SHARED_RULES,
    ceilings: [
      ...SHARED_CEILINGS,
      {
        id: 'cash_out_equity',
        about: 'loan_to_value',
        most: "goal == 'cash_out' ? cash_out_limit(loan_to_value, program) : 1",
        reason: 'To take cash out, most lenders want you to keep 20% of the home’s value',
        source: 'The table cash_out_limit.',
      },
      {
        id: 'home_equity_left',
        about: 'loan_to_value',
        most: "goal == 'home_equity' ? slide(loan_to_value, 90, 1, 90.5, 0.35, 100, 0.28, 101, 0.05) : 1",
        reason: 'Most home equity lenders stop at 80% to 90% of the home’s value',
        source: `${SAMPLE} of site-built homes, 63 in 100 were approved at 85% to 90% of the value, 26 from there to 100%, and 3 beyond.`,
      },
      {
        id: 'underwater',
        about: 'loan_to_value',
        most: "goal == 'home_equity' || (goal == 'new_rate' && program == 'va') ? 1 : equity_limit(loan_to_value, program)",
        reason: 'You would owe almost all that the home is worth, or more',
        source: 'The table equity_limit.',
      },
    ],
  },
  waiting: WAITING,
  stress: programs.STRESS,
  curve: 'cash_wanted',
  highest: {
    question: 'cash_wanted',
    title: 'The most cash with a good chance',
    note: 'It holds even if rates rise half a point.',
    holds: 'within_income && within_fha_limit && within_equity',
    comfortable: {
      holds: programs.COMFORTABLE,
      title: 'A comfortable amount',
      note: 'Housing stays within 28% of income, and all debts within 36%.',
    },
    limits: [
      { when: '!within_equity', text: 'Your home’s value sets this limit.' },
      ...programs.AMOUNT_LIMITS,
      { when: 'loan_to_value > 75', text: 'With your credit, your home’s value sets this limit.' },
      { when: 'true', text: 'With your credit, your income sets this limit.' },
    ],
  },
  example: EXAMPLE,
  examples: [
    { name: 'Ample equity', answers: { ...EXAMPLE, cash_wanted: 30000 }, chance: [0.75, 1] },
    { name: 'No equity left', answers: { ...EXAMPLE, cash_wanted: 150000 }, chance: [0, 0.2] },
  ],
  columns: {
    ...hmda.COLUMNS,
    // Home improvement, another purpose, or a refinance that is a second lien, all borrow against the home.
    goal: "loan_purpose == 2 || loan_purpose == 4 || known_or(lien_status == 2, false) ? 'home_equity' : loan_purpose == 32 ? 'cash_out' : 'new_rate'",
  },
  filters: [
    {
      step: 'Not a refinance or home equity loan',
      column: 'loan_purpose',
      keep: ['2', '4', '31', '32'],
      why: 'This check is for a home that you already own.',
    },
    hmda.MAIN_HOME,
    hmda.SMALL_BUILDING,
  ],
  training: hmda.training({
    assumed: [
      'A home equity loan is one for home improvement or another purpose, or a refinance that is a second lien. It counts as conventional, with the same waits, and a line of credit as fully drawn and repaid over the term.',
      'Closing costs are 3% of the new loan, paid in cash.',
    ],
    limits: [
      'Most of the shipped model’s skill comes from debts of 50% of income or more. Among other applications it is a third as large, as the tests show.',
      'The shipped model’s audit finds that it overstates Black applicants’ chance: it gives them 61 in 100, where lenders approved 52.',
      'FHA and VA streamline refinances check less than this form assumes.',
    ],
  }),
};
