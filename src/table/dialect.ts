import Papa from 'papaparse';
import { filled, findHeader, RECORDS_EXAMINED, filledWidth, type Header } from './header';
import { hasRowNames } from './row-names';

/** How a file separates its cells. */
export interface Dialect {
  delimiter: string;
  /** Whether spaces pad the cells, which hides an opening quote from the parser. */
  spaced: boolean;
  /** Whether the text was made from a sheet of a workbook. */
  fromSheet?: boolean;
}

interface Trial {
  dialect: Dialect;
  header: Header;
  score: number;
  /** Whether most cells of the header are names, and most rows fit it. */
  convincing: boolean;
}

export const DELIMITERS = [',', ';', '\t', '|'];
export const SHEET_DELIMITER = '\t';
/** A sheet's true number, as we write it. Its point says nothing of the numbers that someone typed as text. */
export const SHEET_NUMBER = /^-?\d+\.\d+%?$/;
export const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t|]*\n/i;

/** A quoted cell, or else the gap between two cells, or else padding at either end of a line. */
const QUOTED_OR_GAP = /(?<![^ \t\n])("[^"]*(?:""[^"]*)*"?)|(?<=[^ \t\n])([ \t]+)(?![ \t\n])|[ \t]+/g;

export function withoutPadding(text: string, delimiter: string): string {
  return delimiter === ' '
    ? text.replace(QUOTED_OR_GAP, (_, quoted?: string, gap?: string) => quoted ?? (gap ? ' ' : ''))
    : text.replace(new RegExp(`\\${delimiter} +"(?!"[^${delimiter}\\n])`, 'g'), `${delimiter}"`);
}

const firstRecords = (text: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: RECORDS_EXAMINED, fastMode: false }).data;

/** A sheet's cells cannot shift, so a note beside the table is just another column, without a name. */
function withUnnamed(names: string[], rows: string[][]): string[] {
  const length = Math.max(names.length, ...rows.map(filledWidth));
  return Array.from({ length }, (_, column) => names[column] ?? '');
}

function attempt(start: string, known: Set<string>, dialect: Dialect): Trial {
  const { delimiter } = dialect;
  const records = firstRecords(dialect.spaced ? withoutPadding(start, delimiter) : start, delimiter);
  const header = findHeader(records, known);
  const cells = records[header.at] ?? [];
  const padded = cells.length > 1 && cells.slice(1).every((cell) => cell[0] === ' ');
  if (padded && !dialect.spaced && DELIMITERS.includes(delimiter))
    return attempt(start, known, { ...dialect, spaced: true });

  const rows = records.slice(header.last + 1).filter((row) => filled(row).length > 0);
  const rowNames = !dialect.fromSheet && hasRowNames(header.names, rows, delimiter, start);
  const named = rowNames ? ['', ...header.names] : header.names;
  const names = dialect.fromSheet ? withUnnamed(named, rows) : named;
  const width = Math.max(cells.length, names.length);
  const regular = (1 + rows.filter((row) => row.length === width).length) / (1 + rows.length);
  // Decimal commas can split every row evenly, but they leave a "header" full of digits.
  const words = filled(cells).filter((cell) => !/^\s*\d|[;\t|]/.test(cell)).length;
  const matches = header.matches > 1 ? header.matches : 0;
  return {
    dialect,
    header: { ...header, names, rowNames },
    score: matches * 1e4 + (width > 1 ? (words + 1) * (regular + 0.1) : 0),
    convincing: width > 1 && (matches > 0 || (regular > 0.5 && words > width / 2)),
  };
}

const bestTrial = (trials: Trial[]): Trial =>
  trials.reduce((best, trial) => (trial.score > best.score ? trial : best));

/** Tries each delimiter on the start of the file. `known` holds the keys of columns the caller expects. */
export function detectDialect(
  start: string,
  known: Set<string>,
  fromSheet: boolean,
): Pick<Trial, 'dialect' | 'header'> {
  const tried = (delimiter: string, spaced = false): Trial =>
    attempt(start, known, { delimiter, spaced, fromSheet });
  const declared = fromSheet ? SHEET_DELIMITER : SEPARATOR_LINE.exec(start)?.[1];
  if (declared && !Papa.BAD_DELIMITERS.includes(declared)) return tried(declared);
  const usual = bestTrial(DELIMITERS.map((delimiter) => tried(delimiter)));
  const oneKnownColumn = usual.header.names.length === 1 && usual.header.matches === 1;
  if (usual.convincing || oneKnownColumn) return usual;
  // Spaces are a last resort, as any text has them. A run of them is one gap, unless it marks blank cells.
  const spaces = bestTrial([tried(' ', true), tried(' ')]);
  const otherwiseSeparated = spaces.header.names.some((name) => /[,;|]/.test(name));
  return !otherwiseSeparated && (spaces.convincing || usual.score === 0) ? spaces : usual;
}
