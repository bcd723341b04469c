import { ask } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { Table } from '../../written';
import { MORTGAGE_STEPS } from '../shared/next-steps';
import { NO_SCORE } from '../shared/typical';
import * as effects from './effects';
import * as hmda from './hmda';
import { PUBLISHED, SAMPLE, SHARED_CEILINGS, SHARED_RULES, SHARED_TABLES } from './limits';
import * as programs from './programs';
import * as questions from './questions';
import { WAIT_TABLES, WAIT_VALUES, WAITING } from './waits';

const FEE: Table = {
  id: 'upfront_fee',
  name: 'The fee that is added to the loan, in percent',
  ...programs.byProgram({ name: 'Loan-to-value', read: 'upTo' }),
  rows: [
    [90, null, 1.75, 1.25],
    [95, null, 1.75, 1.5],
    [100, null, 1.75, 2.15],
  ],
  source: 'FHA’s upfront premium, and the VA’s funding fee for a first use.',
  asOf: '2026-12',
};

const EXAMPLE = {
  ...questions.CLEAN_RECORD,
  home_price: 360000,
  down_payment: 25000,
  manufactured_home: 'no',
  loan_type: 'conventional',
  term_months: 360,
  interest_rate: 7,
  monthly_home_costs: 600,
  household_income: 82000,
  monthly_debt: 650,
  credit_score: 720,
};

