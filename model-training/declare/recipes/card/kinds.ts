/** The five kinds of card: how hard each is to get, and what it costs. */
import { score } from '../../catalog';
import type { Ceiling, Comparison, Derived, Table } from '../../written';
import { NO_FILE, scoreCeiling } from '../shared/everyday-money';
import { noScoreCeiling } from '../shared/typical';

const NO_COUNTS = 'No approval rates are published for secured, student or premium cards.';

export const KIND_EFFECT = score('card_kind', {
  declared: {
    options: { secured: 1.8, student: 0.2, store: -0.2, everyday: -0.6, premium: -1.3 },
    source: `The everyday card’s is set to issuers’ own counts per application, in the CFPB’s reports for 2012 and 2022. The others are assumptions: the CFPB found store cards easier to get in 2024. ${NO_COUNTS}`,
  },
});

const SCORE_LIMIT: Table = {
  id: 'score_limit',
  name: 'The ceiling on the chance, by score and kind of card',
  by: [{ name: 'Credit score', read: 'lines' }, { name: 'Kind of card' }],
  columns: ['any', 'secured', 'student', 'store', 'everyday', 'premium'],
  rows: [
    [300, 0.1, 0.6, 0.1, 0.12, 0.1, 0.01],
    [490, 0.42, 0.85, 0.38, 0.44, 0.38, 0.03],
    [555, 0.63, 0.92, 0.44, 0.52, 0.44, 0.05],
    [590, 0.68, null, null, null, null, null],
    [625, 0.86, 0.94, 0.7, 0.75, 0.62, 0.12],
    [660, null, null, null, null, null, 0.28],
    [680, 1, 0.96, 0.95, 0.95, 0.84, null],
    [720, 1, 1, 1, 1, 0.96, 0.75],
    [760, 1, 1, 1, 1, 1, 1],
  ],
  source: `Assumptions. “any” is for a file that names no kind, and means any card within a year. ${NO_COUNTS}`,
  asOf: '2026-12',
};

const NEWCOMER_LIMIT: Table = {
  id: 'newcomer_limit',
  name: 'The ceiling on the chance, with no score or no US history',
  by: [{ name: 'Kind of card' }],
  rows: Object.entries({ any: 0.45, secured: 0.9, student: 0.85, store: 0.45, everyday: 0.3, premium: 0.04 }),
  source:
    'Assumptions: a secured card needs no score, and a student card seldom does, but an issuer must still confirm who the person is.',
  asOf: '2026-12',
};

const PRICES: Table[] = [
  {
    id: 'card_apr',
    name: 'Median APR of a general-purpose card, in percent',
    shown: 'Rates',
    by: [{ name: 'Credit score', read: 'lines' }, { name: 'Issuer' }],
    columns: ['large', 'small'],
    rows: [
      [580, 28.24, 17.99],
      [670, 28.49, 15.99],
      [760, 23.99, 12.75],
    ],
    source:
      'The CFPB’s survey of card plans, at the 25 largest issuers and at the others, for scores to 619, to 719 and above. The score that stands for each band is an assumption.',
    asOf: '2025-12',
  },
  {
    id: 'store_card',
    name: 'A new store card’s average APR, in percent',
    shown: 'Store card rates',
    by: [{ name: 'Price' }],
    rows: [['apr', 32.66]],
    source: 'The CFPB.',
    asOf: '2024-12',
  },
  {
    id: 'secured_card',
    name: 'A secured card’s median APR in percent, and its usual yearly fee and least deposit in dollars',
    shown: 'Secured card prices',
    by: [{ name: 'Price' }],
    rows: Object.entries({ apr: 26, yearly_fee: 35, deposit: 200 }),
    source: 'The 99 secured cards in the CFPB’s survey of card plans, of which 74% had a fee.',
    asOf: '2022-12',
  },
  {
    id: 'premium_card',
    name: 'A premium card’s least yearly fee, in dollars',
    by: [{ name: 'Price' }],
    rows: [['yearly_fee', 95]],
    source: 'An assumption, as is that student, store and everyday cards have none.',
    asOf: '2026-12',
  },
];

export const KIND_TABLES: Table[] = [SCORE_LIMIT, NEWCOMER_LIMIT, ...PRICES];

export const KIND_FIGURES: Derived[] = [
  { id: 'kind', formula: "known_or(card_kind, 'everyday')" },
  { id: 'newcomer_most', formula: "known_or(newcomer_limit(card_kind), newcomer_limit('any'))" },
  { id: 'is_general', formula: "kind != 'secured' && kind != 'store'" },
  {
    id: 'apr',
    name: 'Typical APR',
    unit: 'percent',
    cost: true,
    formula:
      "is_general ? round(card_apr(assumed(credit_score), 'large'), 1) : kind == 'store' ? store_card('apr') : secured_card('apr')",
    shown: 'You pay it only on a balance that you carry. Large banks set most cards’ rates',
  },
  {
    id: 'small_issuer_apr',
    name: 'At a small bank or credit union',
    unit: 'percent',
    formula: "kind == 'everyday' ? round(card_apr(assumed(credit_score), 'small'), 1) : unknown()",
    shown: 'Their typical APR at your score',
  },
  {
    id: 'yearly_fee',
    name: 'Yearly fee',
    unit: 'money',
    cost: true,
    formula:
      "kind == 'secured' ? secured_card('yearly_fee') : kind == 'premium' ? premium_card('yearly_fee') : 0",
  },
  {
    id: 'deposit',
    name: 'Deposit',
    unit: 'money',
    cost: true,
    formula: "kind == 'secured' ? secured_card('deposit') : unknown()",
  },
];

export const KIND_CEILINGS: Ceiling[] = [
  scoreCeiling(
    "known_or(score_limit(credit_score, card_kind), score_limit(credit_score, 'any'))",
    '23 in 100 for the two lowest words, 46 for fair and 81 for good',
  ),
  noScoreCeiling(
    'newcomer_most',
    'the table newcomer_limit. For most kinds it counts about as much as a very poor score.',
  ),
  {
    id: 'no_history',
    about: 'us_history',
    most: 'us_history || no_score ? 1 : newcomer_most',
    soft: true,
    reason: score('us_history').reason,
    source: `${NO_FILE}. It counts as having no score does, and only once.`,
  },
  {
    id: 'premium_income',
    about: 'household_income',
    most: "kind == 'premium' ? slide(means, 15000, 0.2, 60000, 1) : 1",
    soft: true,
    reason: 'Premium cards want a higher income',
    source: 'An assumption: they come with high limits, which an issuer must see that a person can pay.',
  },
];

export const KINDS_SIDE_BY_SIDE: Comparison = {
  title: 'Cards side by side',
  alternatives: [
    { answers: { card_kind: 'secured' }, rough: true, note: 'To build or repair credit.' },
    { answers: { card_kind: 'student' }, rough: true, forSome: true, note: 'Only if you are in college.' },
    {
      answers: { card_kind: 'store' },
      rough: true,
      forSome: true,
      note: 'For one store, if you pay in full.',
    },
    { answers: { card_kind: 'everyday' }, note: 'For most spending.' },
    { answers: { card_kind: 'premium' }, rough: true, note: 'For travel. Many have a far higher fee.' },
  ],
  figures: ['apr', 'yearly_fee', 'deposit'],
  better: 'You have a good chance with another kind: {name}.',
};
