import type { ReactElement } from 'react';
import { onlyFor } from '../../core/offer/priced';
import { Stressed } from '../components/Stressed';
import { Apply } from '../result/next/links';
import { useSettings } from '../settings';
import { OwnWords, useTranslation } from './OwnWords';
import type { LenderResult, ShownOffer } from './work-out';
import { gapSentences, priceSentence } from './written';

export type Props = LenderResult & { offer: ShownOffer };

/** Every product has one, whatever its fit: Regulation B lets no lender discourage an application. */
function ApplyFor({ offer: { priced, fit } }: Props): ReactElement | null {
  const { sheet, product } = priced;
  const sitesLink = useSettings((settings) => settings.applyUrl);
  const href = useTranslation(sheet, product.applyUrl ?? '', 'url') ?? product.applyUrl ?? sitesLink;
  if (!href) return null;
  return (
    <Apply href={href} isMain={fit !== 'does_not_meet'}>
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
  const whom = onlyFor(offer.priced);
  return (
    <li className={`offer ${offer.fit}`}>
      <h2>
        <OwnWords sheet={sheet} text={product.name} />
      </h2>
      <p className="fit">{lenderWords.offers.fits[offer.fit]}</p>
      <ApplyFor {...props} />
      {whom && <p>{lenderWords.offers.only[whom]}</p>}
      {offer.gaps.length > 0 && <p className="gaps">{gapSentences(props, offer)}</p>}
      {price && (
        <p className="price">
          <Stressed text={price} />
        </p>
      )}
    </li>
  );
}