export const mortgage: RecipeFile = {
  formatVersion: 4,
  id: 'mortgage',
  title: 'Mortgage',
  summary: 'For a home to live in. See your payment, the cash you need and how much home you can afford.',
  basis: hmda.BASIS,
  evidence: {
    kind: 'decisions',
    phrase: 'Based on {rows} real decisions by lenders',
    source: 'It comes from {rows} real decisions on loans to buy a home.',
  },
  entry: { want: 'Buying a home' },
  notAsked: 'We did not ask about your savings or the home’s appraisal. Either could still decide it.',
  nextSteps: MORTGAGE_STEPS,
  currency: 'USD',
  outcome: { kind: 'decision', who: 'home buyers like you', good: 'are approved' },
  steps: [
    { title: 'The home', questions: ['home_price', 'down_payment', 'manufactured_home'] },
    { title: 'The loan', questions: ['loan_type', 'term_months', 'interest_rate', 'monthly_home_costs'] },
    ...questions.BORROWER_STEPS,
  ],
  questions: [
    ask('home_price'),
    ask('down_payment', {
      shareOf: 'home_price',
      hint: 'Count gifts and any down payment help. Leave out closing costs.',
      change: {
        way: 'up',
        step: 500,
        atMost: 0.15,
        of: 'home_price',
        advice: 'Put down {to} instead of {from}',
      },
    }),
    ask('manufactured_home', {
      typical: {
        formula: 'rank < slide(home_price, 100000, 0.5, 200000, 0.16, 300000, 0.04, 400000, 0.01)',
        source: `${SAMPLE}, 50 in 100 homes under $150,000 were manufactured, 16 from there to $250,000, 4 to $350,000 and 1 above.`,
      },
    }),
    questions.loanType,
    questions.term,
    questions.interestRate('7'),
    questions.homeCosts('home_price', 'home_price'),
    ...questions.BORROWER_QUESTIONS,
  ],
  contradictions: [
    {
      when: 'down_payment >= home_price',
      question: 'down_payment',
      message: 'The down payment must be less than the price. Check both answers',
    },
    questions.RATE_AS_FRACTION,
  ],
  tables: [...WAIT_TABLES, FEE, ...SHARED_TABLES],
  derived: [
    programs.PROGRAM,
    NO_SCORE,
    { id: 'loan', name: 'Loan', unit: 'money', formula: 'home_price - down_payment' },
    {
      id: 'loan_to_value',
      name: 'Loan-to-value',
      unit: 'percent',
      formula: '100 * loan / home_price',
      shown: 'The loan as a share of the price',
    },
    { id: 'insured', formula: 'loan_to_value > 80' },
    { id: 'fee_percent', formula: 'upfront_fee(loan_to_value, program)' },
    ...programs.COSTS,
    {
      id: 'monthly_payment',
      name: 'Monthly payment',
      unit: 'money',
      formula: 'housing_payment',
      shown: 'With tax and insurance',
    },
    ...programs.RATIOS,
    {
      id: 'cash_to_close',
      name: 'Cash to close',
      unit: 'money',
      formula: 'down_payment + 0.03 * home_price',
      shown: 'Down payment, plus about 3% in costs',
    },
    { id: 'welcome', formula: 'welcome_score(program)' },
    ...effects.CREDIT_FIGURES,
    ...WAIT_VALUES,
    {
      id: 'conventional_minimum',
      formula: "loan_type != 'conventional' || 100 * down_payment >= 3 * home_price",
    },
    { id: 'fha_minimum', formula: "loan_type != 'fha' || 1000 * down_payment >= 35 * home_price" },
    {
      id: 'jumbo_minimum',
      formula:
        "loan_type != 'conventional' || loan <= loan_limit('conventional', 'usual') || loan_to_value <= 90",
    },
  ],
  features: [
    ...effects.LEARNED,
    effects.scoreEffect({
      points: [
        [490, -3.45],
        [612, -1.15],
        [705, 0.13],
        [790, 0.5],
      ],
      source: `${effects.SURVEY}: mortgage applicants were approved 24 times in 100 with a very poor score, 76 with a poor or fair one, 92 with a good one and 97 with an excellent one, against 91 for all. The top is held to 0.5, where a sound application reaches that 97.`,
    }),
    effects.SCORE_SHORTFALL,
    ...effects.HISTORY_EFFECTS,
  ],
  policy: {
    rules: [
      ...SHARED_RULES,
      {
        id: 'conventional_down_payment',
        about: 'down_payment',
        holds: 'conventional_minimum',
        reason: 'A conventional loan needs at least 3% down',
        source: 'The published minimum of Fannie Mae and Freddie Mac.',
      },
      {
        id: 'fha_down_payment',
        about: 'down_payment',
        holds: 'fha_minimum',
        reason: 'An FHA loan needs at least 3.5% down',
        source: PUBLISHED,
      },
    ],
    ceilings: [
      ...SHARED_CEILINGS,
      {
        id: 'jumbo_down_payment',
        about: 'loan_to_value',
        most: "loan_type == 'conventional' ? 1 - slide(loan, loan_limit('conventional', 'highest'), 0, 1600000, 1) * slide(loan_to_value, 90, 0, 97, 0.5) : 1",
        reason: 'For a loan this large, most lenders want at least 10% down',
        source: `An assumption: no county’s loans with 3% down go past the highest limit. ${SAMPLE}, only 27 larger loans had under 10% down.`,
      },
    ],
  },
  waiting: WAITING,
  stress: programs.STRESS,
  curve: 'home_price',
  highest: {
    question: 'home_price',
    title: 'The highest price with a good chance',
    note: 'It holds even if rates rise half a point.',
    holds: 'within_income && within_fha_limit && jumbo_minimum',
    comfortable: {
      holds: programs.COMFORTABLE,
      title: 'A comfortable price',
      note: 'Housing stays within 28% of income, and all debts within 36%.',
    },
    limits: [
      {
        when: '!(conventional_minimum && fha_minimum && jumbo_minimum)',
        text: 'Your down payment sets this limit.',
      },
      ...programs.AMOUNT_LIMITS,
      { when: 'loan_to_value > 80', text: 'With your credit, your down payment sets this limit.' },
      { when: 'true', text: 'With your credit, your income sets this limit.' },
    ],
  },
  example: EXAMPLE,
  examples: [
    { name: 'Low debts', answers: { ...EXAMPLE, household_income: 140000 }, chance: [0.9, 1] },
    { name: 'Too little down', answers: { ...EXAMPLE, down_payment: 5000 }, chance: [0, 0.05] },
  ],
  columns: hmda.COLUMNS,
  filters: [
    { step: 'Not a purchase', column: 'loan_purpose', keep: ['1'], why: 'This check is for buying a home.' },
    hmda.MAIN_HOME,
    {
      step: 'Second liens',
      column: 'lien_status',
      drop: ['2'],
      why: 'This check is for the main loan on a home.',
    },
    hmda.SMALL_BUILDING,
  ],
  training: hmda.training({
    assumed: ['Closing costs are 3% of the price.'],
    limits: [
      'Nearly all of the shipped model’s skill comes from debts of 50% of income or more, and from manufactured homes. Among other applications it is near zero, as the tests show.',
      'The shipped model’s audit finds that it overstates Black applicants’ chance: it gives them 78 in 100, where lenders approved 73.',
    ],
  }),
};
