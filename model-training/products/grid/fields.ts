import { fault, mention, ONE_GRID_EACH } from './cells/cell';
import { isLimit, type Role } from './cells/headings';
import type { LimitLine } from './cells/limits';
import { NOT_UNDERSTOOD, type Axis, type Field } from './layout';
import { crossing, filled, isKey, type SheetCell } from './sheet';

const TIER_KEYS = ['name', 'score', 'minScore', 'maxScore'] as const;
const TERM_KEYS = ['term', 'minTerm', 'maxTerm'] as const;
type KeyName = (typeof TIER_KEYS | typeof TERM_KEYS)[number];

/** The cells that say which tier or term each line of prices is for. */
export type Keys = Partial<Record<KeyName, SheetCell[]>>;

export interface SortedAxis extends Axis {
  keys: Keys;
  limits: LimitLine[];
}

export const hasTiers = ({ keys }: SortedAxis): boolean =>
  Boolean(keys.score ?? keys.minScore ?? keys.maxScore);
export const hasTerms = ({ keys }: SortedAxis): boolean => Boolean(keys.term ?? keys.maxTerm);

const wording = (cells: SheetCell[]): string => cells.map(({ plain }) => plain).join('\n');
const repeats = (cells: SheetCell[] = []): boolean =>
  new Set(filled(cells).map(({ plain }) => plain)).size < cells.length;

function fieldRole({ label, cells }: Field): Exclude<Role, 'price' | 'tier'> | 'name' {
  if (label && label.role !== 'tier' && label.role !== 'price') return label.role;
  const count = (kind: string): number => cells.filter((cell) => cell.kind === kind).length;
  if (!cells.some(isKey)) return 'name';
  return count('scores') >= count('term') ? 'score' : 'term';
}

/** With no heading, text is the tiers' names only if it comes before their prices. */
function refuseRemarks({ direction, prices }: Axis, cells: SheetCell[]): void {
  const way = crossing(direction);
  if (cells[0][way] > prices[0][0][way]) throw fault(filled(cells)[0], NOT_UNDERSTOOD);
}

function sorted(axis: Axis): SortedAxis {
  const keys: Keys = {};
  const limits: LimitLine[] = [];
  const seen = new Map<string, Field>();
  for (const field of axis.fields) {
    const { label, cells } = field;
    const role = fieldRole(field);
    const earlier = seen.get(role);
    // A cell that is merged over two columns gives the same field twice.
    if (earlier && wording(earlier.cells) === wording(cells)) continue;
    if (earlier) {
      const [first, second] = [earlier, field].map((each) => each.label?.heading ?? filled(each.cells)[0]);
      throw fault(
        second,
        role === 'name'
          ? NOT_UNDERSTOOD
          : `says the same kind of thing as ${mention(first)}. Keep one. ${ONE_GRID_EACH}`,
      );
    }
    seen.set(role, field);
    if (role === 'name' && !label) refuseRemarks(axis, cells);
    if (role === 'name' || !isLimit(role)) keys[role] = cells;
    else if (label) limits.push({ name: role, heading: label.heading, cells });
  }
  return { ...axis, keys, limits };
}

const limitCells = ({ fields }: Axis, name: Role): SheetCell[] | undefined =>
  fields.find(({ label }) => label?.role === name)?.cells;

/** Makes a line of limits the tiers' or the terms' own bound. */
function takeAsKey(axis: SortedAxis, name: 'minScore' | 'minTerm' | 'maxTerm'): void {
  axis.keys[name] = limitCells(axis, name);
  axis.limits = axis.limits.filter((line) => line.name !== name);
}

/** "Min score" bounds the tiers, unless something else does, or it follows a plain list of terms. */
function settleMinScore(axis: SortedAxis, other: SortedAxis): void {
  const { score, maxScore, name, term } = axis.keys;
  const way = crossing(axis.direction);
  const followsTerm = term && term[0][way] < Number(limitCells(axis, 'minScore')?.[0][way]);
  const byTerm = followsTerm && !repeats(term) && !maxScore && !name;
  if (!score && !byTerm && !hasTiers(other)) takeAsKey(axis, 'minScore');
}

/** "Max term" bounds the terms when nothing else tells the lines of prices apart. */
function settleMaxTerm(axis: SortedAxis, other: SortedAxis): void {
  if (hasTerms(axis) || hasTerms(other) || !limitCells(axis, 'maxTerm')) return;
  const { score, minScore, maxScore } = axis.keys;
  if (hasTiers(axis) && !repeats(score ?? minScore ?? maxScore)) return;
  takeAsKey(axis, 'minTerm');
  takeAsKey(axis, 'maxTerm');
}

function refuseLooseNames(axis: SortedAxis, other: SortedAxis): void {
  const name = axis.keys.name?.find(({ kind }) => kind !== 'blank' && kind !== 'heading');
  if (!name || hasTiers(axis)) return;
  const besideKnownPrices = axis.keys.name?.some(({ kind }) => kind === 'heading');
  if (hasTiers(other) || besideKnownPrices) throw fault(name, NOT_UNDERSTOOD);
  throw fault(
    name,
    'looks like the name of a tier, but has no scores. Add the scores of each tier, such as 740+ or 690-739',
  );
}

/** In a list of tiers and terms, either may be written once for several lines, as in a merged cell. */
function fillMerged(axis: SortedAxis): void {
  if (!hasTiers(axis) || !hasTerms(axis)) return;
  for (const group of [TIER_KEYS, TERM_KEYS]) {
    const fields = group.map((name) => axis.keys[name]).filter((cells) => cells !== undefined);
    for (let at = 1; at < axis.prices.length; at++) {
      if (fields.some((cells) => cells[at].kind !== 'blank')) continue;
      for (const cells of fields) cells[at] = cells[at - 1];
    }
  }
}

function refuseBothWays(rows: SortedAxis, columns: SortedAxis): void {
  const firstCell = ({ keys }: SortedAxis, names: readonly KeyName[]): SheetCell | undefined =>
    names.flatMap((name) => (name === 'name' ? [] : filled(keys[name] ?? [])))[0];
  for (const names of [TIER_KEYS, TERM_KEYS]) {
    const down = firstCell(rows, names);
    const across = firstCell(columns, names);
    if (down && across)
      throw fault(
        across,
        `heads a column, while ${mention(down)} heads a row. Put scores one way, and terms the other`,
      );
  }
}

/** Sorts what describes the rows and the columns into scores, names, terms and limits. */
export function sortFields(rowAxis: Axis, columnAxis: Axis): [SortedAxis, SortedAxis] {
  const [rows, columns] = [sorted(rowAxis), sorted(columnAxis)];
  for (const step of [settleMinScore, settleMaxTerm, refuseLooseNames, fillMerged]) {
    step(rows, columns);
    step(columns, rows);
  }
  refuseBothWays(rows, columns);
  return [rows, columns];
}
