import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { Question } from '../../written';
import { adult } from '../shared/limits';
import { REFINANCE_STEPS } from '../shared/next-steps';
import * as two from '../shared/two-applicants';
import * as costs from './costs';
import { DEBT_CEILINGS, DEBT_STEPS, DEBT_VALUES } from './debts';
import * as effects from './effects';
import { EQUITY_CEILINGS, EQUITY_TABLES, EQUITY_VALUES } from './equity';
import * as hmda from './hmda';
import { HAS_INCOME, PROGRAM_RULES, SHARED_CEILINGS, SHARED_TABLES } from './limits';
import * as owning from './owning';
import * as programs from './programs';
import * as questions from './questions';
import * as waits from './waits';

const { unlessStreamline } = owning;

/** Whom the agencies' waits bind. */
const FIRST_LIENS = " && goal != 'home_equity'";

/** The mortgage asks these too, but of another home and loan, so no answer carries over. */
const LOAN_QUESTIONS: Question[] = [
  ask('manufactured_home'),
  ask('loan_type', {
    skip: { when: "goal == 'home_equity'", value: 'conventional' },
    change: questions.programMoves(programs.REFINANCE_PROGRAMS, owning.TO_OWN_VA, {
      ...questions.TO_VA,
      when: `${questions.TO_VA.when} && known_or(current_loan_type != 'va', true)`,
    }),
  }),
  questions.term,
  // That a second loan costs a point and a half more is an assumption.
  questions.interestRate(`${costs.RATE_BY_SCORE} + (goal == 'home_equity' ? 1.5 : 0)`),
  questions.homeCosts(
    'home_value',
    'Tax and insurance of {value}, going by the home’s value. So a higher value can lower your chance, until you enter the real amount.',
  ),
];

const FEATURES = [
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
  owning.STREAMLINE_EFFECT,
];

