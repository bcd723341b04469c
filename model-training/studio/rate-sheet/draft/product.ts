/** Reads one product as the command line would, with each fault under the control that mends it. */
import { InputError } from '../../../../src/core/errors';
import type { Limits } from '../../../../src/core/rate-sheet/grid';
import { readApplyUrl } from '../../../products/apply-url';
import { onLendersPage } from '../../../products/lenders-page';
import type { ListedProduct } from '../../../products/products-file';
import { readProduct, type ReadProduct } from '../../../products/rate-sheet';
import type { BuiltIn } from '../built-in';
import type { TypedProduct } from '../state';
import { capitalized, checkFields, noting, type FieldFaults } from './field-faults';
import { LIMIT_NAMES, LIMITS, typedLimit, type LimitName } from './limits';
import { readRates, type ReadRates } from './rates';

export interface ProductDraft {
  rates: ReadRates;
  limits: Limits;
  /** Absent while a products file could not hold all that is typed. A grid with a bad cell can be held. */
  listed?: ListedProduct;
  /** Absent while there is a fault. */
  read?: ReadProduct;
  faults: FieldFaults;
}

function readLimits(typed: TypedProduct['limits'], faults: FieldFaults): Limits {
  const limits: Limits = {};
  for (const name of LIMIT_NAMES) {
    noting(faults, name, () => {
      const value = typedLimit(typed[name] ?? '', LIMITS[name]);
      if (value === undefined) return;
      checkFields({}, { limits: { [name]: value } });
      limits[name] = value;
    });
  }
  return limits;
}

function ratesFault({ rates: { awaited } }: TypedProduct, { reading, fault }: ReadRates): string | undefined {
  if (awaited) return `Choose ${awaited.path}, which the products file names, or paste its rates.`;
  if (fault) return capitalized(fault);
  return reading ? undefined : 'Paste its rates, or choose their file.';
}

/** The field that one of the command line's refusals is about, and the refusal in the screen's words. */
function placed(message: string): [field: string, message: string] {
  const [, least, most] = /^limits\.(\w+): is above (\w+)/.exec(message) ?? [];
  if (least) return [least, `It is above the ${LIMITS[most as LimitName].label.toLowerCase()}.`];
  const problem = message
    .replace(/^product: /, '')
    .replace(
      /the check \S+ does not ask\. Choose another check/,
      'this kind of product does not have. Change what it is',
    );
  return [problem.startsWith('for: ') ? 'kind' : 'rates', capitalized(problem.replace(/^for: /, ''))];
}

const lastFitted = new WeakMap<BuiltIn, string>();

/** It is slow enough to be felt at each key, so it is not repeated while only words change. */
function requireFit(read: ReadProduct, model: BuiltIn): void {
  const { grid, limits } = read.product;
  const terms = JSON.stringify([read.product.for, grid, limits]);
  if (lastFitted.get(model) === terms) return;
  onLendersPage(model.check, { ...checkFields({}), products: [read] });
  lastFitted.set(model, terms);
}

function fitToCheck(
  listed: ListedProduct,
  rows: string[][],
  faults: FieldFaults,
  model?: BuiltIn,
): ReadProduct | undefined {
  try {
    const read = readProduct(listed, rows);
    if (model) requireFit(read, model);
    return read;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.set(...placed(error.message));
    return undefined;
  }
}

/** Its id is left for the sheet to give. Until its `model` has been fetched, its fit to that is not checked. */
export function draftProduct(typed: TypedProduct, model?: BuiltIn): ProductDraft {
  const { kind, name } = typed;
  const faults: FieldFaults = new Map();
  if (!kind) faults.set('kind', 'Choose what it is.');
  if (!name.trim()) faults.set('name', 'Enter its name.');
  const rates = readRates(typed.rates);
  const inRates = ratesFault(typed, rates);
  if (inRates) faults.set('rates', inRates);
  const limits = readLimits(typed.limits, faults);
  const applyUrl = typed.applyUrl.trim() || undefined;
  if (applyUrl) noting(faults, 'applyUrl', () => readApplyUrl(applyUrl));
  const { rows } = rates;
  if (!rows || [...faults.keys()].some((field) => field !== 'rates')) return { rates, limits, faults };

  const { awaited } = typed.rates;
  const membership = typed.membership.trim() || undefined;
  const hasLimits = membership !== undefined || Object.keys(limits).length > 0;
  const fields = {
    name,
    ...kind,
    rates: awaited?.path ?? rows,
    sheet: awaited?.sheet,
    limits: hasLimits ? { ...limits, membership } : undefined,
    disclosure: typed.disclosure.trim() || undefined,
    applyUrl,
  };
  const [listed] = checkFields({}, fields).products;
  const read = inRates ? undefined : fitToCheck(listed, rows, faults, model);
  return { rates, limits, listed, read, faults };
}
