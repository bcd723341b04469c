import { errorMessage, within } from '../../../src/core/errors';
import { wholeText } from '../../../src/table/bytes/decode';
import { blobSource } from '../../../src/table/bytes/source';
import { gridRows } from '../../products/grid/rows';
import { readProductsFile, type ProductsFile } from '../../products/products-file';
import type { Sheets } from './messages';
import { readBytes } from './saved';

export interface OpenedGrid {
  rows: string[][];
  sheets?: Sheets;
  notices: string[];
}

export async function openGrid({ file, sheet }: { file: File; sheet?: string }): Promise<OpenedGrid> {
  const notices: string[] = [];
  let sheets: Sheets | undefined;
  function foundSheets(names: string[], chosen?: string): void {
    sheets = { names, chosen };
  }
  try {
    const rows = await gridRows(blobSource(file.name, file), {
      sheet,
      foundSheets,
      notice: (text) => notices.push(text),
    });
    return { rows, sheets, notices };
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
