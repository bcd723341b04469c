import { HIGHEST_SCORE, LOWEST_SCORE, type Tier } from '../../../src/core/rate-sheet/grid';
import { fault, mention, type Cell } from './cells/cell';
import { isNoLimit } from './cells/limits';
import type { Range } from './cells/range';
import { isOuterEnd, readScores, type WrittenScores } from './cells/scores';
import type { Keys } from './fields';
import type { SheetCell } from './sheet';

interface WrittenTier extends WrittenScores {
  cell: Cell;
}

const NOT_SCORES =
  'is not a range of scores from 300 to 850, or a limit that is known here. Write it like 740+, 690-739, "below 600" or "no score"';

function requiredScores(cell: SheetCell): WrittenScores {
  const scores = cell.plain === 'none' || cell.kind === 'scores' ? readScores(cell) : undefined;
  if (!scores) throw fault(cell, NOT_SCORES);
  return scores;
}

function fromRange(cell: SheetCell): WrittenTier {
  if (cell.plain === '0') return { range: { low: LOWEST_SCORE }, cell };
  const scores = requiredScores(cell);
  // A number alone is the tier's minimum.
  return { ...scores, range: scores.range?.single ? { low: scores.range.low } : scores.range, cell };
}

/** A cell under "Min score" or "Max score". */
function bound(cell: SheetCell | undefined): WrittenScores {
  if (!cell || isNoLimit(cell) || /^(\+|(and|or|&) \w+)$/.test(cell.plain)) return { range: {} };
  return /^\d+$/.test(cell.plain) && isOuterEnd(Number(cell.plain)) ? { range: {} } : requiredScores(cell);
}

function fromBounds(min: SheetCell | undefined, max: SheetCell | undefined, cell: SheetCell): WrittenTier {
  if (!min?.text && !max?.text) throw fault(cell, NOT_SCORES);
  const [lower, upper] = [bound(min), bound(max)];
  if (!lower.range && upper.range?.high === undefined) return { ...lower, cell };
  const low = lower.range?.low;
  const high = upper.range?.high ?? (lower.range?.single ? undefined : lower.range?.high);
  if (Number(low) > Number(high))
    throw fault(cell, 'is above the highest score of its tier. Correct one of them');
  // With no bounds at all, it is the bottom tier in a list of minimums, or the top one in a list of maximums.
  const range = { low: low ?? (min && high === undefined ? LOWEST_SCORE : undefined), high };
  if (!min) range.high ??= HIGHEST_SCORE;
  return { name: lower.name, unscored: !lower.range || lower.unscored || upper.unscored, range, cell };
}

function writtenTier({ score, minScore, maxScore, name }: Keys, at: number): WrittenTier {
  if (score && maxScore && !readScores(score[at])?.range?.single)
    throw fault(maxScore[at], `is a second top for ${mention(score[at])}. Keep one`);
  const min = (minScore ?? score)?.[at];
  const max = maxScore?.[at];
  const tier = score && !max ? fromRange(score[at]) : fromBounds(min, max, (min ?? max) as SheetCell);
  const ownName = name?.[at].kind === 'heading' ? undefined : name?.[at].text;
  return { ...tier, name: ownName || tier.name };
}

/** Closes open ends: in "740+, 700+" each runs up to the next, and in "below 600, below 660" down to the last. */
function closed({ low, high }: Range, all: Range[]): [number, number] {
  const minimums = all.flatMap((other) => (other.high === undefined ? (other.low ?? []) : []));
  const maximums = all.flatMap((other) => (other.low === undefined ? (other.high ?? []) : []));
  const next = Math.min(HIGHEST_SCORE + 1, ...minimums.filter((other) => other > Number(low)));
  const last = Math.max(LOWEST_SCORE - 1, ...maximums.filter((other) => other < Number(high)));
  return [low ?? last + 1, high ?? next - 1];
}

function checkTiers(ordered: [Tier, Cell][]): void {
  const [unscored, again] = ordered.filter(([tier]) => tier.unscored).map(([, cell]) => cell);
  if (again)
    throw fault(again, `takes people with no score, as does ${mention(unscored)}. Put them in one tier`);
  const scored = ordered.flatMap(([{ scores }, cell]) => (scores ? [{ scores, cell }] : []));
  scored.forEach(({ scores: [low, high], cell }, at) => {
    if (low > high) throw fault(cell, NOT_SCORES);
    if (at === 0) return;
    const below = scored[at - 1];
    const next = below.scores[1] + 1;
    if (low < next)
      throw fault(cell, `overlaps ${mention(below.cell)}: a score of ${low} is in both. Change one of them`);
    const missing = low - 1 > next ? `${next} to ${low - 1}` : next;
    if (low > next)
      throw fault(
        cell,
        `leaves a gap above ${mention(below.cell)}: no tier takes ${missing}. Change one of them`,
      );
  });
}

/** The tiers in order, and the tier of each of `count` lines of prices. */
export function readTiers(keys: Keys, count: number): { tiers: Tier[]; byLine: Tier[] } {
  const written = Array.from({ length: count }, (_, at) => writtenTier(keys, at));
  const ranges = written.flatMap(({ range }) => range ?? []);
  const found = new Map<string, [Tier, Cell]>();
  const byLine = written.map(({ name, range, unscored, cell }) => {
    const tier: Tier = {
      ...(name && { name }),
      ...(range && { scores: closed(range, ranges) }),
      ...(unscored && { unscored }),
      limits: {},
    };
    const key = JSON.stringify(tier);
    const first = found.get(key) ?? [tier, cell];
    found.set(key, first);
    return first[0];
  });
  const ordered = [...found.values()].sort(([a], [b]) => (a.scores?.[0] ?? 0) - (b.scores?.[0] ?? 0));
  checkTiers(ordered);
  return { tiers: ordered.map(([tier]) => tier), byLine };
}
