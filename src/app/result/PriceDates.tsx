import type { ReactElement } from 'react';
import { datedPrices } from '../../core/explain/prices';
import type { Result } from './result';

/** The month of each of the check's prices, and a warning once any is over a year old. */
export function PriceDates({ scorer, formatter, words }: Result): ReactElement | null {
  const prices = datedPrices(scorer.check.declaration, new Date());
  if (prices.length === 0) return null;
  const format = new Intl.DateTimeFormat(formatter.words.language, { month: 'long', year: 'numeric' });
  const dates = prices.map(({ name, month }) => words.figures.named(name, format.format(month)));
  return (
    <p className="price-dates small">
      {dates.join(' ')} {prices.some(({ isOld }) => isOld) && words.figures.oldPrices}
    </p>
  );
}
