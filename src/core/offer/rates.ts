/** Finds an applicant's place in a grid. */
import type { LookupTable } from '../declare/declaration';
import { LOWEST_SCORE, type Grid, type Limits, type Term, type Tier } from '../rate-sheet/grid';
import { NO_SCORE } from '../rate-sheet/sheet';

/** Each part is absent where the grid has none for this score or term. */
export interface Place {
  tier?: Tier;
  term?: Term;
  /** In percent. */
  rate?: number;
}

function isInTier({ scores, unscored }: Tier, score: number): boolean {
  if (score === NO_SCORE) return unscored === true;
  return scores !== undefined && score >= scores[0] && score < scores[1] + 1;
}

/** A term between two rows takes the longer. */
export function findPlace({ tiers, terms, rates }: Grid, score: number, months: number): Place {
  const row = tiers.findIndex((tier) => isInTier(tier, score));
  const column = months < terms[0].from ? -1 : terms.findIndex(({ to }) => months <= to);
  return { tier: tiers[row], term: terms[column], rate: rates[row]?.[column] ?? undefined };
}

/** The lowest score of each stretch over which the grid and these limits treat all scores alike. */
export function scoreSteps({ tiers, terms }: Grid, limits: Limits = {}): number[] {
  const edges = tiers.flatMap(({ scores }) => (scores ? [scores[0], scores[1] + 1] : []));
  const minimums = [limits, ...[...tiers, ...terms].map((each) => each.limits)].flatMap(
    ({ minScore }) => minScore ?? [],
  );
  return [...new Set([LOWEST_SCORE, ...edges, ...minimums])].sort((a, b) => a - b);
}

/**
 * The grid as a table for formulas. Where nothing is offered it has the highest rate: with none, a payment would be
 * unknown and so count for nothing, and a worse score would get a better chance.
 */
export function rateTable(id: string, grid: Grid): LookupTable {
  const highest = Math.max(...grid.rates.flat().map((rate) => rate ?? 0));
  const ends = grid.terms.map(({ to }) => to);
  const columns = [...ends, Math.max(...ends) + 1];
  const row = (score: number): LookupTable['rows'][number] => [
    score,
    ...columns.map((months) => findPlace(grid, score, months).rate ?? highest),
  ];
  return {
    id,
    name: id,
    by: [
      { name: 'Credit score', read: 'from' },
      { name: 'Term in months', read: 'upTo' },
    ],
    columns,
    rows: [NO_SCORE, ...scoreSteps(grid)].map(row),
    source: 'The lender’s rate sheet.',
    asOf: '',
  };
}
