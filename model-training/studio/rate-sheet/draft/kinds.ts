import type { Kind } from '../state';

const car = (newCar: string): Kind => ({ check: 'car-loan', for: { new_car: newCar } });
const card = (kind: string): Kind => ({ check: 'card', for: { card_kind: kind } });
const mortgage = (program: string): Kind => ({ check: 'mortgage', for: { loan_type: program } });
const refinance = (goal: string | string[]): Kind => ({ check: 'refinance', for: { goal } });

/** What a product can be, by what a lender would call it. */
export const KINDS = new Map<string, Kind>([
  ['New car loan', car('yes')],
  ['Used car loan', car('no')],
  ['New or used car loan', { check: 'car-loan' }],
  ['Personal loan', { check: 'marketplace-loan' }],
  ['Everyday credit card', card('everyday')],
  ['Premium credit card', card('premium')],
  ['Secured credit card', card('secured')],
  ['Student credit card', card('student')],
  ['Store credit card', card('store')],
  ['Conventional mortgage', mortgage('conventional')],
  ['FHA mortgage', mortgage('fha')],
  ['VA mortgage', mortgage('va')],
  ['USDA mortgage', mortgage('usda')],
  ['Mortgage on your own terms', { check: 'mortgage' }],
  ['Rate and term refinance', refinance('new_rate')],
  ['Cash-out refinance', refinance('cash_out')],
  ['Refinance, with or without cash out', refinance(['new_rate', 'cash_out'])],
  ['Home equity loan', refinance('home_equity')],
]);

const spelled = (kind: Kind): string => JSON.stringify([kind.check, kind.for ?? {}]);

/** Nothing for a kind that was written by hand, and is not in the list. */
export const kindName = (kind: Kind): string | undefined =>
  [...KINDS].find(([, listed]) => spelled(listed) === spelled(kind))?.[0];
