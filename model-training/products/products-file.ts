/** The format of `products.json`. */
import * as v from 'valibot';
import { finite, text } from '../../src/core/declare/schema/parts';
import { parseJson, validate, versionUpTo } from '../../src/core/declare/schema/validate';
import { InputError } from '../../src/core/errors';
import { HIGHEST_SCORE, LONGEST_TERM, LOWEST_SCORE } from '../../src/core/rate-sheet/grid';
import { readableJson } from '../learn/export/readable-json';

export const PRODUCTS_VERSION = 1;

const between = (least: number, most: number, rule: string): v.GenericSchema<number> =>
  v.pipe(
    v.number('must be a number, with no quotes or unit'),
    v.minValue(least, rule),
    v.maxValue(most, rule),
  );

const dollars = v.optional(between(0, 1e9, 'must be dollars, from 0 up'));
const months = v.optional(between(1, LONGEST_TERM, `must be 1 to ${LONGEST_TERM} months`));
const percent = (
  least: number,
  most: number,
  example: number,
): v.OptionalSchema<v.GenericSchema<number>, undefined> =>
  v.optional(
    between(least, most, `must be a percent from ${least} to ${most}. Write ${example} for ${example}%`),
  );

const limits = v.strictObject({
  minScore: v.optional(between(LOWEST_SCORE, HIGHEST_SCORE, `must be ${LOWEST_SCORE} to ${HIGHEST_SCORE}`)),
  minIncome: dollars,
  maxDebtToIncome: percent(5, 100, 45),
  maxPaymentToIncome: percent(2, 100, 15),
  monthsSinceBankruptcy: v.optional(
    between(0, 120, 'must be 0 to 120 months, which is as far back as the form asks'),
  ),
  minAmount: dollars,
  maxAmount: dollars,
  minTerm: months,
  maxTerm: months,
  maxLoanToValue: percent(10, 200, 90),
  fee: dollars,
  feePercent: percent(0.1, 20, 2),
  yearlyFee: dollars,
  deposit: dollars,
  /** Who may join. It is said, and not asked. */
  membership: v.optional(text),
});

const isDay = (day: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(day) && new Date(Date.parse(day) || 0).toISOString().startsWith(day);

const answer = v.union([
  text,
  finite,
  v.pipe(
    v.boolean(),
    v.transform((yes) => (yes ? 'yes' : 'no')),
  ),
]);

const cell = v.pipe(
  v.nullable(v.union([v.string(), finite])),
  v.transform((value) => String(value ?? '')),
);

const words = v.pipe(v.string(), v.trim());

const product = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[\w-]+$/, 'must be letters, digits, - and _')),
  name: v.pipe(words, v.nonEmpty('must not be empty')),
  /** A built-in check, the id of a model that was named beside the file, or a model's folder. */
  check: text,
  for: v.optional(v.record(v.string(), v.union([answer, v.pipe(v.array(answer), v.minLength(1))]))),
  /** A file beside this one, or the grid's rows. */
  rates: v.union([text, v.array(v.array(cell))], 'must be the name of a file, or a list of rows'),
  /** Of a workbook, by name or number. */
  sheet: v.optional(text),
  limits: v.optional(limits),
  disclosure: v.optional(words),
  applyUrl: v.optional(text),
});

const productsFile = v.strictObject({
  formatVersion: versionUpTo(PRODUCTS_VERSION),
  /** These three stand in for `--name`, `--logo` and `--accent`. The logo is a file beside this one, or a `data:` address. */
  name: v.optional(text),
  logo: v.optional(text),
  accent: v.optional(text),
  effective: v.pipe(v.string(), v.check(isDay, 'must be a date, such as 2026-12-01')),
  disclosure: v.optional(words),
  showChance: v.optional(v.boolean()),
  /** The most that the lender may charge, for `review`. */
  maxApr: percent(1, 1000, 18),
  products: v.pipe(v.array(product), v.minLength(1, 'needs at least one product')),
  /** Each of the lender's own sentences or links, under its English. */
  translations: v.optional(v.strictObject({ es: v.optional(v.record(v.string(), words)) })),
});

export type ProductsFile = v.InferOutput<typeof productsFile>;
export type ListedProduct = ProductsFile['products'][number];

/** Throws an error that names the first wrong field. */
export function checkProductsFile(input: unknown): ProductsFile {
  const file = validate(productsFile, input);
  const repeated = file.products.findIndex(({ id }, i, all) => all.findIndex((each) => each.id === id) < i);
  if (repeated >= 0)
    throw new InputError(`products[${repeated}].id: "${file.products[repeated].id}" appears twice`);
  return file;
}

export const readProductsFile = (json: string): ProductsFile => checkProductsFile(parseJson(json));

export const writeProductsFile = (file: ProductsFile): string => readableJson(file);
