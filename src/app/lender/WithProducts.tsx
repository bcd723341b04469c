import { useState, type MouseEvent, type ReactElement } from 'react';
import { placeInGrid } from '../../core/offer/guidelines';
import type { Offer } from '../../core/offer/offer';
import type { Sheet } from '../../core/rate-sheet/sheet';
import type { FormCheck } from '../../core/score/check-file';
import { generalSteps } from '../result/next/advice';
import { Step } from '../result/next/NextSteps';
import { Closing } from '../result/Onward';
import { Awaited, Chance, PageHeading } from '../result/ResultPage';
import type { Loaded } from '../use-loaded';
import { BestStep } from './BestStep';
import { Disclosures } from './Disclosures';
import { OfferDetails } from './OfferDetails';
import { OfferItem } from './OfferItem';
import { useTranslation } from './OwnWords';
import { Terms } from './Terms';
import type { OfferWords } from './words';
import type { LenderResult } from './work-out';

/** Says whose price the chance goes by, where that is not plain. */
function PricedAs({ lead, offers, lenderWords }: LenderResult & { lead: Offer }): ReactElement | null {
  const { sheet, product } = lead.priced;
  const words = lenderWords.offers;
  const name = useTranslation(sheet, product.name) ?? product.name;
  const isUnpriced = sheet.deal.amount && placeInGrid(lead.priced, lead.values).rate === undefined;
  const sentences = [offers.length > 1 && words.pricedAs(name), isUnpriced && words.unpriced].filter(Boolean);
  return sentences.length > 0 ? <p className="priced-as small">{sentences.join(' ')}</p> : null;
}

/** The chance takes second place, so a phone shows its reasons, plans and what-if only when asked. */
function WithChance(result: LenderResult): ReactElement {
  const [unfolded, setUnfolded] = useState(false);
  const lead = result.offers.at(0);
  const heading = (
    <>
      <h2>{result.words.headline.heading}</h2>
      {lead && <PricedAs {...result} lead={lead} />}
    </>
  );
  function unfold({ currentTarget }: MouseEvent): void {
    setUnfolded(true);
    // The button goes, and must not take the focus with it.
    currentTarget.parentElement?.focus({ preventScroll: true });
  }
  return (
    <div className={unfolded ? 'second' : 'second brief'} tabIndex={-1}>
      <button type="button" className="unfold" onClick={unfold}>
        {result.lenderWords.offers.aboutChance}
      </button>
      <Chance value={result} heading={heading} />
    </div>
  );
}

/** With no chance there are no plans, but a person still has rights. */
function WithoutChance(result: LenderResult): ReactElement {
  return (
    <Closing {...result}>
      {generalSteps(result.scorer.check, result.words).map((step) => (
        <Step key={step.title} {...step} printed />
      ))}
    </Closing>
  );
}

interface Props extends Loaded<LenderResult> {
  check: FormCheck;
  sheet: Sheet;
  words: OfferWords;
}

/** The lender's products that are for this person, their terms, and then the chance, if it shows one. */
export function WithProducts({ value: result, check, sheet, words, ...loading }: Props): ReactElement {
  const lead = result?.offers.at(0);
  const Rest = check.lender?.chance === 'none' ? WithoutChance : WithChance;
  return (
    <>
      <div className="card summary offers">
        <section>
          <PageHeading title={check.declaration.title}>{words.heading}</PageHeading>
          <Awaited {...loading}>
            {result && (lead ? <OfferItem {...result} offer={lead} /> : <p>{words.none}</p>)}
          </Awaited>
        </section>
        {result && lead && (
          <div className="glance">
            <BestStep {...result} offer={lead} />
            {result.offers.slice(1).map((offer) => (
              <OfferItem key={offer.priced.product.id} {...result} offer={offer} />
            ))}
          </div>
        )}
        {result && <Disclosures {...result} sheet={sheet} />}
        {result && <OfferDetails {...result} />}
      </div>
      {result && lead && <Terms {...result} lead={lead} />}
      {result && <Rest {...result} />}
    </>
  );
}
