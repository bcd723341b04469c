/** What a check must be able to tell, for a product's grid and limits to be applied. */
import { declaredValue, questionIndex, type Check } from '../../src/core/declare/check';
import { InputError, within } from '../../src/core/errors';
import { HIGHEST_SCORE, LONGEST_TERM, LOWEST_SCORE } from '../../src/core/rate-sheet/grid';
import { GUIDELINES, type Guideline } from '../../src/core/offer/guidelines';
import { quotedRate } from '../../src/core/offer/priced';
import type { Deal, Product } from '../../src/core/rate-sheet/sheet';
import { askedFor } from './deal';
import { hasLimit } from './rate-sheet';

/** The facts that the form gains where a check cannot tell such a thing. */
const FACTS_FOR: Partial<Record<keyof Deal, string[]>> = {
  score: ['credit_score'],
  term: ['term_months'],
  income: ['annual_income'],
  debtToIncome: ['monthly_debt', 'monthly_housing'],
  sinceBankruptcy: ['last_bankruptcy', 'months_since_bankruptcy'],
};

const IN_WORDS: Partial<Record<keyof Deal, string>> = {
  amount: 'the amount of a loan or a fee on it',
  term: 'the term of a loan',
  paymentToIncome: 'a loan’s payment',
  loanToValue: 'a loan against a price or value',
};

function goesByScore({ grid: { tiers } }: Product): boolean {
  const [{ scores, unscored }] = tiers;
  return tiers.length > 1 || !unscored || String(scores) !== String([LOWEST_SCORE, HIGHEST_SCORE]);
}

const goesByTerm = ({ grid: { terms } }: Product): boolean => terms[0].from > 1 || terms[0].to < LONGEST_TERM;

/** What a product goes by. `deal` says whether it is a loan. */
export function needs(product: Product, deal: Deal): (keyof Deal)[] {
  const limited = Object.entries(GUIDELINES).flatMap(([name, { on }]) =>
    hasLimit(product, name as Guideline) ? on : [],
  );
  const priced: [keyof Deal, unknown][] = [
    ['score', goesByScore(product)],
    ['term', goesByTerm(product) || deal.amount],
    ['amount', hasLimit(product, 'fee', 'feePercent')],
    ['income', limited.some((name) => name.endsWith('ToIncome'))],
  ];
  return [...new Set([...priced.flatMap(([name, isNeeded]) => (isNeeded ? name : [])), ...limited])];
}

export function missingFacts(products: Product[], deal: Deal): string[] {
  const lacking = products.flatMap((product) => needs(product, deal)).filter((name) => !deal[name]);
  return [...new Set(lacking.flatMap((name) => FACTS_FOR[name] ?? []))];
}

/** Throws if the check cannot apply all that the product says. `kind` is the question that it answers for itself. */
export function requireFit(product: Product, check: Check, deal: Deal, kind?: string): void {
  if (askedFor(check, 'interest_rate') && !quotedRate(check.declaration))
    throw new InputError(
      `the check ${check.declaration.id} asks for a rate that yours cannot replace. Use the built-in mortgage or refinance`,
    );
  const lacking = needs(product, deal).find((name) => !deal[name]);
  if (lacking)
    throw new InputError(
      `its grid or limits go by ${IN_WORDS[lacking] ?? lacking}, which the check ${check.declaration.id} does not ask. Choose another check, or take that out`,
    );
  for (const [id, answers] of Object.entries(product.for)) {
    within('for', () => {
      const asked = check.questions[questionIndex(check.questions, id)];
      for (const answer of answers) declaredValue(asked, answer);
      if (id === kind && answers.length > 1) throw new InputError(`give each ${id} a product of its own`);
    });
  }
}
