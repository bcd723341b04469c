import { fault, GridError, ONE_GRID_EACH, mention } from './cells/cell';
import { isLimit } from './cells/headings';
import { readRates } from './cells/rates';
import { findLabels, freeNumbers, type Label, type Labels } from './labels';
import { crossing, DIRECTIONS, filled, isKey, isValue } from './sheet';
import type { Direction, Line, Sheet, SheetCell } from './sheet';

/** A row that describes the columns of prices, or a column that describes their rows. */
export interface Field {
  label?: Label;
  /** One for each line of prices. */
  cells: SheetCell[];
}

/** The rows of prices, or their columns, and what the sheet says of them. */
export interface Axis {
  direction: Direction;
  /** Each line's prices. */
  prices: SheetCell[][];
  fields: Field[];
}

type PriceLines = Record<Direction, Line[]>;

export const NOT_UNDERSTOOD =
  'is not a range of scores, a term, or a limit that is known here, such as "Max LTV". Reword it, or remove its row or column';

const USUAL_TIER_NAME =
  /^([a-f][+-]*|.*\b(tier|grade|platinum|gold|silver|bronze|prime|subprime|excellent|good|fair|poor)\b.*)$/;

/** Months and years under such a heading are not terms. */
const OTHER_TIME_SPAN = /\b(age|old|employ\w*|job|history|member\w*|intro\w*|promo\w*|lock)\b/;

const holdsLimits = (labels: Labels, line: Line): boolean => isLimit(labels.get(line)?.role);

function refuseNoRates(sheet: Sheet): never {
  // Where every price is "Prime + 2", the last cell is one of them, and its fault says the most.
  const cells = sheet.row.flat();
  const last = cells.findLast(({ kind }) => kind === 'text');
  if (last && sheet.row[last.row].some(isKey)) readRates([last]);
  throw new GridError(
    'there are no rates here. A grid has a rate, such as 5.24%, for each range of scores and term',
  );
}

/** The lines that hold a price, and those that stand in the same list of scores or terms, whatever they hold. */
function findPriceLines(sheet: Sheet, labels: Labels): PriceLines {
  const numbers = freeNumbers(sheet, labels);
  if (numbers.length === 0) refuseNoRates(sheet);
  const priced = (way: Direction): Set<number> => new Set(numbers.map((cell) => cell[way]));

  function linesOf(direction: Direction): Line[] {
    const own = priced(direction);
    const start = Math.min(...priced(crossing(direction)));
    const lists = sheet[crossing(direction)].filter((line, at) => {
      const role = labels.get(line)?.role;
      if (role) return !isLimit(role) || role === 'minScore';
      return at < start && line.some((cell) => isKey(cell) && own.has(cell[direction]));
    });
    const isListed = (at: number): boolean => lists.some((list) => isValue(list[at]));
    return sheet[direction].filter((line, at) => own.has(at) || (!labels.has(line) && isListed(at)));
  }
  return { row: linesOf('row'), column: linesOf('column') };
}

/** Only limits may stand between the prices. Anything else starts a second grid. */
function refuseSecondGrid(sheet: Sheet, labels: Labels, priceLines: PriceLines, notes: Line[]): void {
  for (const direction of DIRECTIONS) {
    const lines = priceLines[direction];
    const [first, last] = [lines[0], lines[lines.length - 1]].map(([cell]) => cell[direction]);
    const between = sheet[direction]
      .slice(first, last)
      .filter((line) => !lines.includes(line) && !holdsLimits(labels, line));
    const titles = direction === 'row' ? notes.filter(([{ row }]) => row > first && row < last) : [];
    const [start] = filled([...titles, ...between].flat());
    if (!start) continue;
    const [alone, ...rest] = filled(lines[0]);
    if (rest.length === 0)
      throw fault(alone, 'has no rates in line with it. Give it a row or column in the grid');
    throw fault(start, `stands between rates, as if it began a second grid. ${ONE_GRID_EACH}`);
  }
}

function refuseRateAndApr(lines: Line[]): void {
  const titles = lines.flatMap((line) => line.filter((cell) => cell.roles.includes('price') || isKey(cell)));
  const apr = titles.find(({ plain }) => /\bapr\b|annual percentage/.test(plain));
  const rate = titles.find(({ plain }) => /\b(rate|interest)\b/.test(plain) && !/\bapr\b|annual/.test(plain));
  const together = lines.some((line) => [apr, rate].every((cell) => cell && line.includes(cell)));
  if (apr && rate && !together)
    throw fault(apr, `is a second price beside ${mention(rate)}. Keep the rate, and give any fees as limits`);
}

function axisOf(sheet: Sheet, labels: Labels, priceLines: PriceLines, direction: Direction): Axis {
  const across = crossing(direction);
  const lines = priceLines[direction];
  const fields = sheet[across]
    .filter((line) => !priceLines[across].includes(line))
    .map((line) => ({ label: labels.get(line), cells: lines.map(([cell]) => line[cell[direction]]) }))
    .filter(({ cells }) => filled(cells).some(({ kind }) => kind !== 'heading'));
  const prices = lines.map((line) => priceLines[across].map(([cell]) => line[cell[across]]));
  return { direction, prices, fields };
}

/** Whether a field with no heading says plainly what it is. */
const explainsItself = ({ cells }: Field): boolean =>
  cells.some(isKey) || cells.every(({ plain }) => USUAL_TIER_NAME.test(plain));

/** Throws unless a cell that is in line with no price is harmless, as a product's name in the corner is. */
function checkStray(cell: SheetCell, sheet: Sheet, axes: Axis[]): void {
  if (isValue(cell)) throw fault(cell, 'is in line with no rate. Move it to the tier or term that it is for');
  const headed = axes.flatMap(({ direction, fields }) => {
    const way = crossing(direction);
    return fields.filter(({ cells }) => cells[0][way] === cell[way]);
  });
  const leadsBothWays = DIRECTIONS.every((way) => filled(sheet[way][cell[way]])[0] === cell);
  const isCorner = headed.length === 2 && leadsBothWays && !OTHER_TIME_SPAN.test(cell.plain);
  if (!headed.every((field) => field.label || (isCorner && explainsItself(field))))
    throw fault(cell, NOT_UNDERSTOOD);
}

function strayCells(sheet: Sheet, priceLines: PriceLines): SheetCell[] {
  const cells = filled(sheet.row.filter((row) => !priceLines.row.includes(row)).flat());
  return cells.filter(
    ({ kind, column }) => kind !== 'heading' && !priceLines.column.includes(sheet.column[column]),
  );
}

/** Finds the prices, and what describes their rows and their columns. */
export function findLayout(sheet: Sheet, notes: Line[]): { rows: Axis; columns: Axis; strays: SheetCell[] } {
  const labels = findLabels(sheet);
  const priceLines = findPriceLines(sheet, labels);
  refuseSecondGrid(sheet, labels, priceLines, notes);
  for (const direction of DIRECTIONS) refuseRateAndApr(priceLines[direction]);
  const [rows, columns] = DIRECTIONS.map((direction) => axisOf(sheet, labels, priceLines, direction));
  const strays = strayCells(sheet, priceLines);
  for (const cell of strays) checkStray(cell, sheet, [rows, columns]);
  return { rows, columns, strays };
}
