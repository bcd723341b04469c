import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import type { TrainedCheck } from '../../../src/core/score/check-file';
import { wholeText } from '../../../src/table/bytes/decode';
import { gridRows } from '../../products/grid/rows';
import { onLendersPage } from '../../products/lenders-page';
import { readProductsFile } from '../../products/products-file';
import { byCheck, readRateSheet, type RateSheet } from '../../products/rate-sheet';
import { fileSource } from './files';
import { BUILT_IN, openModel, silent, type ModelFolder, type Notice } from './model-folder';

export interface Products {
  path: string;
  rateSheet: RateSheet;
  /** Each model that a product needs, with its own part of the sheet, and its check as the lender's page holds it. */
  checks: { opened: ModelFolder; rateSheet: RateSheet; check: TrainedCheck }[];
  /** The paths of all that was read. */
  inputs: string[];
}

const modelId = ({ model }: ModelFolder): string => model.check.declaration.id;

/** A products file with its grids and models. A product may name one of the models in `names` by its id. */
export async function openProducts(
  path: string,
  names: string[] = [],
  notice: Notice = silent,
): Promise<Products> {
  const json = wholeText(path, readFileSync(path), notice);
  const file = within(path, () => readProductsFile(json));
  const inputs = [path];
  function openGrid(name: string, sheet?: string): Promise<string[][]> {
    const beside = resolve(dirname(path), name);
    if (!existsSync(beside))
      throw new InputError(`${path}: there is no grid "${name}". Put it beside the products file`);
    inputs.push(beside);
    return gridRows(fileSource(beside), { sheet, notice });
  }
  const rateSheet = await readRateSheet(file, openGrid);
  for (const { product, reading } of rateSheet.products)
    if (reading.passedOver.length > 0)
      notice(`${product.id}: not read as rates or limits: ${reading.passedOver.join('; ')}`);

  const named = names.map((name) => openModel(name, notice));
  const checks = [...byCheck(rateSheet)].map(([name, own]) => {
    const folder = BUILT_IN.includes(name) ? name : resolve(dirname(path), name);
    const opened =
      named.find((each) => modelId(each) === name) ??
      within(`${own.products[0].product.id}: check`, () => openModel(folder, notice));
    return { opened, rateSheet: own, check: onLendersPage(opened.model.check, own) };
  });
  for (const id of named.map(modelId))
    if (!checks.some(({ opened }) => modelId(opened) === id))
      notice(`left out ${id}, as no product names it`);
  return { path, rateSheet, checks, inputs };
}
