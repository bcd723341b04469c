/** Turns a products file back into what would have been typed. */
import { InputError, within } from '../../../../src/core/errors';
import type { ListedProduct, ProductsFile } from '../../../products/products-file';
import { readLogoAddress } from '../../../publish/site/logo-address';
import { openLogo, type ChosenLogo, type TypedPage } from '../../typed-page';
import { fileName } from '../../work/file-name';
import { isBuiltIn } from '../built-in';
import { blankProduct, type TypedProduct, type TypedSheet } from '../state';
import { LIMIT_NAMES, limitText } from './limits';
import { ratesFromRows, readRates } from './rates';

function reopenProduct(listed: ListedProduct): TypedProduct {
  const { id, name, check, sheet, limits = {}, disclosure = '', applyUrl = '' } = listed;
  if (!isBuiltIn(check))
    throw new InputError(
      `“${name}” uses your own model, “${check}”, and the studio makes pages from the built-in checks only. The command line does that: ownodds site --products`,
    );
  const kind = { check, for: listed.for };
  const rates =
    typeof listed.rates === 'string'
      ? { text: '', awaited: { path: listed.rates, sheet } }
      : ratesFromRows(listed.rates);
  const typedLimits = LIMIT_NAMES.flatMap((limit) => {
    const value = limits[limit];
    return value === undefined ? [] : [[limit, limitText(limit, value)]];
  });
  return {
    ...blankProduct(),
    id,
    name,
    kind,
    openedKind: kind,
    rates,
    gridDate: readRates(rates).reading?.effective,
    limits: Object.fromEntries(typedLimits),
    membership: limits.membership ?? '',
    disclosure,
    applyUrl,
  };
}

export function reopenSheet(file: ProductsFile): TypedSheet {
  const { effective, disclosure = '', maxApr, showChance, translations } = file;
  const products = file.products.map(reopenProduct);
  const onScreen = [
    disclosure,
    ...products.flatMap((each) => [each.name, each.membership.trim(), each.disclosure]),
  ];
  const spanish = Object.entries(translations?.es ?? {});
  return {
    products,
    effective,
    disclosure,
    maxApr: maxApr === undefined ? '' : `${maxApr}%`,
    showChance,
    spanish: new Map(spanish),
    otherSpanish: Object.fromEntries(spanish.filter(([english]) => !onScreen.includes(english))),
  };
}

async function reopenLogo(logo: string, beside: File[]): Promise<ChosenLogo> {
  const image = within('logo', () => readLogoAddress(logo));
  if (image) return { fileName: 'The logo from your products file.', image, address: logo };
  const file = beside.find(({ name }) => name === fileName(logo));
  return file ? openLogo(file) : { fileName: logo, fault: `Choose ${logo}, which the products file names.` };
}

/** `beside` are the files that were opened with it. */
export async function reopenPage(
  { name = '', accent = '', logo }: ProductsFile,
  beside: File[],
): Promise<Partial<TypedPage>> {
  return { name, accent, logo: logo === undefined ? undefined : await reopenLogo(logo, beside) };
}
