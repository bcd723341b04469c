import type { ReactElement } from 'react';
import type { RateSheet } from '../../products/rate-sheet';
import { reviewRateSheet } from '../../products/review';
import { Concerns } from '../components/Concerns';

/** What `ownodds review` says of the products file, with names in the place of ids that nobody here has seen. */
export function Review({ rateSheet }: { rateSheet: RateSheet }): ReactElement {
  const products = rateSheet.products.map((read) => ({
    ...read,
    product: { ...read.product, id: read.product.name },
  }));
  return <Concerns concerns={reviewRateSheet({ ...rateSheet, products }, new Date())} />;
}
