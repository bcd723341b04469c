import { fault, newCell } from './cells/cell';
import { headingRoles, isLimit } from './cells/headings';
import { classified, filled, fromRows, isValue, type Line, type Sheet, type SheetCell } from './sheet';

const DATED = /\b(effective|as of)\b/;
const FEWEST_PROSE_WORDS = 4;

const isProse = ({ kind, text, plain }: SheetCell): boolean =>
  kind === 'text' &&
  (DATED.test(plain) || /^[*†‡#¹²³]/.test(text) || plain.split(' ').length >= FEWEST_PROSE_WORDS);

/** A row's filled cells, with a merged cell once. */
const distinct = (row: Line): Line =>
  filled(row).filter(({ text, column }) => text !== row[column - 1]?.text);

/** Whether the row holds scores, terms, prices or limits. */
function holdsValues(row: Line): boolean {
  const cells = filled(row);
  // A comma without quotes cuts the end off "Effective May 1, 2026" or "Loans start at $5,000".
  const isCutOff = (cell: SheetCell, at: number): boolean =>
    at > 0 && isProse(cells[at - 1]) && /\d$/.test(cells[at - 1].plain) && /^\d{3,4}\.?$/.test(cell.plain);
  return cells.some((cell, at) => isValue(cell) && !isCutOff(cell, at));
}

/** `apart` says that a blank row lies between this one and the grid, and `outside` that it is above or below it. */
function isNote(row: Line, outside: boolean, apart: boolean): boolean {
  const cells = distinct(row);
  if (cells.length === 0 || holdsValues(row)) return false;
  if (cells.length === 1)
    return cells[0].kind === 'text' || (outside && /^(\w+ )?rates$/.test(cells[0].plain));
  const headings = cells.filter(({ kind }) => kind === 'heading').length;
  if (headings > 0) return outside && headings === 1 && cells.some(({ plain }) => DATED.test(plain));
  return outside && (apart || (cells.some(isProse) && cells.every(({ kind }) => kind !== 'none')));
}

/** A line such as "Max LTV: 120%" is a rule, which must not be lost among the notes. */
function refuseLimit(note: Line): void {
  const [, heading] = /^(\D+?)(?: is| of)?[:= ]+\$?\d[\d., ]*(%|k|[a-z]+)?\.?$/.exec(wording(note)) ?? [];
  if (heading && headingRoles(newCell(heading, 0, 0).plain).some(isLimit))
    throw fault(
      note[0],
      'is a limit. Give it a row or column with a value for each tier, or move it to the product’s limits',
    );
}

export const wording = (note: Line): string => note.map(({ text }) => text).join(', ');

/** Takes the titles and footnotes out of a sheet. Each note is the filled cells of its row. */
export function withoutNotes({ row: rows }: Sheet): { sheet: Sheet; notes: Line[] } {
  const first = rows.findIndex(holdsValues);
  const last = rows.findLastIndex(holdsValues);
  const hasBlankRow = (from: number, to: number): boolean =>
    rows.slice(from, to).some((row) => filled(row).length === 0);
  const noteRows = rows.filter((row, at) =>
    isNote(row, at < first || at > last, hasBlankRow(at, first) || hasBlankRow(last, at)),
  );
  const notes = noteRows.map(distinct);
  notes.forEach(refuseLimit);
  const blanked = (row: Line): Line => row.map((cell) => classified('', cell.row, cell.column));
  return { sheet: fromRows(rows.map((row) => (noteRows.includes(row) ? blanked(row) : row))), notes };
}
