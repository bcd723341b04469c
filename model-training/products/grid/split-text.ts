import { InputError } from '../../../src/core/errors';
import { DELIMITERS, SEPARATOR_LINE } from '../../../src/table/dialect';
import { recordSplitter } from '../../../src/table/records';
import { fault, GridError, newCell } from './cells/cell';
import { checkSize, classified } from './sheet';

const ROWS_EXAMINED = 100;
const MARKDOWN_RULE = /^(?=.*\|)(?=.*--)[ |:+-]+$/;

function records(text: string, delimiter: string): string[][] {
  const split = recordSplitter({ delimiter, spaced: delimiter !== '\t' });
  const ended = text.endsWith('\n') ? text.slice(0, -1) : text;
  return [...split(ended), ...split(undefined)].map(({ cells }) => cells);
}

/** A Markdown table, without the rule under its header and the bars at either end. */
function markdownRows(lines: string[]): string[][] {
  const rule = lines.findIndex((line) => MARKDOWN_RULE.test(line));
  return lines
    .filter((_, at) => at !== rule)
    .map((line) => line.trim().replace(/^\||\|$/g, ''))
    .map((line) => line.split('|').map((cell) => cell.replace(/<br ?\/?>/g, ' ').trim()));
}

/** Text from a PDF or an email is lined up with spaces. These cannot show a blank cell, so no row may lack one. */
function spacedRows(text: string): string[][] {
  const rows = text.split('\n').map((line) => line.trimEnd().split(/ {2,}/));
  const widths = new Set(rows.map(({ length }) => length).filter((width) => width > 1));
  return widths.size === 1 ? rows : [];
}

/** How many cells mean something. Counting separators would not do, as decimal commas split rows evenly too. */
function cellsUnderstood(rows: string[][]): number {
  const cells = rows
    .filter((row) => row.length > 1)
    .slice(0, ROWS_EXAMINED)
    .flatMap((row) => row.slice(0, ROWS_EXAMINED));
  return cells.filter((text) => !['text', 'blank'].includes(classified(text, 0, 0).kind)).length;
}

/** A number cut in two by its own comma pushes the rest of its row along. A blank at the end would hide that. */
function refuseCutNumbers(rows: string[][]): void {
  let widest = 0;
  rows.forEach((cells, row) => {
    const column = cells.findIndex(
      (text, at) => /^\$?\d+$/.test(text) && /^\d+%?$/.test(cells[at + 1] ?? ''),
    );
    const isHeader = ['blank', 'heading'].includes(classified(cells[0], row, 0).kind);
    if (column >= 0 && !isHeader && widest > 1 && cells.length > widest) {
      const cell = newCell(`${cells[column]},${cells[column + 1]}`, row, column);
      throw fault(
        cell,
        'may be one number, as its row is longer than those above. Put quotes around numbers that have commas',
      );
    }
    if (!/effective|as of/i.test(cells.join())) widest = Math.max(widest, cells.length);
  });
}

function likeliestSplit(text: string): string[][] {
  const trials: { rows: string[][]; delimiter?: string }[] = [];
  let brokenQuote: InputError | undefined;
  for (const delimiter of DELIMITERS) {
    try {
      trials.push({ rows: records(text, delimiter), delimiter });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      brokenQuote ??= error;
    }
  }
  trials.push({ rows: spacedRows(text) });
  const merits = trials.map(({ rows }) => cellsUnderstood(rows));
  const best = Math.max(...merits);
  if (best === 0 && brokenQuote) throw brokenQuote;
  if (best === 0 && /\d%? +\d/.test(text))
    throw new GridError(
      'spaces do not show where the cells of this grid end. Copy it from a spreadsheet, or put commas between its cells',
    );
  const { rows, delimiter } = trials[merits.indexOf(best)];
  if (delimiter === ',') refuseCutNumbers(rows);
  return rows;
}

/** Splits text into rows and cells, by whichever separator makes the most sense of it. */
export function splitText(text: string): string[][] {
  const lines = text.trimEnd().split('\n');
  checkSize(lines.findLastIndex((line) => /[^,;\s]/.test(line)) + 1, 0);
  const [declaration, delimiter] = SEPARATOR_LINE.exec(text) ?? [];
  // A spreadsheet does not show this line, so it has no row.
  if (declaration && DELIMITERS.includes(delimiter))
    return records(text.slice(declaration.length), delimiter);
  return lines.some((line) => MARKDOWN_RULE.test(line)) ? markdownRows(lines) : likeliestSplit(text);
}
