/** An invented credit union's products, and applicants with the right result for each. */
import { APPLICANTS } from './applicants';

export const ELM = 'tests/formats/products-v1/products.json';

const money = { household_income: 70_000, monthly_housing: 1200, monthly_debt: 0 };

export const car = (car_price, car_down_payment, car_term_months, credit_score, more = {}) => ({
  ...APPLICANTS['car-loan'],
  ...money,
  new_car: 'yes',
  car_price,
  car_down_payment,
  car_term_months,
  credit_score,
  ...more,
});

export const personal = (term_months, credit_score, more = {}) => ({
  ...APPLICANTS['marketplace-loan'],
  annual_income: 70_000,
  monthly_debt: 0,
  loan_amount: 8000,
  term_months,
  credit_score,
  ...more,
});

export const cardholder = (credit_score) => ({ ...APPLICANTS.card, ...money, card_kind: null, credit_score });

const meets = (apr, payment) => ({ fit: 'meets', apr, payment });
const gap = (...says) => ({ fit: 'does_not_meet', says });

/** A name, the check, the answers, and by product what must be said. */
export const ELM_CASES = [
  ['a new car at 700', 'car-loan', car(30_000, 3000, 60, 700), { 'new-auto': meets('5.99', '521.86') }],
  ['48 months at 740', 'car-loan', car(30_000, 3000, 48, 740), { 'new-auto': meets('5.49', '627.80') }],
  [
    '84 months at 620',
    'car-loan',
    car(30_000, 3000, 84, 620),
    { 'new-auto': gap('A term of 84 months is not offered at your score.', 'Pay over 72 months') },
  ],
  [
    'a small loan over 72 months',
    'car-loan',
    car(11_000, 1000, 72, 700),
    { 'new-auto': gap('For 72 months, our smallest loan is $12,000.', 'Pay over 60 months') },
  ],
  [
    'too little down at 580',
    'car-loan',
    car(30_000, 3000, 60, 580),
    { 'new-auto': gap('we lend up to 85%', 'Put down $4,500 instead of $3,000. That is $1,500 more.') },
  ],
  ['36 months at 665', 'marketplace-loan', personal(36, 665), { personal: meets('13.4', '271.10') }],
  ['48 months at 665', 'marketplace-loan', personal(48, 665), { personal: meets('14.9', '222.24') }],
  ['a score of 610', 'marketplace-loan', personal(36, 610), { personal: gap('credit score of 620 or more') }],
  ['a score that is not known', 'marketplace-loan', personal(36, null), { personal: { fit: 'depends' } }],
  ['a card at 650', 'card', cardholder(650), { rewards: gap('670 or more'), secured: meets('17.9') }],
];

/** A products file with one product, whose grid is inline. */
export const oneProduct = (check, rates, product = {}, file = {}) => ({
  formatVersion: 1,
  effective: new Date().toISOString().slice(0, 10),
  disclosure: 'Subject to credit approval.',
  products: [
    { id: 'loan', name: 'Our loan', check, rates, applyUrl: 'https://elm.example/apply', ...product },
  ],
  ...file,
});

export const TWO_TIERS = [
  ['Score', 'Up to 36 months', '37-60 months'],
  ['700+', '8%', '9%'],
  ['640-699', '12%', '13%'],
];

export const HOME_RATES = [
  ['Score', '15 years', '30 years'],
  ['740+', '6.125%', '6.75%'],
  ['620-739', '6.5%', '7%'],
];

const homeLoans = oneProduct('mortgage', HOME_RATES, { disclosure: 'Equal Housing Lender.' });

export const THREE_HOME_LOANS = {
  ...homeLoans,
  products: ['va', 'conventional', 'fha'].map((id) => ({
    ...homeLoans.products[0],
    id,
    name: `Loan ${id}`,
    for: { loan_type: id },
  })),
};
