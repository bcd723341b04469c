import type { Limits } from '../../../../src/core/rate-sheet/grid';
import { timeUnits } from './terms';

/** A `fee` heading stands over dollars and percents alike. */
export type LimitName = Exclude<keyof Limits, 'feePercent'>;

/** What a row or column holds. */
export type Role = 'price' | 'score' | 'maxScore' | 'tier' | 'term' | LimitName;

const SCORE = '(credit|fico|beacon|vantage|vantagescore|credit bureau|fico credit)( score)?|score';
const TERM = '(loan |repayment )?(term|length)( length)?|duration|maturity|repayment period';
const AMOUNT = 'loan|(loan )?(amount|amt|size)|amount financed|financed|(credit )?(line|limit)';

const least = (subject: string): string => `min (${subject})|(${subject}) (min|from|low)`;
const most = (subject: string): string => `max (${subject})|(${subject}) (max|to|high|limit|cap|up to)`;
const ceiling = (subject: string): string => `${subject}|${most(subject)}`;

/** Each is matched against the whole heading, less its units, so that "Min down payment" is not taken for another. */
const PATTERNS: [Role, string][] = [
  [
    'price',
    '((fixed|variable|purchase|standard|loan|interest|note) )*(apr|rate|annual percentage rate)( apr)?',
  ],
  ['price', 'interest|(apr|rate) as low as|as low as( apr)?'],
  ['score', `(${SCORE})( (range|band))?|range`],
  ['minScore', `${least(SCORE)}|min|from|low`],
  ['maxScore', `max (${SCORE})|(${SCORE}) (max|to|high)|max|to|high`],
  [
    'tier',
    '((credit|risk|score|rate|fico|pricing) )*(tier|grade|level|rating|class|paper|band|quality)( name)?',
  ],
  ['term', `${TERM}|product|program|loan type`],
  ['minTerm', least(TERM)],
  ['maxTerm', most(TERM)],
  ['minAmount', least(AMOUNT)],
  ['maxAmount', `${most(AMOUNT)}|loan limit`],
  ['minIncome', least('(gross )?(annual |yearly |monthly )?income')],
  ['maxLoanToValue', ceiling('ltv|loan to value( ltv)?')],
  ['maxDebtToIncome', ceiling('dti|debt to income( dti)?|debt')],
  ['maxPaymentToIncome', ceiling('pti|payment to income( pti)?')],
  ['monthsSinceBankruptcy', '(min )?(time )?(since|after) (bankruptcy|bk)|bankruptcy (wait|seasoning)'],
  ['fee', '((loan|origination|orig|processing) )*fee|origination'],
  ['yearlyFee', '(annual|yearly) fee'],
  ['deposit', '(min )?(security )?deposit'],
];
const ROLES = PATTERNS.map(([role, pattern]) => [role, new RegExp(`^(?:${pattern})$`)] as const);

/** The roles whose headings may speak of months or years. A fee "per month" is not one of ours. */
const TIMED: Role[] = ['term', 'minTerm', 'maxTerm', 'minIncome', 'monthsSinceBankruptcy'];
const UNIT_WORDS = /\b((in|per|a|number of) )?(months?|mos?|years?|yrs?|percent|pct|dollars|usd)\b/g;

function headingRole(plain: string): Role | undefined {
  const words = plain
    .replace(/[-_().,:#$%/]/g, ' ')
    .replace(UNIT_WORDS, ' ')
    .replace(/\b(ratio|required|allowed)\b/g, ' ')
    .replace(/\b(minimum|lowest)\b/g, 'min')
    .replace(/\b(maximum|highest)\b/g, 'max')
    .replace(/\b(score|rate|apr|term|tier|fee|amount|grade)s\b/g, '$1')
    .replace(/^(min|max)(?=[a-z])/, '$1 ')
    .replace(/ +/g, ' ')
    .trim();
  const role = ROLES.find(([, pattern]) => pattern.test(words))?.[0];
  if (timeUnits(plain).length === 0) return role;
  if (words === '') return 'term';
  if (words === 'min' || words === 'max') return `${words}Term`;
  return role && TIMED.includes(role) ? role : undefined;
}

const AXES: (Role | undefined)[] = ['score', 'minScore', 'tier', 'term', 'price'];

/** What a heading names: nothing if it is not one, and two things in a corner such as "Term / Score". */
export function headingRoles(plain: string): Role[] {
  const whole = headingRole(plain);
  if (whole) return [whole];
  const parts = plain.split(/[/\\]| by /).map(headingRole);
  return parts.every((role) => AXES.includes(role)) ? parts.filter((role) => role !== undefined) : [];
}

export const isLimit = (role: Role | undefined): role is LimitName =>
  role !== undefined && !['price', 'score', 'maxScore', 'tier', 'term'].includes(role);
