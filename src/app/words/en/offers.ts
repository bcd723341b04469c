/** A lender's products. Text between two stars is stressed. */
export const offers = {
  heading: 'Your rates with us',
  checkOwn: 'Check your own rates',
  /** Word for word from 12 CFR 1026.19(e)(2)(ii). */
  homeLoan:
    'Your actual rate, payment, and costs could be higher. Get an official Loan Estimate before choosing a loan.',
  none: 'This page has no rates for what you asked for. Ask us what else we offer, or change your answers below.',
  fits: {
    meets: 'You appear to meet our guidelines.',
    depends: 'It depends on what you were not sure of.',
    does_not_meet: 'You may not meet our guidelines yet.',
  },
  only: {
    va: 'Only if you served in the military.',
    usda: 'Only in an eligible rural area, within its income limit.',
    student: 'Only if you are in college.',
  },
  settle: 'To settle it:',
  apr: (apr: string): string => `*${apr} APR*.`,
  cardApr: (apr: string): string => `*${apr} APR* on a balance that you carry.`,
  aprs: (low: string, high: string): string => `*${low} to ${high} APR*, by credit score.`,
  loan: (apr: string, payment: string, term: string, loan: string): string =>
    `*${apr} APR*, *${payment} a month* for ${term}, ${loan}.`,
  on: (amount: string): string => `on a loan of ${amount}`,
  withDown: (amount: string, down: string): string => `on a loan of ${amount} with ${down} down`,
  rate: (rate: string): string => `The interest rate is ${rate}.`,
  fees: (amount: string): string => `The APR counts our fee of ${amount}.`,
  financed: (amount: string): string => `The program’s fee of ${amount} is added to the loan.`,
  insured: 'The payment and APR count an estimate of mortgage insurance.',
  housing: (amount: string): string =>
    `All loans on the home, with tax and insurance, would come to about ${amount} a month.`,
  yearlyFee: (amount: string): string => `Yearly fee: ${amount}.`,
  deposit: (amount: string): string => `Deposit: from ${amount}.`,
  membership: 'For members:',
  close: 'To close the gap:',
  or: 'Or:',
  then: 'Then:',
  noClosing: 'We found no small change that closes this gap.',
  taken: (name: string, answer: string): string =>
    `${name}: we went by “${answer}”. The exact number could change your rate.`,
  notOffer: 'This is an estimate, not an offer. We check more when you apply, and anyone may apply.',
  effective: (day: string): string => `Rates effective ${day}.`,
  old: 'They may have changed since.',
  terms: 'Terms side by side',
  termsFor: (name: string, loan: string): string => `${name}, ${loan}.`,
  withoutTax: 'Tax and home insurance are extra.',
  columns: { apr: 'APR', payment: 'Monthly payment', interest: 'Total interest' },
  pricedAs: (name: string): string => `Worked out for: ${name}.`,
  unpriced: 'We have no rate for your answers, so this goes by our highest.',
  limit: 'Our guidelines set this limit.',
  typicalRate: 'A typical rate, where you were not sure of it.',
};
