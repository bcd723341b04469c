import type { Cell, TableData } from '../../../../src/core/describe/blocks';
import { HIGHEST_SCORE, LONGEST_TERM, LOWEST_SCORE } from '../../../../src/core/rate-sheet/grid';
import type { Grid, Limits, Term, Tier } from '../../../../src/core/rate-sheet/grid';
import { LIMIT_NAMES, LIMITS, limitText } from '../draft/limits';

function scoreRange([low, high]: [number, number]): string {
  if (high === HIGHEST_SCORE) return low === LOWEST_SCORE ? 'Any score' : `${low} and up`;
  return low === LOWEST_SCORE ? `${high} or less` : `${low} to ${high}`;
}

function tierText({ name, scores, unscored }: Tier): string {
  const range = scores ? scoreRange(scores) + (unscored ? ', or none' : '') : 'No score';
  return name ? `${name}: ${range}` : range;
}

/** A term takes the first row that reaches it, so each starts where the one before ends. */
function termText({ from, to }: Term, before?: Term): string {
  const first = before ? before.to + 1 : from;
  if (to === LONGEST_TERM) return first === 1 ? 'Any term' : `${first} months or more`;
  if (first === to) return `${to} months`;
  return first === 1 ? `Up to ${to} months` : `${first} to ${to} months`;
}

function rateCell(rate: number | null): Cell {
  if (rate === null) return { show: 'Not offered', values: [null] };
  const show = rate.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 4 });
  return { show: `${show}%`, values: [rate] };
}

/** The rates by tier, from the best down, and by term. */
export const ratesTable = ({ tiers, terms, rates }: Grid): TableData => ({
  name: 'How it was read',
  columns: ['Credit score', ...terms.map((term, i) => termText(term, terms[i - 1]))],
  rows: tiers.map((tier, i) => [tierText(tier), ...rates[i].map(rateCell)]).reverse(),
});

/** A row for each tier or term that has limits of its own. */
export function limitsTable({ tiers, terms }: Grid): TableData {
  const all: [string, Limits][] = [
    ...tiers.map((tier): [string, Limits] => [tierText(tier), tier.limits]).reverse(),
    ...terms.map((term, i): [string, Limits] => [termText(term, terms[i - 1]), term.limits]),
  ];
  const limited = all.filter(([, limits]) => LIMIT_NAMES.some((name) => limits[name] !== undefined));
  const names = LIMIT_NAMES.filter((name) => limited.some(([, limits]) => limits[name] !== undefined));
  return {
    name: 'Limits in the grid',
    columns: ['Tier or term', ...names.map((name) => LIMITS[name].label)],
    rows: limited.map(([text, limits]) => [
      text,
      ...names.map((name) => (limits[name] === undefined ? '' : limitText(name, limits[name]))),
    ]),
  };
}
