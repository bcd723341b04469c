import type { ReactElement } from 'react';
import { Activity } from '../components/Activity';
import { OpenProducts } from '../rate-sheet/files/OpenProducts';
import { addProduct, useRateSheet } from '../rate-sheet/state';
import { goTo } from '../steps';

function start(): void {
  if (useRateSheet.getState().products.length === 0) addProduct();
  goTo('Products');
}

/** The way in for a lender that has prices, and no rows to learn from. */
export function RateSheetOffer(): ReactElement {
  return (
    <section className="card rate-sheet-offer" aria-label="Start from a rate sheet">
      <div className="actions">
        <p>
          <strong>No file of past loans?</strong> Make a page from your rates.
        </p>
        <button type="button" className="primary" onClick={start}>
          I have a rate sheet
        </button>
        <OpenProducts />
      </div>
      <Activity of="openProducts" />
    </section>
  );
}
