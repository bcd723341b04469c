import { withCommas } from '../core/counts';
import { InputError, within } from '../core/errors';
import { columnKey } from '../core/answer/spelling';
import { readWrittenNumber } from '../core/answer/written-number';
import { decodeText } from './bytes/decode';
import { detectDialect, SEPARATOR_LINE, type Dialect } from './dialect';
import { isOldExcel, isZip, SIGNATURE_BYTES } from './bytes/formats';
import { isEmpty, looksLikeData, type Header } from './header';
import { LIMITS } from './limits';
import { recordSplitter, type Row } from './records';
import { lookAhead, peekBytes } from './bytes/source';
import type { Entry } from './bytes/unpack';
import type { SheetOptions } from './workbook/sheet-text';

export interface ReadOptions extends SheetOptions {
  /** Settles numbers such as `1,234`. */
  decimal?: 'point' | 'comma';
  /** Settles dates such as `01/02/2015`. */
  dates?: 'dmy' | 'mdy';
}

export interface Table {
  name: string;
  header: string[];
  delimiter: string;
  /** Whether the table is a sheet of a workbook. */
  fromSheet?: boolean;
  options: ReadOptions;
  /** The first rows, which settle how the file writes its numbers and dates. */
  sample(): Row[];
  /** Every row, the sample included. Can be read once. */
  batches(): AsyncIterable<Row[]>;
}

const SAMPLE_CHARACTERS = 1 << 20;
/** Small enough that a batch's rows are gone before the garbage collector has to move them. */
const BATCH_CHARACTERS = 1 << 14;
const NOTICES_LISTED = 10;
const TOTAL = /^(grand |sub-? ?)?(totals?|sum)\b/i;

/** Says what a record is when it is not a row of the table. */
function nonRow(
  cells: string[],
  header: string[],
): 'empty' | 'totals' | 'a note' | 'the header again' | undefined {
  const first = cells.find((cell) => !isEmpty(cell))?.trim();
  if (first === undefined) return 'empty';
  if (first === header[0] && header.every((name, i) => cells[i]?.trim() === name)) return 'the header again';
  const total = TOTAL.exec(first);
  if (!total && cells.length >= header.length) return undefined;

  const others = cells.filter((cell) => !isEmpty(cell)).slice(1);
  if (total && others.length === 0) return 'totals';
  if (total && /^\s*:?$/.test(first.slice(total[0].length)) && others.every(readWrittenNumber))
    return 'totals';
  return cells.length === 1 && /^(```|#|\p{L}[^,;\t|]* [^,;\t|]*$)/u.test(first) ? 'a note' : undefined;
}

function widthProblem({ cells }: Row, width: number): string | undefined {
  if (cells.length === width || (cells.length > width && cells.slice(width).every(isEmpty))) return undefined;
  const remedy =
    cells.length > width
      ? 'Name every column, and put quotes around text that holds the separator'
      : 'Add the missing ones';
  return `the row has ${cells.length} cells where the header has ${width}. ${remedy}`;
}

/** Throws unless the header is there, ends, and is within the limit. */
function checkHeader(start: string, dialect: Dialect, { names, at, last }: Header): void {
  if (at < 0) throw new InputError(`the ${dialect.fromSheet ? 'sheet' : 'file'} is empty`);
  const split = recordSplitter(dialect);
  const records: Row[] = [];
  // The last turn passes `undefined`, which reports a header that never ends.
  for (let from = 0; records.length <= last; from += 4096)
    records.push(...split(start.slice(from, from + 4096) || undefined));
  if (names.length > LIMITS.columns) {
    const counts = `${withCommas(names.length)} columns, over the limit of ${withCommas(LIMITS.columns)}`;
    throw new InputError(
      `line ${records[at].line}: the header has ${counts}. Keep only the columns you need`,
    );
  }
}

/** Returns a test that, given every record in turn, keeps the table's rows and tells `passOver` of the rest. */
function rowFilter(
  { names: header, at, last }: Header,
  passOver: (text: string) => void,
): (record: Row) => boolean {
  let position = -1;
  return (row) => {
    const { cells, line } = row;
    position++;
    if (position <= last) {
      const silent = position === at || cells.every(isEmpty) || SEPARATOR_LINE.test(`${cells.join(',')}\n`);
      if (!silent)
        passOver(`line ${line}: ${position < at ? 'text above the header' : 'a second header row'}`);
      return false;
    }
    const kind = nonRow(cells, header);
    if (kind && kind !== 'empty') passOver(`line ${line}: ${kind}`);
    if (!kind && cells.length !== header.length) row.problem = widthProblem(row, header.length);
    return !kind;
  };
}

/** A file's text, or the text of the right sheet if it is a workbook. */
async function entryText(
  entry: Entry,
  known: Set<string>,
  options: ReadOptions,
): Promise<{ pieces: AsyncIterable<string>; fromSheet: boolean }> {
  const { first, all } = await peekBytes(entry.bytes(), SIGNATURE_BYTES);
  if (!isZip(first) && !isOldExcel(first))
    return { pieces: decodeText(all, options.notice), fromSheet: false };
  const { sheetText } = await import('./workbook/sheet-text');
  return { pieces: await sheetText(all, known, options), fromSheet: true };
}

/** Opens a table however it was saved. `expected` names columns that help to find the sheet and the header. */
export async function openTable(entry: Entry, expected: string[], options: ReadOptions): Promise<Table> {
  const { name } = entry;
  const notice = (text: string): void => options.notice(`${name}: ${text}`);
  const named = (error: unknown): never => {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  };

  const known = new Set(expected.map(columnKey));
  const { pieces, fromSheet } = await entryText(entry, known, { ...options, notice }).catch(named);
  const text = await lookAhead(pieces, SAMPLE_CHARACTERS + 1, (piece) => piece.length).catch(named);
  const head = text.head.join('');
  const start = head.length > SAMPLE_CHARACTERS ? head.slice(0, SAMPLE_CHARACTERS) : `${head}\n`;
  const { dialect, header } = detectDialect(start, known, fromSheet);
  within(name, () => checkHeader(start, dialect, header));
  if (looksLikeData(header)) notice('the first row holds numbers, not column names. Add a header row');
  if (header.rowNames)
    notice('the rows have one cell more than the header, so the first is taken for R’s row number');

  async function* batches(): AsyncGenerator<Row[]> {
    let passedOver = 0;
    const split = recordSplitter(dialect);
    const keep = rowFilter(header, (what) => {
      passedOver++;
      if (passedOver <= NOTICES_LISTED) notice(`passed over ${what}`);
    });
    try {
      for await (const piece of text.all) {
        for (let at = 0; at < piece.length; at += BATCH_CHARACTERS)
          yield split(piece.slice(at, at + BATCH_CHARACTERS)).filter(keep);
      }
      yield split(undefined).filter(keep);
    } catch (error) {
      named(error);
    }
    if (passedOver > NOTICES_LISTED)
      notice(`passed over ${passedOver - NOTICES_LISTED} more lines that are not rows`);
  }

  // Parsed only on demand. Most files never need it, and rows that live long make V8 allocate all later ones slowly.
  let rows: Row[] | undefined;
  function sample(): Row[] {
    rows ??= within(name, () => recordSplitter(dialect)(start)).filter(rowFilter(header, () => undefined));
    return rows;
  }
  return { name, header: header.names, delimiter: dialect.delimiter, fromSheet, options, sample, batches };
}
