import type { ReactElement } from 'react';
import { placeInGrid } from '../../core/offer/guidelines';
import type { Offer } from '../../core/offer/offer';
import type { Sheet } from '../../core/rate-sheet/sheet';
import type { FormCheck } from '../../core/score/check-file';
import { generalSteps } from '../result/next/advice';
import { Step } from '../result/next/NextSteps';
import { Closing } from '../result/Onward';
import { Awaited, Chance, PageHeading } from '../result/ResultPage';
import type { Loaded } from '../use-loaded';
import { Disclosures } from './Disclosures';
import { OfferDetails } from './OfferDetails';
import { OfferItem } from './OfferItem';
import { useTranslation } from './OwnWords';
import { Terms } from './Terms';
import type { OfferWords } from './words';
import type { LenderResult } from './work-out';

function Offers(result: LenderResult): ReactElement {
  if (result.offers.length === 0) return <p className="callout">{result.lenderWords.offers.none}</p>;
  return (
    <ul>
      {result.offers.map((offer) => (
        <OfferItem key={offer.priced.product.id} {...result} offer={offer} />
      ))}
    </ul>
  );
}

/** Says whose price the chance goes by, where that is not plain. */
function PricedAs({ lead, offers, lenderWords }: LenderResult & { lead: Offer }): ReactElement | null {
  const { sheet, product } = lead.priced;
  const words = lenderWords.offers;
  const name = useTranslation(sheet, product.name) ?? product.name;
  const isUnpriced = sheet.deal.amount && placeInGrid(lead.priced, lead.values).rate === undefined;
  const sentences = [offers.length > 1 && words.pricedAs(name), isUnpriced && words.unpriced].filter(Boolean);
  return sentences.length > 0 ? <p className="priced-as small">{sentences.join(' ')}</p> : null;
}

function WithChance(result: LenderResult): ReactElement {
  const lead = result.offers.at(0);
  const heading = (
    <>
      <h2>{result.words.headline.heading}</h2>
      {lead && <PricedAs {...result} lead={lead} />}
    </>
  );
  return <Chance value={result} heading={heading} />;
}

/** With no chance there are no plans, but a person still has rights. */
function WithoutChance(result: LenderResult): ReactElement {
  return (
    <Closing {...result}>
      {generalSteps(result.scorer.check, result.words).map((step) => (
        <Step key={step.title} {...step} open={false} printed />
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
      <div className="products">
        <section className="card offers">
          <PageHeading title={check.declaration.title}>{words.heading}</PageHeading>
          <Awaited {...loading}>{result && <Offers {...result} />}</Awaited>
          {result?.offers.map((offer) => (
            <OfferDetails key={offer.priced.product.id} {...result} offer={offer} />
          ))}
          {result && <Disclosures {...result} sheet={sheet} />}
        </section>
        {result && lead && <Terms {...result} lead={lead} />}
      </div>
      {result && <Rest {...result} />}
    </>
  );
}
