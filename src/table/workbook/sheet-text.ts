import { InputError } from '../../core/errors';
import { categoryKey } from '../../core/answer/spelling';
import { SHEET_DELIMITER } from '../dialect';
import { findHeader, RECORDS_EXAMINED, filledWidth } from '../header';
import { readSheets, type Sheet } from './sheets';

export interface SheetOptions {
  /** The sheet of a workbook to read, by name or by number from 1. */
  sheet?: string;
  /** Hears of a workbook's sheets, when there are several, and of the one that is read. */
  foundSheets?(names: string[], chosen?: string): void;
  /** Hears of anything passed over or assumed. */
  notice(text: string): void;
}

const ROWS_PER_PIECE = 500;

const listed = (sheets: Sheet[]): string => sheets.map(({ name }) => JSON.stringify(name)).join(', ');

const firstRows = (sheet: Sheet): string[][] =>
  Array.from({ length: Math.min(sheet.rows, RECORDS_EXAMINED) }, (_, row) => sheet.cellsOf(row));

const sheetCalled = (sheets: Sheet[], wanted: string): Sheet | undefined =>
  sheets.find(({ name }) => name === wanted) ??
  sheets.find(({ name }) => categoryKey(name) === categoryKey(wanted)) ??
  sheets[Number(wanted) - 1];

/** The first sheet with most of the expected columns, or else the longest. */
function likeliestSheet(sheets: Sheet[], known: Set<string>): Sheet | undefined {
  const matches = sheets.map((sheet) => findHeader(firstRows(sheet), known).matches);
  const merits = matches.some(Boolean) ? matches : sheets.map(({ rows }) => rows);
  return sheets[merits.indexOf(Math.max(...merits))];
}

function chooseSheet(sheets: Sheet[], known: Set<string>, options: SheetOptions): Sheet {
  const wanted = options.sheet;
  const shown = sheets.filter(({ hidden, rows }) => !hidden && rows > 0);
  const chosen = wanted === undefined ? likeliestSheet(shown, known) : sheetCalled(sheets, wanted);
  if (sheets.length > 1)
    options.foundSheets?.(
      sheets.map(({ name }) => name),
      chosen?.name,
    );
  if (!chosen && wanted === undefined) throw new InputError('every sheet of the workbook is empty or hidden');
  if (!chosen) throw new InputError(`there is no sheet "${wanted}", only ${listed(sheets)}`);
  const others = shown.filter((sheet) => sheet !== chosen);
  if (wanted === undefined && others.length > 0)
    options.notice(
      `read the sheet ${listed([chosen])}, and not ${listed(others)}. To read another, pick it (--sheet)`,
    );
  return chosen;
}

/** papaparse drops a bare byte-order mark at the start of a piece, and would then miscount the piece. */
const quotedIfNeeded = (cell: string): string =>
  /["\t\n\ufeff]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

async function* sheetLines(sheet: Sheet): AsyncGenerator<string> {
  // A sheet leaves out the blank cells at the end of a row.
  const width = Math.max(0, ...firstRows(sheet).map(filledWidth));
  for (let start = 0; start < sheet.rows; start += ROWS_PER_PIECE) {
    let text = '';
    for (let row = start; row < Math.min(start + ROWS_PER_PIECE, sheet.rows); row++) {
      const cells = sheet.cellsOf(row);
      const full = Array.from(
        { length: Math.max(width, filledWidth(cells)) },
        (_, column) => cells[column] ?? '',
      );
      text += `${full.map(quotedIfNeeded).join(SHEET_DELIMITER)}\n`;
    }
    yield text;
  }
}

/** The sheet that was asked for, or else the likeliest. */
export async function openSheet(
  chunks: AsyncIterable<Uint8Array>,
  known: Set<string>,
  options: SheetOptions,
): Promise<Sheet> {
  return chooseSheet(await readSheets(chunks), known, options);
}

/** A workbook's sheet as delimited text, so that it is read by the same rules as any other table. */
export async function sheetText(
  chunks: AsyncIterable<Uint8Array>,
  known: Set<string>,
  options: SheetOptions,
): Promise<AsyncIterable<string>> {
  return sheetLines(await openSheet(chunks, known, options));
}
