/** A check with one product's rates in place of its own. The model stays as it is. */
import { withAnswer, withImplied } from '../answer/answers';
import { compileCheck, declaredValue, questionIndex, type Values } from '../declare/check';
import { askedFact, type Declaration, type DerivedValue } from '../declare/declaration';
import { compileDerived } from '../declare/derived';
import { NUMBER } from '../declare/formula/types';
import { Names, type Derivation } from '../declare/scope';
import type { TrainedCheck } from '../score/check-file';
import { HIGHEST_SCORE } from '../rate-sheet/grid';
import { rateTable } from './rates';
import { PAYMENT, type Deal, type Product, type Sheet } from '../rate-sheet/sheet';

export interface Priced {
  check: TrainedCheck;
  sheet: Sheet;
  product: Product;
  deal: Partial<Record<keyof Deal, Derivation>>;
}

const TABLE = 'sheet_rate';

/** What a grid is read at where it has no scores or no terms. */
export const ANY = { score: HIGHEST_SCORE, term: 1 };

/** A home loan works from its `rate`, which the person may quote. Other checks work from their `apr`. */
export const quotedRate = ({ questions, derived }: Declaration): string | undefined =>
  derived?.some(({ id }) => id === 'rate')
    ? questions.find((asked) => askedFact(asked) === 'interest_rate')?.id
    : undefined;

/** The id of the derived value from which a check's costs follow. */
export const priceName = (declaration: Declaration): string => (quotedRate(declaration) ? 'rate' : 'apr');

function atSheetRates(declaration: Declaration, deal: Deal, { grid }: Product): Declaration {
  const { questions, tables = [], figures, derived = [] } = declaration;
  const rate = `${TABLE}(${deal.score ?? ANY.score}, ${deal.term ?? ANY.term})`;
  const quoted = quotedRate(declaration);
  const repriced = (value: DerivedValue): DerivedValue =>
    value.id === 'apr' && !quoted ? { ...value, formula: rate } : value;
  const payment = deal.amount ? `payment(${deal.amount}, ${rate} / 100, ${deal.term})` : '0';
  return {
    ...declaration,
    // The form asks for no quote, so what stands in for one always holds.
    questions: questions.map((asked) =>
      asked.id === quoted ? { ...asked, assume: { formula: rate, text: '' } } : asked,
    ),
    tables: [...tables, rateTable(TABLE, grid)],
    figures: figures?.map(repriced),
    derived: [...derived.map(repriced), { id: PAYMENT, formula: payment }],
  };
}

export function priceProduct(unpriced: TrainedCheck, sheet: Sheet, product: Product): Priced {
  const declaration = atSheetRates(unpriced.declaration, sheet.deal, product);
  const compiled = compileCheck(declaration);
  // The lender's rate is a fact, and no assumption to warn of.
  const assumptions = compiled.assumptions.filter(({ text }) => text !== '');
  const names = new Names(declaration);
  compileDerived(declaration, names);
  const deal = Object.entries(sheet.deal).map(([name, formula]) => [
    name,
    names.compile(name, formula, NUMBER),
  ]);
  return { check: { ...unpriced, ...compiled, assumptions }, sheet, product, deal: Object.fromEntries(deal) };
}

/** Each product of a check from a lender's site. */
export function priceProducts(check: TrainedCheck): Priced[] {
  const sheet = check.lender?.sheet;
  return sheet?.products.map((product) => priceProduct(check, sheet, product)) ?? [];
}

/** Whether the product is for someone with these answers. One that is blank passes. */
export const isFor = ({ check: { questions }, product }: Priced, values: Values): boolean =>
  Object.entries(product.for).every(([id, answers]) => {
    const at = questionIndex(questions, id);
    return (
      Number.isNaN(values[at]) || answers.some((each) => declaredValue(questions[at], each) === values[at])
    );
  });

/** Its answer to the sheet's `kind`, where that has one. */
export const productKind = ({ sheet: { kind }, product }: Priced): string =>
  String(kind && (product.for[kind.question]?.[0] ?? kind.usual));

/** Kinds that are only for some people, by something that the form does not ask. */
const FOR_SOME = ['va', 'usda', 'student'] as const;

export const onlyFor = (priced: Priced): (typeof FOR_SOME)[number] | undefined =>
  FOR_SOME.find((kind) => kind === productKind(priced));

/** The answers as an application for this product: of its kind, and with no other lender's quote. */
export function asApplication(priced: Priced, given: Values): Values {
  const {
    check,
    sheet: { kind },
  } = priced;
  const { questions } = check;
  const quoted = quotedRate(check.declaration);
  const values = quoted ? withAnswer(given, questionIndex(questions, quoted), NaN) : given.slice();
  if (kind) {
    const at = questionIndex(questions, kind.question);
    if (Number.isNaN(values[at])) values[at] = declaredValue(questions[at], productKind(priced));
  }
  return withImplied(check, values);
}
