import type { Unit } from '../../core/declare/declaration';
import { InputError } from '../../core/errors';
import { columnKey, isBlank, remembering } from '../../core/answer/spelling';
import {
  otherMark,
  readWrittenNumber,
  unitFactor,
  type DecimalMark,
  type WrittenNumber,
} from '../../core/answer/written-number';
import { readWrittenDate } from './dates';
import { SHEET_NUMBER } from '../dialect';
import type { Table } from '../table';

/** One cell that cannot be read. The rest of the file may be fine. */
export class CellError extends InputError {}

/** A cell with two readings, which is a question about the whole file. */
export class AmbiguousCell extends CellError {}

export const quoted = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}...` : text);

/** `61666` for `61666_` or `*61666`, as an export or a footnote leaves them. Any other text stays as it is. */
export function withoutStrayMarks(text: string): string {
  if (text.length > 60 || !/[_*'`~#?!^]/.test(text)) return text;
  const bare = text.trim().replace(/^[_*'`~]+|[_*'`~#?!^]+$/g, '');
  return bare !== text.trim() && readWrittenNumber(bare) ? bare : text;
}

// A recipe asks for a hundred columns, and a survey has seven hundred.
const keysByHeader = new WeakMap<string[], string[]>();

function headerKeys({ header }: Table): string[] {
  const keys = keysByHeader.get(header) ?? header.map(columnKey);
  keysByHeader.set(header, keys);
  return keys;
}

/** The positions of the columns of this name, whatever its case or spacing. The only one spelled just so stands alone. */
export function columnsNamed(table: Table, name: string): number[] {
  const key = columnKey(name);
  const matching = headerKeys(table).flatMap((other, i) => (other === key ? i : []));
  const exact = matching.filter((i) => table.header[i] === name);
  return exact.length === 1 ? exact : matching;
}

/** The position of the one column of this name, or -1. */
export function findColumn(table: Table, name: string): number {
  const [position = -1, ...others] = columnsNamed(table, name);
  if (others.length > 0)
    throw new InputError(`${table.name}: the column "${name}" appears twice. Rename or remove one`);
  return position;
}

const POWERS_OF_TEN = Array.from({ length: 15 }, (_, power) => Number(`1e${power}`));

/** The quick path: digits with at most a sign and a point. NaN for anything else, and for `1.234`, which may be 1234. */
export function plainNumber(text: string): number {
  if (text.length > 15) return NaN;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let point = -1;
  let digits = 0;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0 && i > start) point = i;
    else return NaN;
  }
  // Without the division V8 keeps a whole number unboxed, and as a map key it is quicker.
  if (point < 0) return text.length === start ? NaN : start ? 0 - digits : digits;
  const decimals = text.length - point - 1;
  if (decimals === 3 && point - start <= 3 && text[start] !== '0') return NaN;
  // Both sides of the division are exact, so it rounds just as `Number` would.
  return (start ? -digits : digits) / POWERS_OF_TEN[decimals];
}

const sampled = (table: Table, column: number): string[] =>
  table.sample().map(({ cells }) => cells[column] ?? '');

const withSeparators = (table: Table, cells: string[]): WrittenNumber[] =>
  cells
    .filter((cell) => /\d[.,]\d/.test(cell) && !(table.fromSheet && SHEET_NUMBER.test(cell)))
    .flatMap((cell) => readWrittenNumber(cell) ?? []);

/** `5,2000` is as likely a slip for 52,000 as it is 5.2. */
const hasOddComma = (number: WrittenNumber): boolean =>
  number.proves === ',' && (number.decimals ?? 0) > 2 && Math.abs(number[',']) >= 1;

function provenMark(numbers: WrittenNumber[]): DecimalMark | undefined {
  const usual = numbers.filter((number) => !hasOddComma(number));
  const oddIsTheRule = numbers.length - usual.length > Math.max(1, usual.length);
  const proven = new Set((oddIsTheRule ? numbers : usual).flatMap(({ proves }) => proves ?? []));
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** Other money does not come in thousandths, so its `1.234` is a thousand and more. */
const IN_THOUSANDTHS = ['bhd', 'iqd', 'jod', 'kwd', 'lyd', 'omr', 'tnd'];

/** Whether numbers such as `126.000` look like thousands, even where other columns have that mark for decimals. */
function lookGrouped(wholes: number[], unit: Unit, delimiter: string): boolean {
  const round = wholes.every((whole) => whole % 100 === 0);
  return unit === 'money' ? round || delimiter !== ',' : unit === 'plain' && round && delimiter === ';';
}

/** Works out the decimal mark for values such as `1,234`, from the strongest evidence to the weakest. */
function findDecimalMark(
  table: Table,
  column: number,
  unit: Unit,
  value: WrittenNumber,
): DecimalMark | undefined {
  if (table.options.decimal) return table.options.decimal === 'point' ? '.' : ',';
  const separator = value.separator ?? ',';
  const asThousands = (numbers: WrittenNumber[]): number[] =>
    numbers.filter((number) => number.separator === separator).map((number) => number[otherMark(separator)]);
  const inColumn = withSeparators(table, sampled(table, column));
  const ownMark = provenMark(inColumn);
  if (ownMark) return ownMark;
  if (value.currency && !IN_THOUSANDTHS.includes(value.currency)) return otherMark(separator);

  const inFile = withSeparators(
    table,
    table.sample().flatMap(({ cells }) => cells),
  );
  const fileMark = provenMark(inFile);
  if (fileMark) {
    const wouldBeDecimals = fileMark === value.separator && !value.currency;
    const disputed = wouldBeDecimals && lookGrouped(asThousands([value, ...inColumn]), unit, table.delimiter);
    return disputed ? undefined : fileMark;
  }
  const alike = asThousands(inFile);
  // Among amounts, 52.000 is a round sum and not 52 to three places.
  if (unit === 'money' && alike.some((whole) => whole % 1000 === 0)) return otherMark(separator);
  // Commas separate the cells only where points mark decimals, unless the file was pieced together.
  if (table.delimiter !== ',') return undefined;
  return (separator === ',' ? new Set(alike).size > 1 : unit !== 'money') ? '.' : undefined;
}

/** Cells that are written alike share a decimal mark. */
const writingStyle = ({ separator, unit, currency }: Partial<WrittenNumber>): string =>
  `${separator}${unit}${currency}`;

const BARE_POINT = writingStyle({ separator: '.' });
const THREE_DECIMALS = /^[1-9]\d{0,2}\.\d{3}$/;

/** Returns a function that reads the column's cells as numbers in `unit`: NaN when blank. */
export function numberReader(table: Table, column: number, unit: Unit): (text: string) => number {
  const name = table.header[column];
  const marks = new Map<string, DecimalMark | undefined>();

  const readSpelled = remembering((text): number => {
    const number = readWrittenNumber(text);
    if (!number && isBlank(text)) return NaN;
    if (!number) throw new CellError(`${name}: ${quoted(text)} is not a number`);
    const factor = unitFactor(number.unit, unit);
    if (Number.isNaN(factor)) throw new CellError(`${name}: ${quoted(text)} is in the wrong unit`);
    if (!number.separator && !hasOddComma(number)) return number['.'] * factor;

    const style = writingStyle(number);
    if (!marks.has(style)) marks.set(style, findDecimalMark(table, column, unit, number));
    const mark = marks.get(style);
    if (!number.separator && mark !== ',') {
      throw new CellError(
        `${name}: ${quoted(text)} has a comma in an odd place. Correct it, or set the decimal mark (--decimal comma)`,
      );
    }
    if (mark) return number[mark] * factor;
    throw new AmbiguousCell(
      `${name}: ${quoted(text)} is ambiguous: it could be ${number['.']} or ${number[',']}. ` +
        'Set the decimal mark (--decimal point or --decimal comma), or remove the thousands separators',
    );
  });
  return (text) => {
    const plain = plainNumber(text);
    if (!Number.isNaN(plain)) return plain;
    return marks.get(BARE_POINT) === '.' && THREE_DECIMALS.test(text) ? Number(text) : readSpelled(text);
  };
}

function findDateOrder(table: Table): 'dmy' | 'mdy' | undefined {
  if (table.options.dates) return table.options.dates;
  const written = table
    .sample()
    .flatMap(({ cells }) => cells.filter((cell) => /^\s*\d\d?[-/]\d\d?[-/]\d\d/.test(cell)));
  const dates = written.map(readWrittenDate).filter(({ dmy, mdy }) => dmy || mdy);
  const possible = (['dmy', 'mdy'] as const).filter((order) =>
    dates.every((date) => !Number.isNaN(date[order])),
  );
  if (possible.length === 1) return possible[0];
  // Months saved as dates fall on the 1st; read the other way round they would all be in January.
  const varied = possible.filter((order) => new Set(dates.map((date) => date[order] % 12)).size > 3);
  const january = possible.filter((order) => dates.every((date) => date[order] % 12 === 0));
  return varied.length === 1 && january.length === 1 ? varied[0] : undefined;
}

/** Returns a function that reads the column's cells as a count of months: NaN when blank. */
export function monthReader(table: Table, column: number): (text: string) => number {
  const name = table.header[column];
  let order: { settled: ReturnType<typeof findDateOrder> } | undefined;
  return remembering((text) => {
    if (isBlank(text)) return NaN;
    const date = readWrittenDate(text);
    if (!date.dmy && !date.mdy)
      throw new CellError(`${name}: ${quoted(text)} is not a date. Write it like 2015-12`);
    if (!date.dmy || !date.mdy || date.dmy === date.mdy) return date.dmy || date.mdy;
    order ??= { settled: findDateOrder(table) };
    if (order.settled) return date[order.settled];
    throw new AmbiguousCell(
      `${name}: ${quoted(text)} is ambiguous: the day or the month could come first. Set the order (--dates dmy or --dates mdy)`,
    );
  });
}
