import { HIGHEST_SCORE, LONGEST_TERM, LOWEST_SCORE } from '../../../src/core/rate-sheet/grid';
import type { Grid, Term, Tier } from '../../../src/core/rate-sheet/grid';
import { address, fault, GridError, mention, ONE_GRID_EACH, type Cell } from './cells/cell';
import { readRates } from './cells/rates';
import { timeUnits, type TimeUnit } from './cells/terms';
import { effectiveDate } from './effective-date';
import { hasTerms, hasTiers, sortFields, type SortedAxis } from './fields';
import { findLayout } from './layout';
import { withoutNotes, wording } from './notes';
import { placeLimits } from './place-limits';
import { withoutRemarks } from './remarks';
import { newSheet, type Sheet } from './sheet';
import { readTerms } from './terms';
import { readTiers } from './tiers';

export { GridError };

export interface GridReading {
  grid: Grid;
  /** Of each rate, by tier and then by term, such as "D9". */
  addresses: string[][];
  /** Whether a heading or a title calls the prices APR. */
  calledApr: boolean;
  /** As YYYY-MM-DD, if a title or a note gives it. */
  effective?: string;
  /** Titles and footnotes that were not read, each after its address. */
  passedOver: string[];
}

const APR = /(?<![a-z])aprs?\b|annual percentage rate/;
const APRIL = /\bapr[-. ]+(\d{4}|\d\d?(st|nd|rd|th)?(,|$| \d{4}))|\d-apr-\d/;

/** The tiers or the terms, and which of them a price is for. */
interface Lookup<Item> {
  all: Item[];
  of(price: Cell): Item;
}

function lookup<Item>(all: Item[], byLine: Item[], { direction, prices }: SortedAxis): Lookup<Item> {
  const items = new Map(prices.map(([first], at) => [first[direction], byLine[at]]));
  return { all, of: (price) => items.get(price[direction]) as Item };
}

const only = <Item>(item: Item): Lookup<Item> => ({ all: [item], of: () => item });

function tierLookup(axis: SortedAxis | undefined): Lookup<Tier> {
  if (!axis) return only({ scores: [LOWEST_SCORE, HIGHEST_SCORE], unscored: true, limits: {} });
  const { tiers, byLine } = readTiers(axis.keys, axis.prices.length);
  return lookup(tiers, byLine, axis);
}

function termLookup(axis: SortedAxis | undefined, sheet: Sheet): Lookup<Term> {
  if (!axis) return only({ from: 1, to: LONGEST_TERM, limits: {} });
  const { terms, byLine } = readTerms(axis.keys, unitInHeadings(sheet, axis.keys.term ? 'term' : 'maxTerm'));
  return lookup(terms, byLine, axis);
}

function unitInHeadings(sheet: Sheet, role: 'term' | 'maxTerm'): TimeUnit | undefined {
  const headings = sheet.row.flat().filter(({ roles }) => roles.includes(role));
  const units = timeUnits(headings.map(({ plain }) => plain).join(' '));
  return units.length === 1 ? units[0] : undefined;
}

function secondPrice(first: Cell, second: Cell): GridError {
  const cutInTwo = first.row === second.row && /^\d+,\d+%?$/.test(`${first.plain},${second.plain}`);
  const remedy = cutInTwo ? 'Put quotes around numbers that have commas' : ONE_GRID_EACH;
  return fault(second, `is for the same scores and term as ${mention(first)}. ${remedy}`);
}

/** The one cell for each tier and term. */
function arrange(prices: Cell[], tiers: Lookup<Tier>, terms: Lookup<Term>): Cell[][] {
  return tiers.all.map((tier) => {
    const ofTier = prices.filter((price) => tiers.of(price) === tier);
    return terms.all.map((term) => {
      const [price, second] = ofTier.filter((price) => terms.of(price) === term);
      if (second) throw secondPrice(price, second);
      if (!price)
        throw fault(
          ofTier[0],
          `is in a tier that has no rate for ${term.to} months. Add one, or N/A if it is not offered`,
        );
      return price;
    });
  });
}

/** Reads a lender's grid from the rows of its sheet. Throws a `GridError` rather than guess. */
export function readGrid(rows: string[][]): GridReading {
  const { sheet: rest, remarks } = withoutRemarks(newSheet(rows));
  const { sheet, notes } = withoutNotes(rest);
  const layout = findLayout(sheet, notes);
  const axes = sortFields(layout.rows, layout.columns);
  const tiers = tierLookup(axes.find(hasTiers));
  const terms = termLookup(axes.find(hasTerms), sheet);
  const prices = layout.rows.prices.flat();
  const rates = readRates(prices);
  if (prices.length > 1 && !axes.some((axis) => hasTiers(axis) || hasTerms(axis)))
    throw fault(prices[0], 'has no scores or term. Add them beside or above each rate');
  const cells = arrange(prices, tiers, terms);

  for (const axis of axes) {
    const byTier = axis.prices.map(([price]) => tiers.of(price));
    const byTerm = axis.prices.map(([price]) => terms.of(price));
    const termChoices = hasTiers(axis) ? [byTier, byTerm] : [byTerm];
    const choices = hasTerms(axis) ? termChoices : [byTier];
    for (const line of axis.limits) placeLimits(line, choices);
  }

  const unread = [...notes, ...remarks, ...layout.strays.map((cell) => [cell])].sort(
    ([a], [b]) => a.row - b.row,
  );
  const effective = effectiveDate(unread.map(wording));
  // A footnote that speaks of the APR may well be telling it apart from the rates above.
  const titles = notes.filter(([{ row }]) => row < prices[0].row);
  const described = [...titles, ...sheet.row].flat();
  return {
    grid: {
      tiers: tiers.all,
      terms: terms.all,
      rates: cells.map((ofTier) => ofTier.map((cell) => rates.get(cell) ?? null)),
    },
    addresses: cells.map((ofTier) => ofTier.map(address)),
    calledApr: described.some(({ plain }) => APR.test(plain.replace(APRIL, ''))),
    ...(effective && { effective }),
    passedOver: unread.map((note) => `${address(note[0])}: ${wording(note)}`),
  };
}
