import type { ReactElement } from 'react';
import { SAFE_LINK } from '../../core/links';
import { closingSentences } from '../../core/offer/gap-words';
import { findOffer } from '../../core/offer/offer';
import { placeToChange } from '../answers/steps';
import { Link } from '../components/Link';
import { Stressed } from '../components/Stressed';
import { Apply } from '../result/NextSteps';
import { TakeOver } from '../result/TakeOver';
import { knockOns } from '../result/written';
import { useSettings } from '../settings';
import { OwnWords, useTranslation } from './OwnWords';
import type { LenderResult, ShownOffer } from './work-out';
import { gapSentences, priceNotes, priceSentence, writer } from './written';

type Props = LenderResult & { offer: ShownOffer };

/** Every product has one, whatever its fit: Regulation B lets no lender discourage an application. */
function ApplyFor({ offer: { priced, fit } }: Props): ReactElement | null {
  const { sheet, product } = priced;
  const sitesLink = useSettings((settings) => settings.applyUrl);
  const translated = useTranslation(sheet, product.applyUrl ?? '');
  const href = translated && SAFE_LINK.test(translated) ? translated : (product.applyUrl ?? sitesLink);
  if (!href) return null;
  return (
    <Apply href={href} isMain={fit !== 'does_not_meet'}>
      <span className="visually-hidden">
        : <OwnWords sheet={sheet} text={product.name} />
      </span>
    </Apply>
  );
}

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
        const price = priceSentence(result, findOffer(priced, values));
        return (
          <li key={advice}>
            <p>
              <strong>{i === 0 ? words.close : words.or}</strong> {advice} {knockOns(result, changes, values)}
            </p>
            {price && <p className="small">{`${words.then} ${price.replaceAll('*', '')}`}</p>}
            <TakeOver {...result} edits={changes} name={advice} />
          </li>
        );
      })}
    </ol>
  );
}

/** One product: whether the person appears to meet its guidelines, and its price, or the gap and what closes it. */
export function OfferItem(props: Props): ReactElement {
  const { offer, lenderWords } = props;
  const { fit, price } = offer;
  const { sheet, product } = offer.priced;
  const words = lenderWords.offers;
  const sentence = priceSentence(props, offer);
  const notes = sentence && price && priceNotes(props, price);
  return (
    <li className={`offer ${fit}`}>
      <header>
        <h2>
          <OwnWords sheet={sheet} text={product.name} />
        </h2>
        <ApplyFor {...props} />
      </header>
      <p className="fit">{words.fits[fit]}</p>
      {offer.gaps.length > 0 && <p className="gaps">{gapSentences(props, offer)}</p>}
      {sentence && (
        <p className="price">
          <Stressed text={sentence} />
        </p>
      )}
      {notes && <p className="small">{notes}</p>}
      <Doubts {...props} />
      <Closings {...props} />
      {product.membership && (
        <p className="small">
          {words.membership} <OwnWords sheet={sheet} text={product.membership} />
        </p>
      )}
    </li>
  );
}
