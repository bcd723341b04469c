import { InputError } from '../../../../src/core/errors';
import { checkProductsFile, PRODUCTS_VERSION, type ProductsFile } from '../../../products/products-file';
import { asSentence } from '../../sentence';

/** By field, in the order of the screen. */
export type FieldFaults = Map<string, string>;

export const capitalized = (message: string): string =>
  asSentence(message).replace(/^./, (first) => first.toUpperCase());

/** Gives what `read` gives, or else notes its refusal under `field`. */
export function noting<T>(faults: FieldFaults, field: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.set(field, capitalized(error.message));
    return undefined;
  }
}

const SOUND_PRODUCT = { id: 'product', name: 'Product', check: 'card', rates: [] };
const SOUND_FILE = { formatVersion: PRODUCTS_VERSION, effective: '2000-01-01' };

/** Holds a few fields to the format by themselves. An error names no field, as it is shown beside its own. */
export function checkFields(ofFile: object, ofProduct: object = {}): ProductsFile {
  try {
    return checkProductsFile({ ...SOUND_FILE, ...ofFile, products: [{ ...SOUND_PRODUCT, ...ofProduct }] });
  } catch (error) {
    if (error instanceof InputError) error.message = error.message.replace(/^\S+: /, 'it ');
    throw error;
  }
}
