import { ask } from '../../catalog';
import { LOAN_TYPES, USDA } from '../../catalog/facts/home-loans';
import type { RecipeFile } from '../../recipe';
import type { Question } from '../../written';
import { adult } from '../shared/limits';
import { MORTGAGE_STEPS } from '../shared/next-steps';
import * as two from '../shared/two-applicants';
import * as buying from './buying';
import * as costs from './costs';
import { DEBT_CEILINGS, DEBT_STEPS, DEBT_VALUES } from './debts';
import * as effects from './effects';
import * as hmda from './hmda';
import { HAS_INCOME, PROGRAM_RULES, SHARED_CEILINGS, SHARED_TABLES } from './limits';
import * as programs from './programs';
import * as questions from './questions';
import * as waits from './waits';

const WHOM_FOR: Record<string, string> = {
  conventional: 'The most common kind.',
  fha: 'Allows lower scores and more debt.',
  va: 'If you served in the military.',
  usda: 'For a home in an eligible rural area.',
};

const LOAN_TYPE = ask('loan_type', {
  hint: 'If you do not know yet, choose Not sure. Your result shows all four side by side.',
  error: 'Choose the type of loan, or Not sure',
  notSure: true,
  options: [...LOAN_TYPES, USDA].map((option) => ({ ...option, hint: WHOM_FOR[option.value] })),
  change: questions.programMoves(programs.PROGRAMS, questions.TO_VA),
} as Partial<Question>);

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
  entry: { want: 'Buying a home', picture: 'home' },
  notAsked: 'We did not ask about your savings or the home’s appraisal. Either could still decide it.',
  nextSteps: [...DEBT_STEPS, waits.excusedStep(), ...buying.PROGRAM_STEPS, ...MORTGAGE_STEPS],
  currency: 'USD',
  outcome: { kind: 'decision', who: 'home buyers like you', good: 'are approved' },
  steps: [
    { title: 'The home', questions: ['home_price', 'down_payment', 'manufactured_home'] },
    { title: 'The loan', questions: ['loan_type', 'term_months', 'interest_rate', 'monthly_home_costs'] },
    ...questions.borrowerSteps(),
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
        source: `${hmda.SAMPLE}, 50 in 100 homes under $150,000 were manufactured, 16 from there to $250,000, 4 to $350,000 and 1 above.`,
      },
    }),
    LOAN_TYPE,
    questions.term,
    questions.interestRate(costs.RATE_BY_SCORE),
    {
      ...questions.homeCosts('home_price', 'Tax and insurance of {value}, going by the home’s value.'),
      follows: 'home_price',
    } as Question,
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
  tables: [...SHARED_TABLES, ...buying.FEE_TABLES],
  derived: [
    programs.PROGRAM,
    ...two.COUNTED,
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
    { id: 'premium', formula: `program == 'usda' ? usda_premium('yearly') : ${costs.PREMIUM}` },
    ...costs.PAYMENT,
    {
      id: 'monthly_payment',
      name: 'Monthly payment',
      unit: 'money',
      cost: true,
      formula: 'insured_payment + assumed(monthly_home_costs)',
      shown: 'With tax and insurance',
    },
    ...costs.APR,
    ...costs.FIVE_YEARS,
    ...programs.ratios('debts'),
    {
      id: 'cash_to_close',
      name: 'Cash to close',
      unit: 'money',
      cost: true,
      formula: 'down_payment + 0.03 * home_price',
      shown: 'Down payment, plus about 3% in costs',
    },
    { id: 'welcome', formula: 'welcome_score(program)' },
    ...effects.CREDIT_FIGURES,
    ...waits.WAIT_VALUES,
    ...DEBT_VALUES,
    ...buying.DOWN_PAYMENT_VALUES,
  ],
  features: two.forApplicants(
    [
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
    ['steady_income'],
  ),
  policy: {
    rules: [
      adult,
      HAS_INCOME,
      ...waits.waitRules(programs.PROGRAMS),
      ...PROGRAM_RULES,
      ...buying.DOWN_PAYMENT_RULES,
    ],
    ceilings: [...DEBT_CEILINGS, ...SHARED_CEILINGS, waits.excusedCeiling(), ...buying.SIZE_CEILINGS],
  },
  sideBySide: [
    two.applicantsSideBySide('Highest price', questions.APPLYING_ALONE),
    buying.PROGRAMS_SIDE_BY_SIDE,
  ],
  waiting: waits.WAITING,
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
        when: '!(enough_down && jumbo_minimum)',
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
  columns: {
    ...hmda.COLUMNS,
    loan_type: { column: 'loan_type', values: { ...hmda.LOAN_TYPE_CODES, 4: 'usda' } },
  },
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
    assumed: [
      'Closing costs are 3% of the price.',
      'A USDA or VA applicant is eligible for that program. The check does not ask.',
    ],
    limits: [
      'Nearly all of the shipped model’s skill comes from debts of 50% of income or more, and from manufactured homes. Among other applications it is near zero, as the tests show.',
      'The shipped model’s audit finds that it overstates Black applicants’ chance: it gives them 78 in 100, where lenders approved 73.',
    ],
  }),
};
