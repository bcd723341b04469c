import { SSF, type CellObject, type Range, type WorkSheet } from '@e965/xlsx';
import { remembering } from '../../core/answer/spelling';
import { SHEET_NUMBER } from '../dialect';
import { damaged } from '../bytes/formats';
import { loadWorkbook } from './load';

export interface Sheet {
  name: string;
  hidden: boolean;
  rows: number;
  /** The ranges of merged cells. */
  merges: Range[];
  /** A row's cells, written as a CSV would hold them. Rows count from 0. */
  cellsOf(row: number): string[];
}

const formatKind = remembering((format): 'date' | 'percent' | 'zeros' | 'plain' => {
  if (SSF.is_date(format)) return 'date';
  if (/^00+$/.test(format)) return 'zeros';
  // A percent sign in quotes is only a label, and does not scale the number.
  return format.replace(/"[^"]*"|[\\_*]./g, '').includes('%') ? 'percent' : 'plain';
});

/** In text `1.234` might be a thousand and more. A fourth decimal rules that out. */
const unambiguous = (value: number): string => String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');

/** A space, which every reader trims, tells a number typed as text from a true one. */
const typedText = (text: string): string =>
  SHEET_NUMBER.test(text) ? `${text} ` : text.replace(/\r\n?/g, '\n');

const twoDigits = (parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));

function dateText(days: number, date1904: boolean): string {
  const date = SSF.parse_date_code(days, { date1904 });
  if (!date) return unambiguous(days);
  const day = twoDigits([date.y, date.m, date.d]).join('-');
  const time = twoDigits([date.H, date.M, date.S]).join(':');
  if (days < 1) return time;
  return Number.isInteger(days) ? day : `${day} ${time}`;
}

/** What the cell shows, but never rounded, and in spellings that have one reading. */
function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (!cell) return '';
  // A formula that no spreadsheet has worked out must not pass for a blank.
  if (cell.f && (cell.t === 'z' || cell.v === undefined)) return `=${cell.f}`;
  if (cell.t === 'z') return '';
  if (cell.t === 'e') return cell.w ?? '#VALUE!';
  if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE';
  if (typeof cell.v !== 'number') return typedText(String(cell.v ?? ''));
  if (!Number.isFinite(cell.v)) return '#NUM!';
  const format = String(cell.z ?? '');
  // An .ods cell may be a percentage by its type alone, which only its text shows.
  const kind = !format && cell.w?.endsWith('%') ? 'percent' : formatKind(format);
  if (kind === 'date') return dateText(cell.v, date1904);
  if (kind === 'percent') return `${unambiguous(Number((cell.v * 100).toPrecision(15)))}%`;
  return kind === 'zeros' && /^\d+$/.test(String(cell.v))
    ? String(cell.v).padStart(format.length, '0')
    : unambiguous(cell.v);
}

type Grid = (CellObject | undefined)[][];

/** A cell that is merged down several rows shows its value for each of them. */
function sheetGrid(sheet: WorkSheet | undefined): Grid {
  // SheetJS leaves out a sheet that it cannot parse.
  if (!sheet) throw damaged();
  const grid: Grid = sheet['!data'] ?? [];
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    for (const cells of grid.slice(start.r + 1, end.r + 1)) {
      if (cells) cells[start.c] = grid[start.r]?.[start.c];
    }
  }
  return grid;
}

export async function readSheets(chunks: AsyncIterable<Uint8Array>): Promise<Sheet[]> {
  const book = await loadWorkbook(chunks);
  try {
    const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
    return book.SheetNames.map((name, i) => {
      const grid = sheetGrid(book.Sheets[name]);
      return {
        name,
        hidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden),
        rows: grid.findLastIndex((cells) => cells?.some((cell) => cellText(cell, date1904) !== '')) + 1,
        merges: book.Sheets[name]['!merges'] ?? [],
        cellsOf: (row) => Array.from(grid[row] ?? [], (cell) => cellText(cell, date1904)),
      };
    });
  } catch (error) {
    throw damaged(error);
  }
}
