import type { ReactElement } from 'react';
import { onlyFor } from '../../core/offer/priced';
import { Stressed } from '../components/Stressed';
import { Apply } from '../result/next/links';
import { useSettings } from '../settings';
import { OwnWords, useTranslation } from './OwnWords';
import type { LenderResult, ShownOffer } from './work-out';
import { cardCosts, gapSentences, priceSentence, tierSentence } from './written';

export type Props = LenderResult & { offer: ShownOffer };

/** Whether this is the leading product, and nothing is left to do but apply. */
export const isReady = ({ offer, offers }: Props): boolean =>
  offer === offers[0] && offer.fit !== 'does_not_meet' && offer.doubts.length === 0;

/** Every product has one, whatever its fit: Regulation B lets no lender discourage an application. */
export function ApplyFor(props: Props): ReactElement | null {
  const { sheet, product } = props.offer.priced;
  const sitesLink = useSettings((settings) => settings.applyUrl);
  const href = useTranslation(sheet, product.applyUrl ?? '', 'url') ?? product.applyUrl ?? sitesLink;
  if (!href) return null;
  return (
    <Apply href={href} isMain={isReady(props)}>
      <span className="visually-hidden">
        : <OwnWords sheet={sheet} text={product.name} />
      </span>
    </Apply>
  );
}

/** One product, in few lines, so that the links of several fit a phone's first screen. */
export function OfferItem(props: Props): ReactElement {
  const { offer, lenderWords } = props;
  const { sheet, product } = offer.priced;
  const price = priceSentence(props, offer);
  const reason = isReady(props) ? tierSentence(props, offer) : gapSentences(props, offer);
  const whom = onlyFor(offer.priced);
  return (
    <div className={`offer ${offer.fit}`}>
      <h2>
        <OwnWords sheet={sheet} text={product.name} />
      </h2>
      <p className="fit">{lenderWords.offers.fits[offer.fit]}</p>
      {!isReady(props) && <ApplyFor {...props} />}
      {whom && <p>{lenderWords.offers.only[whom]}</p>}
      {reason && <p className="reason">{reason}</p>}
      {price && (
        <p className="price">
          <Stressed text={price} /> {cardCosts(props, offer)}
        </p>
      )}
    </div>
  );
}
