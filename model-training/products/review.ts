/** What to mend in a rate sheet before it is published. */
import { withCommas } from '../../src/core/counts';
import { annualPercentageRate } from '../../src/core/declare/formula/loans';
import { phraseFor } from '../../src/core/declare/translation';
import { costsAt, feesOn } from '../../src/core/offer/price';
import { LONGEST_TERM, type Tier } from '../../src/core/rate-sheet/grid';
import { isOld, OLD_AFTER_DAYS } from '../../src/core/rate-sheet/sheet';
import type { Concern } from '../judge/review/review';
import { ownWords, type RateSheet, type ReadProduct } from './rate-sheet';

/** For a fee in dollars where no smallest loan is given. An assumption. */
const SMALL_LOAN = 1000;
/** For a fee where a row has no shortest term of its own. An assumption. */
const SHORT_TERM = 12;

const tierScores = ({ scores }: Tier): string => scores?.join(' to ') ?? 'no score';

function fallingRates({ product: { id, grid }, reading: { addresses } }: ReadProduct): string[] {
  const scored = grid.tiers.flatMap(({ scores }, tier) => (scores ? tier : []));
  return grid.terms.flatMap((_, term) => {
    const offered = scored.flatMap((tier) => {
      const rate = grid.rates[tier][term];
      return rate === null
        ? []
        : { rate, text: `${rate}% for ${tierScores(grid.tiers[tier])} (${addresses[tier][term]})` };
    });
    return offered.flatMap((lower, i) => {
      const higher = offered.at(i + 1);
      return higher && lower.rate < higher.rate ? `${id}: ${lower.text} is under ${higher.text}` : [];
    });
  });
}

/** A fee weighs most on the smallest and shortest loan that a cell allows. */
function highestApr({ product }: ReadProduct, tier: number, term: number): [number, string] {
  const { grid, limits } = product;
  const rate = grid.rates[tier][term] ?? 0;
  const all = [limits, grid.terms[term].limits, grid.tiers[tier].limits];
  const amount = Math.max(...all.map(({ minAmount }) => minAmount ?? 0)) || SMALL_LOAN;
  const fees = feesOn(amount, costsAt(product, { tier: grid.tiers[tier], term: grid.terms[term] }));
  if (fees === 0) return [rate, ''];
  const { from, to } = grid.terms[term];
  const first = term > 0 ? grid.terms[term - 1].to + 1 : from > 1 ? from : Math.min(SHORT_TERM, to);
  const months = Math.min(LONGEST_TERM, Math.max(first, ...all.map(({ minTerm }) => minTerm ?? 0)));
  const apr = 100 * annualPercentageRate(amount - fees, fees, rate / 100, months, 0, 0, 0);
  return [Number(apr.toFixed(2)), `, with the fee on $${withCommas(amount)} over ${months} months`];
}

function overCap(read: ReadProduct, cap: number): string[] {
  const { id, grid } = read.product;
  return grid.rates.flatMap((row, tier) =>
    row.flatMap((rate, term) => {
      const [apr, basis] = highestApr(read, tier, term);
      const address = read.reading.addresses[tier][term];
      return rate !== null && apr > cap ? `${id}: ${apr}% (${address})${basis} is over ${cap}%` : [];
    }),
  );
}

function untranslated(sheet: RateSheet): string[] {
  const phrases = sheet.translations?.es;
  if (!phrases || Object.keys(phrases).length === 0) return [];
  return ownWords(sheet).filter((sentence) => !phraseFor(phrases, sentence));
}

const CONCERNS: (Omit<Concern, 'items'> & { find(sheet: RateSheet, today: Date): string[] })[] = [
  {
    title: 'Products with no disclosure',
    find: ({ disclosure, products }) =>
      products.flatMap(({ product }) => (disclosure || product.disclosure ? [] : product.id)),
    remedy: {
      commandLine: 'Give "disclosure" the text that your counsel approved.',
      studio: 'Enter the text that your counsel approved, under Disclosure on Your page.',
    },
  },
  {
    title: 'An old effective date',
    find: ({ effective }, today) =>
      isOld(effective, today) ? [`${effective} is over ${OLD_AFTER_DAYS} days ago`] : [],
    remedy: {
      commandLine: 'Check the rates, and set "effective" to the day from which they hold.',
      studio: 'Paste today’s rates under Products, and set the effective date on Your page.',
    },
  },
  {
    title: 'Grids that give another effective date',
    find: ({ effective, products }) =>
      products.flatMap(({ product, reading }) =>
        reading.effective && reading.effective !== effective
          ? `${product.id}: its grid says ${reading.effective}, and the page will say ${effective}`
          : [],
      ),
    remedy: {
      commandLine: 'Use the grid of that date, or correct "effective".',
      studio: 'Paste the grid of that date under Products, or correct the effective date on Your page.',
    },
  },
  {
    title: 'Rates that fall as the score falls',
    find: ({ products }) => products.flatMap(fallingRates),
    remedy: { commandLine: 'Look for a slip in those cells.', studio: 'Look for a slip in those cells.' },
  },
  {
    title: 'APRs over your cap',
    find: ({ maxApr, products }) => (maxApr ? products.flatMap((read) => overCap(read, maxApr)) : []),
    remedy: {
      commandLine:
        'Lower the rate or the fee, raise limits.minAmount or limits.minTerm, or correct "maxApr".',
      studio:
        'Lower the rate or the fee, raise the smallest loan or the shortest term, or correct the highest APR.',
    },
  },
  {
    title: 'Your own words that have no Spanish',
    find: untranslated,
    remedy: {
      commandLine: 'Add each to translations.es. Until then the Spanish page shows it in English.',
      studio: 'Enter each under Spanish on Your page. Until then the Spanish page shows it in English.',
    },
  },
];

export const reviewRateSheet = (sheet: RateSheet, today: Date): Concern[] =>
  CONCERNS.map(({ find, ...concern }) => ({ ...concern, items: find(sheet, today) })).filter(
    ({ items }) => items.length > 0,
  );
