// What lenders commonly ask, written as the lists in barred/ are.

/** Each meaning with its words. Where a name holds several, the first counts: `debt_to_income` is no income. */
export const MEANINGS: Record<string, string> = {
  'a credit score': `credit score, bureau score, credit rating, fico, vantage, vantage score, beacon, cibil, external risk estimate, puntaje,
    pontuação`,
  'a debt ratio': `dti, pti, debtinc, debt to income, debt ratio, payment to income, loan to income, loan percent income, burden`,
  'a loan-to-value ratio': 'ltv, cltv, loan to value',
  'the use of credit limits': 'util, utilization, utilisation, credit limit',
  'late payments or other bad marks': `late, delinq*, delq, dlq, derog*, missed, past due, overdue, arrears, bankrupt*,
    foreclos*, repossess*, collection, collections, pub rec, public rec*, default on file, prior default*,
    previous default*, tax lien*, judgment*, atraso, atrasos, mora, impayé, impayés, retard, retards`,
  'credit inquiries': 'inq, inquir*, enquir*, inqexcl, ninq, searches',
  'time in a job': `yoj, emp length, employment length, length of employment, length of current employment, years employed,
    months employed, days employed, years in job, years at job, time in job, job tenure, job time`,
  income: `income, inc, salary, earnings, wage, wages, revenue, turnover, applicantincome, coapplicantincome, ingreso,
    ingresos, salario, sueldo, renda, revenu, revenus, salaire, einkommen, gehalt`,
  'a down payment': 'down payment, down pmt, down pyt, deposit, trade in',
  'savings or assets':
    'savings, saving, asset, assets, stocks, checking, account balance, net worth, ahorros',
  'debts or expenses': `debt, debts, balance, bal, mortdue, rent, expenses, obligations, liabilities, housing payment,
    monthly payment, instalment, deuda, dívida, dette, schulden, miete`,
  'credit history': `credit history, cred hist, credit age, account age, age of account, clage, clno, in file, min file, account, accounts, acc, trade,
    trades, tradeline*, credit line*, lines, cards, loans, credits, previous credit, loan number, loan count`,
  'the loan’s term': 'term, duration, tenor, plazo, prazo, durée, laufzeit',
  'the loan’s purpose or type': 'purpose, intent, reason, loan type, product, lien, occupancy',
  'a guarantor or collateral': 'guarantor, guarantors, cosigner, co signer, collateral',
  'a price or value': 'price, msrp, value',
  'the loan’s amount':
    'loan, amount, amnt, amt, credit amount, principal, monto, importe, montant, betrag, kreditbetrag',
  housing: 'home ownership, homeowner, owns home, own home, housing, address, apartment, dwelling',
  employment: 'employment, employed, self employed, occupation, job, industry',
  education: 'education',
  'a state or region': 'region, addr state',
};

/** Words that say nothing about a person, and so leave a name's meaning as it is. */
export const QUALIFIERS = `a, of, in, at, on, to, or, and, with, w, per, the, is, has, no, not, never, ever, num, number, n, nb,
  cnt, count, times, time, total, tot, net, gross, avg, average, max, min, high, low, range, band, ratio, pct, percent,
  fraction, share, annual, yearly, monthly, weekly, day, days, m, mo, month, months, mths, year, years, yr, yrs, since, last,
  past, most, recent, current, prior, previous, oldest, newest, length, open, opened, active, existing, other, excl, worse,
  type, status, flag, code, requested, applied, stated, verified, applicant, borrower, customer, person, household, cb,
  credit, bureau, bank, card, revolving, revol, install, installment, secured, unsecured, satisfactory, real estate,
  mortgage, auto, car, vehicle, payment, payments, marks, usd, eur, gbp, anual, mensual, mensal, mensuel,
  coapplicant, property, score, home, appraised, category, derived, this, per cent, concurrent, available, valuable, natl, openin,
  history, hist`;
