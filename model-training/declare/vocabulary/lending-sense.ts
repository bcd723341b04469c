import type { Direction } from '../../../src/core/declare/declaration';
import { namesIncome, namesLoanAmount, naming } from './name-hints';
import { either } from './split-names';

// What a lender would take a column's name to mean.

const PAID = 'paid|repaid|received|recd|rcvd|collected|pagado|pago|rembourse';
const OF_THE_LOAN =
  'principal|princ|prin|prncp|capital|interest|int|amount|amt|total|sum|loan|installments?|instalments?';
const EARLIER = 'prior, previous, prev, past, before, within, ever, history, num, number, times, since';

/** What a borrower has paid on this loan, which is nothing on the day of applying. */
export const namesPaidSoFar = naming(
  `(${OF_THE_LOAN}) ?(${PAID}), (${PAID}) ?(${OF_THE_LOAN}|back), (${PAID}|re ?payments?|payments?) (so far|to date)`,
  `${EARLIER}, down, deposit, rent, tax, income, salary, other`,
);

/** These may also describe the applicant's earlier loans. */
const namesRepayment = naming(
  `recover\\w*, (charged?|chg|written|write) ?offs?, total (pymnt|rec),
    payments? made, out prncp, outstanding principal,
    principal (balance|outstanding|overdue|debt), penalty balance, settlement, hardship, restructured, re ?scheduled,
    collection fees?, funded, net loss, loss (amount|amt)`,
  EARLIER,
);
const namesServicing = naming(
  `(last|next) (pymnt|fico|credit pull), next payment, (denial|decline|rejection|reject) reasons?, purchaser, ^lp, ead,
    first defaulted, post default, till date, since origination, current (days delinquent|debt days), (active|worse) late,
    loan costs, origination charges, hoepa`,
);

export const namesAftermath = (name: string): boolean =>
  namesPaidSoFar(name) || namesRepayment(name) || namesServicing(name);

const namesMeasure = naming(
  `dti, pti, c?ltv, debtinc, (debt|loan|payment) to (income|value), debt ratio, \\w*score, fico, cibil, vantage, beacon, bureau,
    credit (rating|band|tier), external risk, puntaje, pontuacao, schufa`,
  'internal, model, application, approval, decision, final',
);

/** What lenders decide by, and so may predict their decisions almost perfectly without being a leak. */
export const namesCriterion = (name: string): boolean =>
  (namesMeasure(name) && !namesVerdict(name)) || namesIncome(name);

export const namesVerdict = naming(
  `^((loan|sub|risk|credit) )?grade$, (int|interest|borrower|note) rate, ^(interest|installment)$, ^rating, ^aus \\d, apr, rate spread,
    (lender|effective) yield, (expected|estimated) (loss|return), loss given default, ^pd( score)?$, scorecard,
    (internal|risk|prosper|model|application|approval|underwriting|custom|our) ?(score|rating|grade|tier|band|class|level),
    prob(ability)? (of )?(default|approval), (default|approval) prob(ability)?`,
  'external, bureau, fico, vantage',
);

const TROUBLE = `delinq\\w*, delq, dlq, derog\\w*, late, missed, past due, overdue, arrears, default(s|ed)?, bankrupt\\w*,
  foreclos\\w*, collections?, inq\\w*, ninq, enquir\\w*, searches, pub rec, atrasos?, mora, impayes?, retards?`;

export const namesBadMark = naming(TROUBLE);

export const namesCreditRecord = naming(`${TROUBLE}, credit (history|record)`);

export const namesEmployment = naming('employ\\w*, emp, job, yoj, work\\w*');

/** The first that fits counts: "months since late" is no lateness, and "debt to income" no income. */
const EXPECTED: [names: (name: string) => boolean, direction: Direction][] = [
  [naming(`(since|never|nvr|without|no(?! of)) (\\w+ )*${either(TROUBLE)}`), 'up'],
  [naming(TROUBLE, 'max, status, code'), 'down'],
  [naming('dti, ltv, debtinc, (debt|loan|payment) (to|percent) \\w+, debt ratio, util\\w*, burden'), 'down'],
  [namesLoanAmount, 'down'],
  [naming('debts?, deudas?, dividas?, dettes?, schulden', 'no, free, consolidation'), 'down'],
  [
    naming('(credit|bureau) score, fico, cibil, savings, down payment, (emp|employment) (length|years), yoj'),
    'up',
  ],
  [namesIncome, 'up'],
];

/** The way that a lender would expect the column to lean. */
export const expectedDirection = (name: string): Direction =>
  EXPECTED.find(([names]) => names(name))?.[1] ?? 'none';

/** Says which way a column leans, when a lender expects the other. */
export function againstSense(name: string, expected: Direction, yesNo: boolean): string {
  const more = namesLoanAmount(name) ? 'a bigger loan' : 'a higher value';
  return `${yesNo ? 'a yes' : more} ${expected === 'down' ? 'helps' : 'hurts'}, which goes against lending sense`;
}
