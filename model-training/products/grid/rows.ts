import { InputError } from '../../../src/core/errors';
import { decodeText } from '../../../src/table/bytes/decode';
import { isOldExcel, isZip, SIGNATURE_BYTES } from '../../../src/table/bytes/formats';
import { lookAhead, peekBytes, type ByteSource } from '../../../src/table/bytes/source';
import { openOnlyEntry } from '../../../src/table/bytes/unpack';
import type { SheetOptions } from '../../../src/table/workbook/sheet-text';
import { checkSize, tooLarge } from './sheet';
import { splitText } from './split-text';

const MOST_CHARACTERS = 1_000_000;
/** Room for logos, and for other sheets. */
const MOST_BYTES = 20e6;

async function workbookRows(bytes: AsyncIterable<Uint8Array>, options: SheetOptions): Promise<string[][]> {
  const { openSheet } = await import('../../../src/table/workbook/sheet-text');
  const sheet = await openSheet(bytes, new Set(), options);
  checkSize(sheet.rows, 0);
  const rows = Array.from({ length: sheet.rows }, (_, row) => sheet.cellsOf(row).map((text) => text.trim()));
  const width = Math.max(0, ...rows.map((cells) => cells.findLastIndex(Boolean) + 1));
  checkSize(rows.length, width);
  const full = rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? ''));
  // A limit or a rate that is merged across several tiers holds for each of them.
  for (const { s: start, e: end } of sheet.merges) {
    for (const cells of full.slice(start.r, end.r + 1)) cells.fill(cells[start.c], start.c, end.c + 1);
  }
  return full;
}

/** The rows of text that was pasted from a spreadsheet, a web page or a Markdown table. */
export function pastedRows(text: string): string[][] {
  if (text.length > MOST_CHARACTERS) throw tooLarge('a million characters');
  return splitText(text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', ''));
}

/** Every row of a CSV file or a workbook's sheet, with titles and blank rows, so that addresses match the spreadsheet's. */
export async function gridRows(source: ByteSource, options: SheetOptions): Promise<string[][]> {
  const entry = await openOnlyEntry(source);
  const notice = (text: string): void => options.notice(`${entry.name}: ${text}`);
  try {
    if (source.size > MOST_BYTES) throw tooLarge(`${MOST_BYTES / 1e6} MB`);
    const { first, all } = await peekBytes(entry.bytes(), SIGNATURE_BYTES);
    if (isZip(first) || isOldExcel(first)) return await workbookRows(all, { ...options, notice });
    const { head } = await lookAhead(decodeText(all, notice), MOST_CHARACTERS + 1, (piece) => piece.length);
    return pastedRows(head.join(''));
  } catch (error) {
    if (error instanceof InputError) error.message = `${entry.name}: ${error.message}`;
    throw error;
  }
}
