import { errorMessage, within } from '../../../src/core/errors';
import { wholeText } from '../../../src/table/bytes/decode';
import { isOldExcel, isZip, SIGNATURE_BYTES } from '../../../src/table/bytes/formats';
import { blobSource, peekBytes, type ByteSource } from '../../../src/table/bytes/source';
import { openOnlyEntry } from '../../../src/table/bytes/unpack';
import { gridRows } from '../../products/grid/rows';
import { readProductsFile, type ProductsFile } from '../../products/products-file';
import type { Sheets } from './messages';
import { readBytes } from './saved';

export interface OpenedGrid {
  rows: string[][];
  sheets?: Sheets;
  notices: string[];
}

/** The sheets of a workbook that has several. Whatever is wrong with the file, `gridRows` says. */
async function findSheets(source: ByteSource, sheet?: string): Promise<Sheets | undefined> {
  const { first, all } = await peekBytes((await openOnlyEntry(source)).bytes(), SIGNATURE_BYTES);
  if (!isZip(first) && !isOldExcel(first)) return undefined;
  const { openSheet } = await import('../../../src/table/workbook/sheet-text');
  let sheets: Sheets | undefined;
  const foundSheets = (names: string[], chosen?: string): void => {
    sheets = { names, chosen };
  };
  await openSheet(all, new Set(), { sheet, foundSheets, notice: () => undefined }).catch(() => undefined);
  return sheets;
}

export async function openGrid({ file, sheet }: { file: File; sheet?: string }): Promise<OpenedGrid> {
  const source = blobSource(file.name, file);
  const sheets = await findSheets(source, sheet);
  const notices: string[] = [];
  try {
    return { rows: await gridRows(source, { sheet, notice: (text) => notices.push(text) }), sheets, notices };
  } catch (error) {
    // Another sheet may do, so the choice of them must still be offered.
    if (sheets) return { rows: [], sheets, notices: [errorMessage(error)] };
    throw error;
  }
}

export async function openProducts(file: File): Promise<ProductsFile> {
  const bytes = await readBytes(file);
  return within(file.name, () => readProductsFile(wholeText(file.name, bytes, () => undefined)));
}
