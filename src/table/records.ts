import { withCommas } from '../core/counts';
import { InputError } from '../core/errors';
import { withoutPadding, type Dialect } from './dialect';
import { LIMITS } from './limits';
import { areAdjacent, LINE_END, markFinder, markKind, markPlace, QUOTE } from './marks';

export interface Row {
  cells: string[];
  /** The line of the file on which the row starts, from 1. */
  line: number;
  /** Set when the row does not fit the header, so that its cells cannot be trusted. */
  problem?: string;
}

/** Which cells to make text of. The others are left empty, which on a wide file saves most of the time. */
export interface Selection {
  /** For each column. */
  wanted: boolean[];
  /** Whether a record with these cells needs no closer look. One that does is read again, whole. */
  suffices(cells: string[], line: number): boolean;
}

const PADDING = /^[ \t\u00a0]*$/;

const openQuote = (line: number): InputError =>
  new InputError(`line ${line}: a quote is never closed. Close it, or write a quote inside text as ""`);

/** Reads the records of a text that ends with a line end. papaparse cannot pass over a cell, so this is our own. */
class RecordReader {
  /** Where the next record starts: in the text, among its marks, and in the file's lines. */
  next = { at: 0, mark: 0, line: 1 };
  private text = '';
  private marks: Int32Array = new Int32Array();

  constructor(
    private readonly findMarks: (text: string) => Int32Array,
    /** In a sheet a row is one line, whatever its cells hold. */
    private readonly countsEveryLine: boolean,
  ) {}

  open(text: string): void {
    this.text = text;
    this.marks = this.findMarks(text);
    this.next = { at: 0, mark: 0, line: this.next.line };
  }

  /** The mark that closes the quote at mark `opening`, or -1 if the text ends first. */
  private closingQuote(opening: number): number {
    const { marks } = this;
    for (let mark = opening + 1; mark < marks.length; mark++) {
      if (markKind(marks[mark]) !== QUOTE) continue;
      const isDoubled = markKind(marks[mark + 1]) === QUOTE && areAdjacent(marks[mark], marks[mark + 1]);
      if (!isDoubled) return mark;
      mark++;
    }
    return -1;
  }

  /** Only padding may come between a closing quote and its cell's separator or line end. */
  private requireCellEnd(close: number): void {
    const { marks, text } = this;
    const quote = marks[close];
    const end = marks[close + 1];
    const isPadded =
      areAdjacent(quote, end) || PADDING.test(text.slice(markPlace(quote) + 1, markPlace(end)));
    if (!isPadded || markKind(end) === QUOTE) throw openQuote(this.next.line);
  }

  private lineEndsBetween(from: number, to: number): number {
    let count = 0;
    for (let mark = from + 1; mark < to; mark++) if (markKind(this.marks[mark]) === LINE_END) count++;
    return count;
  }

  /** Fills `cells` with the next record's, and moves past it. False if the record runs on beyond the text. */
  read(cells: string[], wanted?: Uint8Array): boolean {
    const { text, marks } = this;
    let { at, mark, line } = this.next;
    for (let column = 0; ; column++) {
      const isWanted = wanted === undefined || column >= wanted.length || wanted[column] === 1;
      if (markKind(marks[mark]) === QUOTE && markPlace(marks[mark]) === at) {
        const close = this.closingQuote(mark);
        if (close < 0) return false;
        if (isWanted) cells[column] = text.slice(at + 1, markPlace(marks[close])).replaceAll('""', '"');
        if (this.countsEveryLine) line += this.lineEndsBetween(mark, close);
        this.requireCellEnd(close);
        mark = close + 1;
      } else {
        // A quote within a cell is only text.
        while (markKind(marks[mark]) === QUOTE) mark++;
        if (isWanted) cells[column] = text.slice(at, markPlace(marks[mark]));
      }
      const end = marks[mark];
      at = markPlace(end) + 1;
      mark++;
      if (markKind(end) === LINE_END) {
        if (cells.length > column + 1) cells.length = column + 1;
        this.next = { at, mark, line: line + 1 };
        return true;
      }
    }
  }
}

/**
 * Returns a function that takes a file's text piece by piece, then `undefined`, and gives the records each
 * piece completes. A broken quote stops it, since later rows could not be told apart.
 */
export function recordSplitter(
  { delimiter, spaced, fromSheet }: Dialect,
  selection?: Selection,
): (piece: string | undefined) => Row[] {
  const reader = new RecordReader(markFinder(delimiter), !fromSheet);
  const wanted = selection && Uint8Array.from(selection.wanted, Number);
  const empty = selection?.wanted.map(() => '') ?? [];
  let rest = '';

  function nextRow(): Row | undefined {
    const start = reader.next;
    const { line } = start;
    const cells = empty.slice();
    if (!reader.read(cells, wanted)) return undefined;
    if (selection && !selection.suffices(cells, line)) {
      reader.next = start;
      reader.read(cells);
    }
    return { cells, line, problem: undefined };
  }

  function takeWholeRecords(): Row[] {
    const text = spaced ? withoutPadding(rest, delimiter) : rest;
    const wholeLines = text.lastIndexOf('\n') + 1;
    reader.open(text.slice(0, wholeLines));
    const rows: Row[] = [];
    while (reader.next.at < wholeLines) {
      const row = nextRow();
      if (!row) break;
      rows.push(row);
    }
    rest = text.slice(reader.next.at);
    return rows;
  }

  return (piece) => {
    const added = piece ?? '\n';
    rest += added;
    // Without this test a very long line would be searched again for each of its pieces.
    const rows = added.includes('\n') ? takeWholeRecords() : [];
    if (piece === undefined && rest !== '') throw openQuote(reader.next.line);
    if (rest.length > LIMITS.rowCharacters) {
      const limit = withCommas(LIMITS.rowCharacters);
      throw new InputError(
        `line ${reader.next.line}: the row is over the limit of ${limit} characters. Look for a quote that is never closed`,
      );
    }
    return rows;
  };
}
