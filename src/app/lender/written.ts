/** An offer, written out. */
import type { Values } from '../../core/declare/check';
import { gapSentence, type Writer } from '../../core/offer/gap-words';
import { placeInGrid } from '../../core/offer/guidelines';
import { findOffer, type Offer } from '../../core/offer/offer';
import type { Price, Repayment } from '../../core/offer/price';
import { sayOnPage } from '../result/plans/plan-text';
import type { LenderResult } from './work-out';

export const writer = (result: LenderResult): Writer => ({
  words: result.lenderWords.gaps,
  amount: result.formatter.amount,
  say: sayOnPage(result),
});

const inLocale = ({ locale }: LenderResult, value: number, options: Intl.NumberFormatOptions): string =>
  value.toLocaleString(locale, { numberingSystem: 'latn', ...options });

/** A lender's payment is exact, so it keeps its cents. */
export const inCents = (result: LenderResult, amount: number): string =>
  inLocale(result, amount, {
    style: 'currency',
    currency: result.currency ?? 'USD',
    currencyDisplay: 'narrowSymbol',
  });

/** And its rate keeps every digit. */
export const asRate = (result: LenderResult, percent: number): string =>
  inLocale(result, percent / 100, { style: 'percent', maximumFractionDigits: 3 });

export function loanText(
  { formatter, lenderWords }: LenderResult,
  { amount, down }: Pick<Repayment, 'amount' | 'down'>,
): string {
  const words = lenderWords.offers;
  const loan = formatter.amount(amount, 'money');
  return down === undefined ? words.on(loan) : words.withDown(loan, formatter.amount(down, 'money'));
}

/** The APR, and with any payment the terms that Regulation Z wants beside it. Empty where there is a gap. */
export function priceSentence(result: LenderResult, { priced, fit, price, aprs }: Offer): string {
  const words = result.lenderWords.offers;
  const [low, high] = aprs?.map((apr) => asRate(result, apr)) ?? [];
  if (low) return high ? words.aprs(low, high) : words.apr(low);
  if (!price || fit === 'does_not_meet') return '';
  const { loan } = price;
  const apr = asRate(result, price.apr);
  if (!loan) return priced.deal.amount ? words.apr(apr) : words.cardApr(apr);
  const term = result.formatter.amount(loan.term, 'months');
  const sentence = words.loan(apr, inCents(result, loan.payment), term, loanText(result, loan));
  return loan.housing === undefined ? sentence : `${sentence} ${words.withoutTax}`;
}

export const plainPrice = (result: LenderResult, offer: Offer): string =>
  priceSentence(result, offer).replaceAll('*', '');

/** What a card costs even with no balance. */
export function cardCosts({ formatter, lenderWords }: LenderResult, { price }: Offer): string {
  const { yearlyFee, deposit } = price ?? {};
  const words = lenderWords.offers;
  const costs = [
    yearlyFee !== undefined && words.yearlyFee(formatter.amount(yearlyFee, 'money')),
    deposit && words.deposit(formatter.amount(deposit, 'money')),
  ];
  return costs.filter(Boolean).join(' ');
}

/** Why the rate is what it is, where it goes by the score. */
export function tierSentence({ lenderWords }: LenderResult, { priced, values }: Offer): string {
  const { scores, unscored } = placeInGrid(priced, values).tier ?? {};
  return scores && !unscored ? lenderWords.offers.tier(...scores) : '';
}

/** What else the price holds, or leaves out. */
export function priceNotes(result: LenderResult, { rate, apr, loan }: Price): string {
  const words = result.lenderWords.offers;
  const money = (amount: number): string => result.formatter.amount(amount, 'money');
  const notes = [
    apr !== rate && words.rate(asRate(result, rate)),
    loan?.fees && words.fees(money(loan.fees)),
    loan?.financed && words.financed(money(loan.financed)),
    loan?.isInsured && words.insured,
    loan?.housing && words.housing(money(loan.housing)),
  ];
  return notes.filter(Boolean).join(' ');
}

export const gapSentences = (result: LenderResult, offer: Offer): string =>
  offer.gaps.map((gap) => gapSentence(offer, gap, writer(result))).join(' ');

/** For plans and what-if: how the leading product would stand with other answers. */
export function offerSentences(result: LenderResult): ((values: Values) => string) | undefined {
  const lead = result.offers.at(0);
  if (!lead) return undefined;
  const words = result.lenderWords.offers;
  return (values) => {
    const offer = findOffer(lead.priced, values);
    const sentences = [
      words.then,
      words.fits[offer.fit],
      gapSentences(result, offer),
      plainPrice(result, offer),
    ];
    return sentences.filter(Boolean).join(' ');
  };
}
