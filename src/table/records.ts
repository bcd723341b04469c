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

/** Lets a caller that wants few of a file's rows spare the cost of splitting the rest. It may not see them all. */
export interface Skim {
  column: number;
  drops(cell: string): boolean;
}

/** Empties the finished lines that `skim` drops, which keeps line numbers. Only for text without quotes. */
function skimmed(text: string, delimiter: string, { column, drops }: Skim): string {
  const lines = text.split('\n');
  for (let i = 0; i < lines.length - 1; i++) {
    let start = 0;
    let end = lines[i].indexOf(delimiter);
    for (let cell = 0; cell < column && end >= 0; cell++)
      end = lines[i].indexOf(delimiter, (start = end + 1));
    if (end >= 0 && drops(lines[i].slice(start, end))) lines[i] = '';
  }
  return lines.join('\n');
}

/**
 * Returns a function that takes a file's text piece by piece, then `undefined`, and gives the records each
 * piece completes. A broken quote stops it, since later rows could not be told apart.
 */
export function recordSplitter(
  { delimiter, spaced }: Dialect,
  skim?: Skim,
): (piece: string | undefined) => Row[] {
  // Papa's own streaming wants a Node stream or a File; its core parser takes text from anywhere.
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
  let rest = '';
  let line = 1;

  return (piece) => {
    const more = piece ?? '\n';
    let text = spaced ? withoutSpaceBeforeQuotes(rest + more, delimiter) : rest + more;
    const quotes = text.includes('"');
    if (skim && !quotes) text = skimmed(text, delimiter, skim);
    const { data, errors, meta } = parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    const multiline = quotes && lineBreaksIn(text, meta.cursor) > data.length;
    const broken = errors[0]?.row ?? -1;
    const rows: Row[] = [];
    for (let i = 0; i < data.length; i++) {
      if (i === broken) throw openQuote(line);
      rows.push({ cells: data[i], line: line++, problem: undefined });
      if (multiline) for (const cell of data[i]) line += lineBreaksIn(cell, cell.length);
    }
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
