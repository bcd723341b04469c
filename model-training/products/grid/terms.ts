import type { Term } from '../../../src/core/rate-sheet/grid';
import { fault, mention, type Cell } from './cells/cell';
import { impliedUnit, inMonths, readTerm, type TimeUnit } from './cells/terms';
import type { Keys } from './fields';

interface Span {
  low?: number;
  high: number;
  cell: Cell;
}

const NOT_A_TERM =
  'is not a term, or a limit that is known here. Write it like "60 months", "37-60" or "5 years", or remove its row or column';

function spans(cells: Cell[], headingUnit: TimeUnit | undefined): Span[] {
  const written = cells.map((cell) => {
    const term = readTerm(cell);
    if (!term) throw fault(cell, NOT_A_TERM);
    return term;
  });
  const unit = headingUnit ?? impliedUnit(written);
  return written.map((term, at) => ({ ...inMonths(cells[at], term, unit), cell: cells[at] }));
}

/** Joins the cells under "Min term" and "Max term" into ranges. */
function joined({ minTerm, maxTerm = [] }: Keys): Cell[] {
  return maxTerm.map((cell, at) => {
    const from = minTerm?.[at];
    if (!from?.text) return cell;
    if (Number(readTerm(from)?.high) > Number(readTerm(cell)?.high))
      throw fault(from, `is longer than ${mention(cell)}. Correct one of them`);
    return { ...cell, plain: `${from.plain}-${cell.plain}` };
  });
}

/** The terms in order, and the term of each line of prices. */
export function readTerms(keys: Keys, headingUnit: TimeUnit | undefined): { terms: Term[]; byLine: Term[] } {
  const written = spans(keys.term ?? joined(keys), headingUnit);
  const terms: Term[] = [];
  let before: Span | undefined;
  for (const span of [...written].sort((a, b) => a.high - b.high)) {
    if (before && span.low === before.low && span.high === before.high) continue;
    if (before && (span.low ?? span.high) <= before.high)
      throw fault(
        span.cell,
        `overlaps ${mention(before.cell)}: a term of ${before.high} months is in both. Change one of them`,
      );
    terms.push({ from: before ? before.high + 1 : (span.low ?? 1), to: span.high, limits: {} });
    before = span;
  }
  return { terms, byLine: written.flatMap(({ high }) => terms.filter(({ to }) => to === high)) };
}
