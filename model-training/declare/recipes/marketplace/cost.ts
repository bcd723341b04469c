/** What a personal loan costs, and how that compares with keeping the cards that it pays off. */
import { ask } from '../../catalog';
import type { Derived, NextStep, Question, Table } from '../../written';
import { totalInterest } from '../shared/loan-cost';

export const PRICE_TABLES: Table[] = [
  {
    id: 'typical_apr',
    name: 'Average APR of a personal loan, in percent',
    shown: 'Loan rates',
    by: [{ name: 'Credit score', read: 'lines' }],
    rows: [
      [580, 27.4],
      [660, 23.9],
      [705, 19.6],
      [760, 15.1],
    ],
    source:
      'NerdWallet’s prequalified offers for bad, fair, good and excellent credit. The score that stands for each is an assumption. Curinos reports lower rates, 11% to 18%; the higher ones are used so that no saving is overstated.',
    asOf: '2026-11',
  },
  {
    id: 'card_rate',
    name: 'Banks’ average APR on cards, in percent',
    shown: 'Card rates',
    by: [{ name: 'Price' }],
    rows: [['apr', 21]],
    source: 'The Federal Reserve’s release G.19.',
    asOf: '2026-02',
  },
];

/** They move no chance, only the comparison of costs. */
export const CARD_QUESTIONS: Question[] = [
  ask('card_balance', {
    hint: 'Add up the cards that this loan would pay off. Enter 0 if there are none.',
    change: undefined,
    shared: false,
    mayBeAbsent: true,
    skip: { when: '!pays_off_debt', value: 0 },
  }),
  ask('card_apr', {
    assume: { formula: "card_rate('apr')", text: 'An APR of {value} on your cards.' },
    mayBeAbsent: true,
    skip: { when: 'known_or(card_balance == 0, true)', value: 0 },
  }),
];

export const COST_FIGURES: Derived[] = [
  {
    id: 'apr',
    name: 'Likely APR',
    unit: 'percent',
    cost: true,
    formula: 'round(typical_apr(assumed(credit_score)), 1)',
    shown: 'The average offer at your score. Offers vary widely',
  },
  {
    id: 'monthly_payment',
    name: 'Monthly payment',
    unit: 'money',
    cost: true,
    formula: 'payment(loan_amount, apr / 100, term_months)',
    shown: 'At that rate',
  },
  totalInterest('loan_amount', 'term_months'),
  { id: 'paid_off', formula: 'card_balance > 0 ? min(card_balance, loan_amount) : unknown()' },
  {
    id: 'saving',
    formula:
      'term_months * (payment(paid_off, assumed(card_apr) / 100, term_months) - payment(paid_off, apr / 100, term_months))',
  },
  ...[
    {
      id: 'saved_on_cards',
      name: 'Saved, against keeping your cards',
      formula: 'saving >= 0 ? saving : unknown()',
    },
    {
      id: 'lost_on_cards',
      name: 'Extra cost, against keeping your cards',
      formula: 'saving < 0 ? -saving : unknown()',
    },
  ].map((figure): Derived => ({
    ...figure,
    unit: 'money',
    cost: true,
    shown: 'In interest, if you paid the same balance off on your cards in the same time',
  })),
];

export const KEEP_THE_CARDS: NextStep = {
  when: 'saving < 0 && is_known(card_apr)',
  first: true,
  aboutPrice: true,
  title: 'This loan may cost more than your cards',
  text: 'Its likely APR is higher than theirs. Unless you get a lower offer, keep the cards and pay the same amount on them each month.',
};
