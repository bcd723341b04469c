import type { ReactElement } from 'react';
import { addProduct, useRateSheet } from '../rate-sheet/state';
import { goTo } from '../steps';
import { WayIn } from './WayIn';

function start(): void {
  if (useRateSheet.getState().products.length === 0) addProduct();
  goTo('Products');
}

/** The way in for a lender that has prices, and no rows to learn from. */
export function RateSheetOffer(): ReactElement {
  return (
    <WayIn picture="rates" title="From a rate sheet">
      <p className="hint">
        Paste your rates, and get a page that shows people their APR, their payment and whether they meet your
        guidelines. It needs no data.
      </p>
      <button type="button" className="primary" onClick={start}>
        I have a rate sheet
      </button>
    </WayIn>
  );
}
