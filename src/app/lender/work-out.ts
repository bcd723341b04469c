import type { Percents } from '../../core/answer/answers';
import type { Values } from '../../core/declare/check';
import { inSlices } from '../../core/give-way';
import { searchClosings, type Closing } from '../../core/offer/closing';
import {
  withinOffer,
  withoutAssumedRates,
  withoutPrices,
  withoutShopping,
} from '../../core/offer/lenders-check';
import { bestFitFirst, findOffers, type Offer } from '../../core/offer/offer';
import { priceProducts, productKind } from '../../core/offer/priced';
import type { TrainedCheck } from '../../core/score/check-file';
import { createScorer, type Predict } from '../../core/score/scorer';
import { workOut, type Result, type WorkedOut } from '../result/result';
import type { Settings } from '../settings';
import type { LenderWords } from '../words/catalog';
import type { OfferWords } from './words';

export type ShownOffer = Offer & { closings: Closing[] };

/** What every part of a lender's page draws on. */
export interface LenderResult extends Result, Pick<Settings, 'locale' | 'currency'> {
  /** The chance, the figures and the plans go by the price of the first. */
  offers: ShownOffer[];
  lenderWords: LenderWords;
}

function withLendersPrices(
  check: TrainedCheck,
  lead: ShownOffer | undefined,
  words: OfferWords,
): TrainedCheck {
  if (lead) return withinOffer(lead, lead.fit !== 'does_not_meet' || lead.closings.length > 0, words.limit);
  // A lender's own model has its own prices, unless a sheet takes their place.
  return check.lender?.chance === 'own' && !check.lender.sheet ? check : withoutPrices(check);
}

function checkOnPage(check: TrainedCheck, lead: ShownOffer | undefined, words: OfferWords): TrainedCheck {
  const priced = withoutShopping(withLendersPrices(check, lead, words));
  return check.lender?.chance === 'own' ? priced : withoutAssumedRates(priced, words.typicalRate);
}

export async function workOutForLender(
  { check, predict }: { check: TrainedCheck; predict: Predict },
  maxRisk: number | undefined,
  values: Values,
  percents: Percents,
  words: OfferWords,
): Promise<WorkedOut & Pick<LenderResult, 'offers' | 'isRough'>> {
  const offers: ShownOffer[] = [];
  for (const offer of bestFitFirst(findOffers(priceProducts(check), values)))
    offers.push({ ...offer, closings: await inSlices(searchClosings(offer, percents)) });
  const lead = offers.at(0);
  const scorer = createScorer(checkOnPage(check, lead, words), predict, maxRisk);
  const isRough = lead?.priced.sheet.kind?.rough.includes(productKind(lead.priced));
  return { offers, isRough, ...(await workOut(scorer, lead?.values ?? values, percents)) };
}
