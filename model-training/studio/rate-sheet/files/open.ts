/** Takes in the files that are chosen or dropped: a products file, grids and a logo. */
import { errorMessage } from '../../../../src/core/errors';
import { goTo } from '../../steps';
import { openLogo } from '../../typed-page';
import { attempt, dropTasks, refuse } from '../../task';
import { fileName } from '../../work/file-name';
import { changeRates, ratesFromRows } from '../draft/rates';
import { reopenPage, reopenSheet } from '../draft/reopen';
import { isJson } from './holds-products';
import { editSheet, useOwnPage, useRateSheet, type TypedProduct } from '../state';

export async function chooseGrid(
  { key, rates }: TypedProduct,
  file: File,
  sheet = rates.awaited?.sheet,
): Promise<void> {
  const opened = await attempt('openGrid', { file, sheet });
  if (!opened) return;
  const { rows, sheets, notices } = opened;
  changeRates(key, { ...ratesFromRows(rows), from: { file, sheets, notices } });
}

/** Gives each product the grid that it is waiting for, if that is among the files. Says whether any was. */
async function supplyGrids(files: File[]): Promise<boolean> {
  const supplied = useRateSheet.getState().products.flatMap((product) => {
    const { awaited } = product.rates;
    const file = awaited && files.find(({ name }) => name === fileName(awaited.path));
    return file ? { product, file } : [];
  });
  for (const { product, file } of supplied) await chooseGrid(product, file);
  return supplied.length > 0;
}

/** Opens the products file among these, with any grids and logo that it names. */
export async function openProductsFile(files: File[]): Promise<void> {
  const file = await attempt('openProducts', files.find(isJson) ?? files[0]);
  if (!file) return;
  try {
    const sheet = reopenSheet(file);
    const page = await reopenPage(file, files);
    if (
      useRateSheet.getState().unsaved &&
      !confirm('Open this file in place of the products that you have not downloaded?')
    )
      return;
    useOwnPage.setState(page);
    editSheet({
      ...sheet,
      shown: sheet.products[0].key,
      datedBy: undefined,
      submitted: false,
      unsaved: false,
    });
  } catch (error) {
    return refuse('openProducts', errorMessage(error));
  }
  dropTasks('openGrid');
  goTo('Products');
  await supplyGrids(files);
}

/** Sorts out what was dropped. A grid that no product is waiting for goes to the one on screen. */
export async function openInRateSheet(files: File[]): Promise<void> {
  if (files.some(isJson)) return openProductsFile(files);
  if (files.length === 1 && files[0].type.startsWith('image/')) {
    goTo('Your page');
    return useOwnPage.setState({ logo: await openLogo(files[0]) });
  }
  goTo('Products');
  if (await supplyGrids(files)) return;
  if (files.length > 1)
    return refuse('openGrid', 'each product has one grid. Drop one file, then add the next product');
  const { products, shown } = useRateSheet.getState();
  await chooseGrid(products.find(({ key }) => key === shown) ?? products[0], files[0]);
}
