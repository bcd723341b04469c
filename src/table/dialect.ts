import Papa from 'papaparse';
import { columnKey } from '../core/spelling';
import { readWrittenNumber } from '../core/written-number';

/** How a file is laid out. */
export interface Dialect {
  delimiter: string;
  /** Whether a space follows each delimiter, which hides an opening quote from the parser. */
  spaced: boolean;
  /** How many records come before the header. */
  headerAt: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const RECORDS_EXAMINED = 100;
export const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t|]*\n/i;

export const isEmpty = (cell: string): boolean => cell.trim() === '';

const filled = (cells: string[]): string[] => cells.filter((cell) => !isEmpty(cell));

export const withoutSpaceBeforeQuotes = (text: string, delimiter: string): string =>
  text.replace(new RegExp(`\\${delimiter} +"(?!"[^${delimiter}\\n])`, 'g'), `${delimiter}"`);

function headerIndex(records: string[][], known: Set<string>): { at: number; matches: number } {
  const matches = records.map((cells) => new Set(cells.map(columnKey).filter((key) => known.has(key))).size);
  const most = Math.max(0, ...matches);
  if (most > 1) return { at: matches.indexOf(most), matches: most };

  // Titles, export details and group names fill fewer cells than the rows do, or repeat themselves.
  const counts = records
    .map((cells) => filled(cells).length)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const typical = counts[Math.floor(counts.length * 0.75)] ?? 1;
  const wide = records.findIndex((cells) => new Set(filled(cells)).size > typical * 0.7);
  const next = filled(records[wide + 1] ?? []);
  const groupNames =
    wide >= 0 && next.length > filled(records[wide]).length + 1 && !next.some(readWrittenNumber);
  return {
    at: wide < 0 ? records.findIndex((cells) => filled(cells).length > 0) : wide + Number(groupNames),
    matches: 0,
  };
}

/** Tries each delimiter on the start of the file. `known` holds the keys of columns the caller expects. */
export function detectDialect(start: string, known: Set<string>): Dialect {
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  const trials = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const records = Papa.parse<string[]>(start, {
      delimiter,
      newline: '\n',
      preview: RECORDS_EXAMINED,
      fastMode: false,
    }).data;
    const { at, matches } = headerIndex(records, known);
    const header = records[at] ?? [];
    const rows = records.slice(at).filter((cells) => filled(cells).length > 0);
    const regular = rows.filter((cells) => cells.length === header.length).length / rows.length;
    // Decimal commas can split every row evenly, but they leave a "header" full of digits.
    const names = filled(header).filter((cell) => !/\d/.test(cell[0]) && !/[;\t|]/.test(cell)).length;
    const spaced =
      DELIMITERS.includes(delimiter) && header.length > 1 && header.slice(1).every((cell) => cell[0] === ' ');
    return {
      delimiter,
      spaced,
      headerAt: at,
      score: matches * 1e4 + (header.length > 1 ? (names + 1) * (regular + 0.1) : 0),
    };
  });
  return trials.reduce((best, trial) => (trial.score > best.score ? trial : best));
}