const EXAMPLE = {
  ...questions.CLEAN_RECORD,
  goal: 'cash_out',
  cash_wanted: 80000,
  home_value: 420000,
  mortgage_balance: 270000,
  current_payment: 1450,
  payoff_balance: 0,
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
  entry: { want: 'Refinancing or home equity', picture: 'equity' },
  notAsked:
    'We did not ask about liens or the state of your home. If the lender has it appraised, a low value could decide it.',
  nextSteps: [
    ...DEBT_STEPS.map(unlessStreamline.step),
    waits.excusedStep(FIRST_LIENS),
    ...owning.OWNER_STEPS,
    ...REFINANCE_STEPS,
  ],
  currency: 'USD',
  outcome: { kind: 'decision', who: 'home owners like you', good: 'are approved' },
  steps: [
    { title: 'Your goal', questions: ['goal', 'cash_wanted'] },
    {
      title: 'Your home',
      questions: [
        'home_value',
        'mortgage_balance',
        'current_loan_type',
        'current_payment',
        'manufactured_home',
      ],
    },
    { title: 'The new loan', questions: ['loan_type', 'term_months', 'interest_rate', 'monthly_home_costs'] },
    ...questions.borrowerSteps('payoff_balance', 'payoff_payment'),
  ],
  questions: [
    ask('goal'),
    ask('home_value', { hint: 'Use what it would sell for today. It must be the home you live in.' }),
    ask('mortgage_balance', { label: 'How much do you owe on it?', notSure: false }),
    ask('cash_wanted'),
    ask('current_payment', {
      mayBeAbsent: true,
      // As if 25 years were left at 5%. Only a home equity loan needs it.
      assume: {
        formula: "goal == 'home_equity' ? payment(mortgage_balance, 0.05, 300) : unknown()",
        text: 'A mortgage payment of {value}, going by what you owe.',
      },
      typical: {
        formula: 'assumed(current_payment) * slide(rank, 0.1, 0.8, 0.9, 1.2)',
        source: 'An assumption: most mortgages have a rate of 3% to 7%, which moves it by a fifth.',
      },
    }),
    ...LOAN_QUESTIONS.map((question) => ({ ...question, shared: false })),
    ...questions.BORROWER_QUESTIONS,
    ask('current_loan_type', {
      mayBeAbsent: true,
      typical: {
        formula: "rank < 0.8 ? 'conventional' : rank < 0.93 ? 'fha' : 'va'",
        source: 'An assumption: about 8 in 10 mortgages are conventional.',
      },
    }),
    ask('payoff_balance', { mayBeAbsent: true, ifBlank: '0' }),
    ask('payoff_payment', { mayBeAbsent: true, ifBlank: '0' }),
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
    {
      when: "goal != 'new_rate' && payoff_balance > cash_wanted",
      question: 'payoff_balance',
      message: 'This cannot be more than the cash you want. Check both answers',
    },
    {
      when: "goal != 'new_rate' && payoff_payment > all_debts",
      question: 'payoff_payment',
      message: 'This cannot be more than all your debt payments. Check both answers',
    },
    questions.RATE_AS_FRACTION,
  ],
  tables: [...SHARED_TABLES, owning.FEE_TABLE, ...EQUITY_TABLES],
  derived: [
    programs.PROGRAM,
    owning.STREAMLINE,
    ...two.COUNTED,
    // A file's slips are looked for before its blanks get their meaning.
    {
      id: 'all_debts',
      formula:
        'monthly_debt + (known_or(has_coapplicant, false) ? coapplicant_debt : known_or(coapplicant_debt, 0))',
    },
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
    {
      id: 'fee_percent',
      formula: "streamline ? upfront_fee('streamline', program) : upfront_fee(goal, program)",
    },
    { id: 'premium', formula: costs.PREMIUM },
    ...costs.PAYMENT,
    {
      id: 'monthly_payment',
      name: 'Monthly payment',
      unit: 'money',
      cost: true,
      formula:
        "insured_payment + assumed(monthly_home_costs) + (goal == 'home_equity' ? assumed(current_payment) : 0)",
      shown: 'All home loans, tax and insurance',
    },
    ...costs.APR,
    // With two applicants nobody has said whose debts are paid off, so one alone loses only what must be theirs.
    ...programs.ratios('least_known(debts, all_debts - payoff_payment)'),
    {
      id: 'closing_costs',
      name: 'Closing costs',
      unit: 'money',
      cost: true,
      formula: '0.03 * loan',
      shown: 'About 3% of the new loan',
    },
    ...owning.SAVING,
    {
      id: 'welcome',
      formula: "goal == 'home_equity' ? welcome_score('home_equity') : welcome_score(program)",
    },
    ...effects.CREDIT_FIGURES,
    ...waits.WAIT_VALUES,
    ...DEBT_VALUES.map(unlessStreamline.value),
    ...EQUITY_VALUES,
  ],
  features: two.forApplicants(FEATURES, ['steady_income']).map(unlessStreamline.feature),
  policy: {
    rules: [
      adult,
      unlessStreamline.rule(HAS_INCOME),
      ...waits.waitRules(programs.REFINANCE_PROGRAMS, FIRST_LIENS),
      ...PROGRAM_RULES,
    ],
    ceilings: [
      ...DEBT_CEILINGS.map(unlessStreamline.ceiling),
      ...SHARED_CEILINGS,
      waits.excusedCeiling(FIRST_LIENS),
      ...owning.HOME_EQUITY_WAITS,
      ...EQUITY_CEILINGS,
    ],
  },
  sideBySide: [two.applicantsSideBySide('Most cash', questions.APPLYING_ALONE), ...owning.GOALS_SIDE_BY_SIDE],
  waiting: waits.WAITING,
  stress: programs.STRESS,
  curve: 'cash_wanted',
  highest: {
    question: 'cash_wanted',
    title: 'The most cash with a good chance',
    note: 'It holds even if rates rise half a point.',
    holds: 'streamline || within_income && within_fha_limit && within_equity',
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
    loan_type: { column: 'loan_type', values: hmda.LOAN_TYPE_CODES, blanks: ['4'] },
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
      'A home equity loan is one for home improvement or another purpose, or a refinance that is a second lien. It counts as conventional, and a line of credit as fully drawn and repaid over the term.',
      'Closing costs are 3% of the new loan, paid in cash.',
      'A USDA loan counts as a loan of unknown type.',
    ],
    limits: [
      'Most of the shipped model’s skill comes from debts of 50% of income or more. Among other applications it is a third as large, as the tests show.',
      'The shipped model’s audit finds that it overstates Black applicants’ chance: it gives them 61 in 100, where lenders approved 52.',
      'The records do not say what loan was replaced, so their rows are never scored as a streamline refinance.',
    ],
  }),
};
