/** A check as a lender's site holds it: with its products, and a form that asks what they need. */
import { compileCheck, questionIndex, type Check } from '../../src/core/declare/check';
import type { Declaration } from '../../src/core/declare/declaration';
import { coverage, phraseFor, type Phrases } from '../../src/core/declare/translation';
import { within } from '../../src/core/errors';
import { priceProduct, quotedRate } from '../../src/core/offer/priced';
import type { Deal, LendersPage, Product, Sheet } from '../../src/core/rate-sheet/sheet';
import type { TrainedCheck } from '../../src/core/score/check-file';
import { PHRASEBOOKS } from '../declare/languages/phrasebooks';
import { IN_ENGLISH } from '../declare/recipes/list';
import { askedFor, findDeal } from './deal';
import { MORE_QUESTIONS, unreadQuestions, withoutQuestions, withQuestions, withTerms } from './form';
import { missingFacts, needs, requireFit } from './needs';
import type { RateSheet } from './rate-sheet';

const ACROSS_LENDERS = 'The chance is for US lenders as a whole';
const WITHOUT_PRICES = 'See your chance, and what would raise it.';

/** Model-translated. */
const PHRASES: Record<string, Phrases> = {
  es: {
    [WITHOUT_PRICES]: 'Vea su probabilidad y qué la aumentaría.',
    [MORE_QUESTIONS]: 'Unas preguntas más',
    [ACROSS_LENDERS]: 'La probabilidad es para los prestamistas de EE. UU. en general',
  },
};

/** A price needs these whatever the limits are. */
const IN_A_PRICE: (keyof Deal)[] = [
  'amount',
  'down',
  'financedFee',
  'levelPremium',
  'fallingPremium',
  'insuredMonths',
  'housing',
];

/** `init` writes no evidence, so a lender's own model that happens to be called `mortgage` is not taken for ours. */
const isBuiltIn = ({ id, evidence }: Declaration): boolean => IN_ENGLISH.has(id) && evidence !== undefined;

const isNational = (declaration: Declaration): boolean =>
  isBuiltIn(declaration) && declaration.evidence?.kind !== 'study';

const redeclared = (check: TrainedCheck, declaration: Declaration): TrainedCheck => ({
  ...check,
  ...compileCheck(declaration),
});

const questionsRead = (users: { reads: number[] }[]): number[] => users.flatMap(({ reads }) => reads);

const readByChance = ({ features, rules, ceilings }: Check): number[] =>
  questionsRead([...features, ...rules, ...ceilings]);

function readByProducts(check: TrainedCheck, sheet: Sheet): number[] {
  return sheet.products.flatMap((product) => {
    const { deal } = priceProduct(check, sheet, product);
    const measures = [...needs(product, sheet.deal), ...IN_A_PRICE].flatMap((name) => deal[name] ?? []);
    const narrowing = Object.keys(product.for).map((id) => questionIndex(check.questions, id));
    return [...questionsRead([...measures, ...check.rules]), ...narrowing];
  });
}

function findKind(declaration: Declaration): Sheet['kind'] {
  const question = askedFor(declaration, 'card_kind', 'loan_type')?.id;
  if (!question) return undefined;
  const alternatives = declaration.sideBySide?.flatMap((comparison) => comparison.alternatives) ?? [];
  const rough = alternatives.flatMap(({ answers, rough }) =>
    rough && answers[question] ? String(answers[question]) : [],
  );
  return { question, usual: String(declaration.example[question]), rough };
}

/** The example is one that the first product is for, and the start page names the products. */
function introduced(declaration: Declaration, products: Product[], own: Sheet['translations']): Declaration {
  const firstAnswers = Object.entries(products[0].for).map(([id, [answer]]) => [id, answer]);
  const listed = (phrases: Phrases = {}): string =>
    products.map(({ name }) => phraseFor(phrases, name) ?? name).join(' · ');
  const translations = Object.entries(declaration.translations ?? {}).map(([language, phrases]) => [
    language,
    { [listed()]: listed(own?.[language]), ...phrases },
  ]);
  return {
    ...declaration,
    summary: listed(),
    example: { ...declaration.example, ...Object.fromEntries(firstAnswers) },
    translations: Object.fromEntries(translations),
  };
}

function withSheet(unfitted: TrainedCheck, rateSheet: RateSheet, products: Product[]): [TrainedCheck, Sheet] {
  const { effective, disclosure, translations, showChance = true } = rateSheet;
  const missing = missingFacts(products, findDeal(unfitted));
  const check = redeclared(unfitted, withQuestions(unfitted.declaration, missing));
  const { declaration } = check;
  const deal = findDeal(check);
  const kind = findKind(declaration);
  for (const product of products) within(product.id, () => requireFit(product, check, deal, kind?.question));
  const termQuestion = deal.term && askedFor(check, 'term_months')?.id;
  const sheet = { effective, disclosure, translations, products, deal, kind, termQuestion };

  const read = readByProducts(check, sheet);
  const unasked = [
    kind?.question,
    quotedRate(declaration),
    ...(showChance ? [] : unreadQuestions(check, read)),
  ];
  const fitted = withoutQuestions(
    withTerms(introduced(declaration, products, translations), products),
    unasked.flatMap((id) => id ?? []),
  );
  return [redeclared(check, fitted), sheet];
}

/** Without a price of the lender's, a built-in check shows no costs, and so neither promises them nor asks what only they need. */
function withoutSheet(check: TrainedCheck): TrainedCheck {
  const { declaration } = check;
  if (!isNational(declaration)) return check;
  const shorter = withoutQuestions(declaration, unreadQuestions(check, readByChance(check)));
  return redeclared(check, { ...shorter, summary: WITHOUT_PRICES });
}

/** Says whose the chance is, and gives what was added here in each language that the check has. */
function worded(declaration: Declaration, chance: LendersPage['chance']): Declaration {
  const { evidence, translations = {} } = declaration;
  const phrased = evidence && isNational(declaration) ? { ...evidence, phrase: ACROSS_LENDERS } : evidence;
  const said = { ...declaration, evidence: chance === 'none' ? undefined : phrased };
  const whole = Object.entries(translations).map(([language, phrases]) => [
    language,
    { ...coverage(said, { ...PHRASEBOOKS[language], ...PHRASES[language] }).used, ...phrases },
  ]);
  return { ...said, translations: Object.fromEntries(whole) };
}

/** `rateSheet` holds this check's products, and no others. */
export function onLendersPage(given: TrainedCheck, rateSheet?: RateSheet): TrainedCheck {
  const products = rateSheet?.products.map(({ product }) => product) ?? [];
  const [check, sheet] = rateSheet ? withSheet(given, rateSheet, products) : [withoutSheet(given)];
  const whose = isBuiltIn(given.declaration) ? 'others' : 'own';
  const chance = rateSheet?.showChance === false ? 'none' : whose;
  const isHomeLoan = askedFor(check, 'home_price', 'home_value') !== undefined;
  return { ...redeclared(check, worded(check.declaration, chance)), lender: { chance, isHomeLoan, sheet } };
}
