import type { Unit } from '../../../src/core/declare/declaration';
import { plainly } from './split-names';
import type { Fact } from '../catalog/fact';
import { FACTS } from '../catalog';

/** The other ways in which files write the words of a fact's `names`, as patterns. */
const SHORT_FORMS = new Map(
  Object.entries({
    account: 'accounts|accts?|accs?|trades?|tradelines?|trs?|tl',
    address: 'addr|residence',
    amount: 'amnt|amt',
    applicant: 'app|appl|borrower',
    average: 'avg',
    balance: 'bal|balances',
    bankruptcy: 'bankruptcies|bankrupt|bankr|bkrpt|bk',
    card: 'cards|cc',
    collections: 'collection',
    credit: 'cred|cr',
    days: 'day',
    debt: 'debts',
    default: 'defaults|defaulted',
    derogatory: 'derogs?',
    down: 'dwn|dn',
    employment: 'employed|employer|employ|empl?',
    guarantor: 'guarantors',
    history: 'hist',
    income: 'inc|incm',
    inquiries: 'inquiry|inqs?|enquiries|enq',
    installment: 'instalment',
    late: 'lates|delinquenc(?:y|ies)|delinquent|delinq|delq|dlq|pastdue|overdue|dpd',
    length: 'len',
    loan: 'ln',
    monthly: 'mthly|mnthly|month|mth|mo',
    months: 'month|mths?|mos?|m',
    mortgage: 'mortgages|mort|mtg',
    number: 'num|nbr|nb|no(?=of)|n',
    open: 'opened|op',
    payment: 'payments|pyts?|pymn?ts?|pmts?',
    percent: 'pct',
    price: 'prc',
    prior: 'previous|prev|past',
    property: 'prop',
    public: 'pub',
    record: 'records|recs?',
    revolving: 'revol|rev',
    savings: 'saving',
    score: 'scr',
    to: '2',
    total: 'tot|ttl',
    utilization: 'utilisation|util',
    value: 'val',
    vehicle: 'veh|car|auto',
    with: 'w',
    years: 'year|yrs?',
  }),
);

// Words that may stand anywhere in a name without changing what it records.
const ANY_FACT = 'total of in at on the applicant customer person cb current';
const BY_TYPE = {
  'yes-no': 'has had is any ever prior history filed flag ind indicator yn',
  choice: 'type status category code',
};
const BY_UNIT: Record<Unit, string> = {
  money: 'amount gross stated requested applied original usd eur gbp',
  count: 'number count cnt times time last past history filed',
  months: 'months last most recent',
  years: 'years',
  percent: 'percent ratio rate',
  share: '',
  plain: '',
};
const BY_PERIOD = { year: 'annual yearly ann years per', month: 'monthly per' };

/** A longer name is a sentence, and would only slow the search. */
const LONGEST = 80;

const spellings = (word: string): string => `(?:${[word, SHORT_FORMS.get(word) ?? []].flat().join('|')})`;

function harmlessWords({ question, inDays }: Fact): string[] {
  const own =
    question.type === 'number'
      ? [inDays ? 'days' : BY_UNIT[question.unit], question.period ? BY_PERIOD[question.period] : '']
      : [BY_TYPE[question.type]];
  return [ANY_FACT, ...own].join(' ').split(' ').filter(Boolean);
}

/** It matches a whole name with its spaces taken out, as files run words together. */
function namePattern(fact: Fact): RegExp {
  const harmless = `(?:${harmlessWords(fact).map(spellings).join('|')})*`;
  const names = fact.names.split(/,\s+/).map((name) => name.split(' ').map(spellings).join(harmless));
  return new RegExp(`^${harmless}(?:${names.join('|')})${harmless}$`);
}

const PATTERNS = FACTS.map((fact) => ({ fact, pattern: namePattern(fact) }));

/** The facts that a column of this name may hold. Every word of the name must be accounted for. */
export function factsNamed(name: string): Fact[] {
  const letters = plainly(name).replaceAll(' ', '');
  if (letters.length > LONGEST) return [];
  return PATTERNS.filter(({ pattern }) => pattern.test(letters)).map(({ fact }) => fact);
}

/** A fact's words for an option that the file spells in its own way. */
export function answerWords({ answers = [] }: Fact, spelling: string): string | undefined {
  const letters = (text: string): string => plainly(text).replaceAll(' ', '');
  return answers.find(({ names }) => names.split(', ').map(letters).includes(letters(spelling)))?.label;
}
