import { classified, filled, fromRows, isValue, type Line, type Sheet } from './sheet';

const REMARKS = /^(notes?|remarks?|comments?)$/;

/** Takes out a column headed Notes, Remarks or Comments, unless it holds a bare number. Each of its cells is a note. */
export function withoutRemarks(sheet: Sheet): { sheet: Sheet; remarks: Line[] } {
  const headings = sheet.row
    .flatMap((row) => filled(row).slice(1))
    .filter(({ plain }) => REMARKS.test(plain));
  const columns = headings
    .map(({ row, column }) => filled(sheet.column[column].slice(row)))
    .filter((cells) => !cells.some(isValue));
  const taken = new Set(columns.flat());
  const rows = sheet.row.map((row) =>
    row.map((cell) => (taken.has(cell) ? classified('', cell.row, cell.column) : cell)),
  );
  return { sheet: fromRows(rows), remarks: columns.flatMap((cells) => cells.slice(1).map((cell) => [cell])) };
}
