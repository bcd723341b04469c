import { columnKey, isBlank, remembering } from '../core/answer/spelling';
import { readWrittenNumber } from '../core/answer/written-number';

export interface Header {
  names: string[];
  /** Which record holds the names, from 0; -1 if there is none. */
  at: number;
  /** The last record before the rows. It is `at + 1` where labels or units stand under the names. */
  last: number;
  /** How many of the names the caller expected. */
  matches: number;
  /** Whether a first name was added, for R's row names. */
  rowNames?: boolean;
}

/** How far down a header is looked for. */
export const RECORDS_EXAMINED = 100;

/** What R, pandas, Excel and UCI call a column that has no name. */
const STAND_IN = /^(\p{L}|(var|col|column|field|unnamed:|\p{L})[ _]?\d+)?$/iu;

export const isEmpty = (cell: string): boolean => cell.trim() === '';

export const filled = (cells: string[]): string[] => cells.filter((cell) => !isEmpty(cell));

/** How many cells there are, up to the last that is filled. */
export const filledWidth = (cells: string[]): number => cells.findLastIndex((cell) => !isEmpty(cell)) + 1;

const isNumber = (cell: string): boolean => readWrittenNumber(cell) !== undefined;

const realNames = (cells: string[]): number =>
  new Set(cells.filter((cell) => !STAND_IN.test(cell.trim()))).size;

/** Under a row of group names, a column outside any group has its name in the upper row only. */
const joined = (upper: string[], lower: string[]): string[] =>
  lower.map((cell, column) => (isEmpty(cell) ? (upper[column] ?? '') : cell));

/** Titles, export details and group names fill fewer cells than the rows do, or repeat themselves. */
function firstFullRecord(records: string[][]): number {
  const counts = records
    .map((cells) => filled(cells).length)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const typical = counts[Math.floor(counts.length * 0.75)] ?? 1;
  const isWide = (cells: string[]): boolean => new Set(filled(cells)).size > typical * 0.7;
  const wide = records.findIndex(isWide);
  if (wide < 0) return records.findIndex((cells) => filled(cells).length > 0);
  // Two rows that fill each other's gaps can stand over the first full one.
  const pair = wide >= 2 ? joined(records[wide - 2], records[wide - 1]) : [];
  if (isWide(pair) && !pair.some(isNumber) && records[wide].some(isNumber)) return wide - 2;
  const next = filled(records[wide + 1] ?? []);
  const groupNames = next.length > filled(records[wide]).length + 1 && !next.some(isNumber);
  return groupNames ? wide + 1 : wide;
}

/** Whether a record has no number, and nothing that its column repeats further down: it is unlike any row. */
function isAllNames([cells, ...below]: string[][]): boolean {
  const isName = (cell: string, column: number): boolean =>
    isEmpty(cell) || (!isNumber(cell) && !below.some((row) => row[column] === cell));
  return below.length > 0 && filled(cells).length > 1 && cells.every(isName);
}

/** Whether a record has different words over most of the columns of numbers, as names and units do. */
function headsNumbers([cells, ...below]: string[][]): boolean {
  const overNumbers = cells.filter((_, column) => {
    const values = below.map((row) => row[column] ?? '').filter((cell) => !isBlank(cell));
    return values.filter(isNumber).length > values.length / 2;
  });
  const words = overNumbers.filter((cell) => !isBlank(cell));
  return words.length > overNumbers.length / 2 && new Set(words).size > 1;
}

/** Finds the header among a table's first records. `known` holds the keys of columns that the caller expects. */
export function findHeader(records: string[][], known: Set<string>): Header {
  const keyOfCell = remembering(columnKey);
  const countMatches = (cells: string[]): number =>
    new Set(cells.map(keyOfCell).filter((key) => known.has(key))).size;
  const counts = records.map(countMatches);
  const most = Math.max(0, ...counts);
  const first = most > 1 ? counts.indexOf(most) : firstFullRecord(records);
  if (first < 0) return { names: [], at: -1, last: -1, matches: 0 };

  const under = records.slice(first + 1);
  const lower = joined(records[first], under[0] ?? []);
  const gain = countMatches(lower) - counts[first];
  const twoRows = under.length > 0 && isAllNames(under) && (gain > 0 || headsNumbers(under));
  const last = twoRows ? first + 1 : first;
  const at = (gain || realNames(lower) - realNames(records[first])) > 0 ? last : first;

  const upper = records[at - 1] ?? [];
  const whole = joined(upper, records[at]);
  const cells = filled(upper).length > 2 || countMatches(whole) > counts[at] ? whole : records[at];
  const names = cells.slice(0, filledWidth(cells)).map((cell) => cell.trim());
  return { names, at, last, matches: countMatches(names) };
}

export const looksLikeData = ({ names, matches }: Header): boolean =>
  matches === 0 && names.filter(isNumber).length > names.length / 4;
