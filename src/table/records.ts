import Papa from 'papaparse';
import { InputError } from '../core/errors';
import { withoutSpaceBeforeQuotes, type Dialect } from './dialect';
import { LIMITS, withCommas } from './limits';

export interface Row {
  cells: string[];
  /** The line of the file on which the row starts, from 1. */
  line: number;
  /** Set when the row does not fit the header, so that its cells cannot be trusted. */
  problem?: string;
}

function lineBreaksIn(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const openQuote = (line: number): InputError =>
  new InputError(`line ${line}: a quote is never closed. Close it, or write a quote inside text as ""`);

/**
 * Returns a function that takes a file's text piece by piece, then `undefined`, and gives the records each
 * piece completes. A broken quote stops it, since later rows could not be told apart.
 */
export function recordSplitter({ delimiter, spaced }: Dialect): (piece: string | undefined) => Row[] {
  // Papa's own streaming wants a Node stream or a File; its core parser takes text from anywhere.
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
  let rest = '';
  let line = 1;

  return (piece) => {
    const more = piece ?? '\n';
    const text = spaced ? withoutSpaceBeforeQuotes(rest + more, delimiter) : rest + more;
    const { data, errors, meta } = parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    const multiline = text.includes('"') && lineBreaksIn(text, meta.cursor) > data.length;
    const rows = data.map((cells, index) => {
      if (errors.length > 0 && errors[0].row === index) throw openQuote(line);
      const row = { cells, line: line++ };
      if (multiline) for (const cell of cells) line += lineBreaksIn(cell, cell.length);
      return row;
    });
    rest = text.slice(meta.cursor);
    if (piece === undefined && rest !== '') throw openQuote(line);
    if (rest.length > LIMITS.rowCharacters) {
      const limit = withCommas(LIMITS.rowCharacters);
      throw new InputError(
        `line ${line}: the row is over the limit of ${limit} characters. Look for a quote that is never closed`,
      );
    }
    return rows;
  };
}
