import type { ReactElement } from 'react';
import { closingSentences } from '../../core/offer/gap-words';
import { findOffer } from '../../core/offer/offer';
import { placeToChange } from '../answers/steps';
import { Link } from '../components/Link';
import { TakeOver } from '../result/TakeOver';
import { knockOns } from '../result/written';
import type { Props } from './OfferItem';
import { OwnWords } from './OwnWords';
import { plainPrice, priceNotes, writer } from './written';

function Doubts({ offer, scorer: { check }, example, lenderWords }: Props): ReactElement | null {
  if (offer.doubts.length === 0) return null;
  return (
    <p className="to-settle">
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

function Closings({ offer: { priced, fit, closings }, ...result }: Props): ReactElement | null {
  const words = result.lenderWords.offers;
  if (fit !== 'does_not_meet') return null;
  if (closings.length === 0) return <p className="small">{words.noClosing}</p>;
  return (
    <ol className="closings">
      {closings.map((closing, i) => {
        const { changes, values } = closing;
        const advice = closingSentences(priced.check, closing, writer(result));
        const price = plainPrice(result, findOffer(priced, values));
        return (
          <li key={advice}>
            <p>
              <strong>{i === 0 ? words.close : words.or}</strong> {advice} {knockOns(result, changes, values)}
            </p>
            {price && <p className="small">{`${words.then} ${price}`}</p>}
            <TakeOver {...result} edits={changes} name={advice} />
          </li>
        );
      })}
    </ol>
  );
}

/** What a product's price holds, and what would settle a doubt or close a gap. */
export function OfferDetails(props: Props): ReactElement | null {
  const { offer, offers, lenderWords } = props;
  const { fit, price, doubts } = offer;
  const { sheet, product } = offer.priced;
  const notes = fit !== 'does_not_meet' && price && priceNotes(props, price);
  if (!notes && !product.membership && fit === 'meets' && doubts.length === 0) return null;
  return (
    <div className="offer-details">
      {offers.length > 1 && (
        <h3>
          <OwnWords sheet={sheet} text={product.name} />
        </h3>
      )}
      <Doubts {...props} />
      <Closings {...props} />
      {notes && <p className="small">{notes}</p>}
      {product.membership && (
        <p className="small">
          {lenderWords.offers.membership} <OwnWords sheet={sheet} text={product.membership} />
        </p>
      )}
    </div>
  );
}
