import type { ReactElement } from 'react';
import type { Closing } from '../../core/offer/closing';
import { closingSentences } from '../../core/offer/gap-words';
import { findOffer } from '../../core/offer/offer';
import { placeToChange } from '../answers/steps';
import { Link } from '../components/Link';
import { Fold } from '../result/Fold';
import { TakeOver } from '../result/TakeOver';
import { knockOns } from '../result/written';
import type { Props } from './OfferItem';
import { OwnWords } from './OwnWords';
import type { LenderResult } from './work-out';
import { plainPrice, priceNotes, writer } from './written';

export function Doubts({ offer, scorer: { check }, example, lenderWords }: Props): ReactElement | null {
  if (offer.doubts.length === 0) return null;
  return (
    <p className="settle">
      {lenderWords.offers.settle}
      {offer.doubts.map((question) => {
        const { label } = check.questions[question];
        return (
          <span key={question}>
            {' '}
            {example ? label : <Link to={placeToChange(check, question)}>{label}</Link>}
          </span>
        );
      })}
    </p>
  );
}

/** A change that would close the gap, and the price that it would bring. */
export function ClosingGap({
  closing,
  offer: { priced },
  ...result
}: Props & { closing: Closing }): ReactElement {
  const { changes, values } = closing;
  const advice = closingSentences(priced.check, closing, writer(result));
  const price = plainPrice(result, findOffer(priced, values));
  return (
    <div className="closing-gap">
      <p>
        <strong>{advice}</strong> {knockOns(result, changes, values)}{' '}
        {price && `${result.lenderWords.offers.then} ${price}`}
      </p>
      <TakeOver {...result} edits={changes} name={advice} />
    </div>
  );
}

/** What each price holds, and the ways to settle a doubt or close a gap that the best step has not given. */
export function OfferDetails(result: LenderResult): ReactElement | null {
  const details = result.offers.flatMap((offer, i) => {
    const { fit, price, priced } = offer;
    const notes = fit !== 'does_not_meet' && price && priceNotes(result, price);
    const closings = offer.closings.slice(i === 0 ? 1 : 0);
    const hasDoubts = i > 0 && offer.doubts.length > 0;
    if (!notes && !hasDoubts && closings.length === 0) return [];
    return (
      <div key={i}>
        <h3>
          <OwnWords sheet={priced.sheet} text={priced.product.name} />
        </h3>
        {hasDoubts && <Doubts {...result} offer={offer} />}
        {closings.length > 0 && <p>{result.lenderWords.offers.close}</p>}
        {closings.map((closing, k) => (
          <ClosingGap key={k} {...result} offer={offer} closing={closing} />
        ))}
        {notes && <p>{notes}</p>}
      </div>
    );
  });
  if (details.length === 0) return null;
  return (
    <Fold title={result.lenderWords.offers.details} className="offer-details" roomy printed>
      <div>{details}</div>
    </Fold>
  );
}
