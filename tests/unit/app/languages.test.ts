import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { settleEvidence, UNMATCHED_SOURCE } from '../../../model-training/learn/settle-evidence';
import * as DRAFT_WORDS from '../../../model-training/draft/draft-words';
import { CATALOG } from '../../../model-training/declare/catalog';
import CATALOG_IN_SPANISH from '../../../model-training/declare/catalog/es.json';
import { catalogPhrases } from '../../../model-training/declare/catalog/translations';
import { writeRecipe } from '../../../model-training/draft/4-write-recipe/write-recipe';
import { languageNotices } from '../../../model-training/declare/languages/notices';
import { PHRASEBOOKS, withTranslations } from '../../../model-training/declare/languages/phrasebooks';
import { readRecipe } from '../../../model-training/declare/recipe';
import { RECIPES } from '../../../model-training/declare/recipes';
import { catalogFaults } from '../../../scripts/whole-catalog';
import { createFormatter } from '../../../src/app/answers/formatter';
import { readNumber, typedDraft } from '../../../src/app/answers/read-number';
import { catalog } from '../../../src/app/words/es';
import { compileCheck } from '../../../src/core/declare/check';
import { checkListing } from '../../../src/core/score/listing';
import { evidenceStamp } from '../../../src/core/score/evidence';
import { readModel } from '../../../src/core/score/model';
import { coverage, translated, wholeLanguages } from '../../../src/core/declare/translation';
import { init, loans, survey, trained } from '../../support/rows/lender-files';
import { START_CHECKS } from '../../support/start-checks';

const FOLDER = 'model-training/declare/languages/es';
const MEND = `add these to ${FOLDER}, then run npm run retrain -- --words`;
const { es } = PHRASEBOOKS;
const declared = (recipe) => readRecipe(recipe).check.declaration;
const card = () => structuredClone(RECIPES.get('card'));

function strings(node, path = '') {
  if (typeof node === 'string') return [[path, node]];
  return Object.entries(node ?? {}).flatMap(([key, value]) => strings(value, `${path}.${key}`));
}

describe.each(START_CHECKS)('%s', (id) => {
  const { files, model } = openModel(id);
  const { translations, ...english } = model.check.declaration;
  const spanish = translated(english, translations.es);

  test('has every sentence in Spanish', () => {
    expect(coverage(RECIPES.get(id), es).missing, MEND).toEqual([]);
    expect(wholeLanguages(model.check.declaration)).toEqual(['es']);
  });

  test('leaves in English only what analysts read', () => {
    const forAnalysts =
      /\.(value|formula)$|^\.(filters|columns|tables|examples|evidence\.tests)|^\.(policy|features|questions).*\.source$/;
    const unchanged = new Map(strings(english));
    const left = strings(spanish).filter(
      ([path, text]) =>
        unchanged.get(path) === text && /^[A-Z][a-z]{2}|[a-z] [a-z]/.test(text) && !forAnalysts.test(path),
    );
    expect(left).toEqual([]);
  });

  test('is the same model in Spanish, with the same evidence', () => {
    const file = { ...JSON.parse(files['check.json']), ...spanish };
    const { fingerprint } = readModel({ ...files, 'check.json': JSON.stringify(file) }).check;
    expect(evidenceStamp(spanish, fingerprint)).toBe(english.evidence.stamp);
  });
});

test.each([...RECIPES.keys()])('%s has its line on the start page in Spanish', (id) => {
  const { check } = openModel(id).model;
  expect(coverage(checkListing(check), check.declaration.translations.es).missing, MEND).toEqual([]);
});

describe('the Spanish phrasebook', () => {
  const inApp = strings([catalog.words, catalog.result, catalog.lender, catalog.lender.own('Elm')]).map(
    ([, text]) => text,
  );
  const everySentence = [...Object.values(es), ...inApp];
  const saying = (term) => everySentence.filter((text) => term.test(text));

  test('holds each sentence once', () => {
    const files = readdirSync(FOLDER).filter((name) => name.endsWith('.json'));
    const own = files.flatMap((name) => Object.keys(JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'))));
    const all = [...own, ...Object.keys(catalogPhrases('es'))];
    expect(all).toHaveLength(own.length + strings(CATALOG_IN_SPANISH).length);
    expect(all.filter((sentence, i) => all.indexOf(sentence) !== i)).toEqual([]);
    expect(Object.keys(es)).toHaveLength(all.length);
  });

  test('keeps the figures, the gaps and the closing mark of each sentence', () => {
    const figures = (text) => (text.match(/\d(?:[\d,.]*\d)?%?|\{\w+\}/g) ?? []).sort();
    const closing = (text) => /[.?]$/.exec(text.replace(/EE\.\sUU\.$/, 'US'))?.[0];
    const differing = Object.entries(es).filter(
      ([english, spanish]) =>
        String(figures(english)) !== String(figures(spanish)) || closing(english) !== closing(spanish),
    );
    expect(differing).toEqual([]);
  });

  test('says "usted", and opens each question', () => {
    expect(saying(/(?<!\p{L})(tú|tus?|te|tienes|puedes)(?!\p{L})/iu)).toEqual([]);
    expect(everySentence.filter((text) => text.includes('?') !== text.includes('¿'))).toEqual([]);
  });

  test.each([
    ['a court’s seizure, for a repossession', /embarg(ad|ar)/i],
    ['an interest rate, for an APR', /(?<![Tt]asa de porcentaje anual \()APR/],
    ['a modular home too, for a manufactured one', /prefabricad/i],
    ['ordinary credit, for fair credit', /crédito regular/i],
    ['guaranteed, for secured', /garantiza/i],
    ['how often people paid, for whether they repaid', /pagaron (con )?(más|menos) (frecuencia|a menudo)/i],
    ['an account’s number, for a count', /su número de/i],
    ['"apply" with no object', /\bsolicit(ar|an?)($|[.,]| con | dos )/i],
  ])('never says %s', (_, term) => {
    expect(saying(term)).toEqual([]);
  });

  test('says "(en inglés)" of a link just where it leads to an English page', () => {
    const links = [...RECIPES.values()].flatMap((recipe) =>
      (translated(recipe, es).nextSteps ?? []).flatMap(({ link }) => link ?? []),
    );
    const inSpanish = links.filter(({ url }) => url.includes('/es/'));
    expect(new Set(inSpanish.map(({ url }) => url)).size).toBe(4);
    expect(links.filter(({ label }) => !label.endsWith('(en inglés)'))).toEqual(inSpanish);
  });
});

describe('a recipe’s translations', () => {
  test('are offered only when whole, and a notice quotes what is missing', () => {
    const recipe = card();
    recipe.questions[0].hint = 'Adults only.';
    expect(wholeLanguages(declared(recipe))).toEqual([]);
    expect(languageNotices(declared(recipe))).toEqual([
      'card is not offered in "es" until translations.es has "Adults only."',
    ]);
    recipe.translations.es['Adults only.'] = 'Solo adultos.';
    expect(wholeLanguages(declared(recipe))).toEqual(['es']);
    expect(languageNotices(declared(recipe))).toEqual([]);
    recipe.translations.fr = {};
    expect(languageNotices(declared(recipe))).toEqual([
      'card is not offered in "fr", which the app does not speak',
    ]);
  });

  test('keep a lender’s own wording, which may be for one question alone', () => {
    const recipe = card();
    recipe.translations = { es: { 'Credit score': 'Puntuación de crédito', 'last_bankruptcy: No': 'Nunca' } };
    const { questions } = translated(recipe, withTranslations(recipe).translations.es);
    expect(questions.find(({ id }) => id === 'credit_score').name).toBe('Puntuación de crédito');
    expect(questions.find(({ id }) => id === 'last_bankruptcy').options[0].label).toBe('Nunca');
    expect(questions[1].label).toBe('¿Tiene 18 años o más?');
  });

  test.each([
    ['https://bank.example/es/ayuda', 'https://bank.example/es/ayuda'],
    [undefined, 'https://bank.example/help'],
    ['', 'https://bank.example/help'],
    ['http://bank.example/es/ayuda', 'https://bank.example/help'],
    ['javascript:void(0)//https://', 'https://bank.example/help'],
  ])('are whole with the address %j for a link, which then leads to %s', (address, url) => {
    const recipe = card();
    recipe.nextSteps[0].link.url = 'https://bank.example/help';
    if (address !== undefined) recipe.translations.es['https://bank.example/help'] = address;
    const declaration = declared(recipe);
    const { used, missing } = coverage(declaration, declaration.translations.es);
    expect(missing).toEqual([]);
    expect(translated(declaration, used).nextSteps[0].link.url).toBe(url);
  });

  test.each([
    [{ es: { 'Wait {to}': 'Espere' } }, 'translations.es: "Espere" needs the gaps of its English: {to}'],
    [{ es: { Wait: 'Espere {hasta}' } }, 'needs the gaps of its English: none'],
    [{ Spanish: {} }, 'must be the code of a language'],
  ])('%j is refused', (translations, message) => {
    expect(() => readRecipe({ ...card(), translations })).toThrow(message);
  });

  test('get the counts of the run, also where the recipe typed another', () => {
    const recipe = card();
    recipe.summary = 'Based on 90,000 real decisions since 2019.';
    recipe.translations.es[recipe.summary] = 'Con base en 90.000 decisiones reales desde 2019.';
    const { declaration } = settleEvidence(declared(recipe), { fingerprint: 'x', rows: 1234, people: 1234 });
    expect(wholeLanguages(declaration)).toEqual(['es']);
    expect(translated(declaration, declaration.translations.es)).toMatchObject({
      summary: 'Con base en 1,234 decisiones reales desde 2019.',
      evidence: { phrase: 'Con base en 1,234 decisiones reales' },
    });
  });

  test('stay whole when training replaces a claim that no longer holds', () => {
    const recipe = structuredClone(RECIPES.get('marketplace-loan'));
    recipe.policy.curve = { bar: 1, spread: 1, source: 'Fitted', fittedTo: 'another' };
    const { declaration } = settleEvidence(declared(recipe), { fingerprint: 'x', rows: 900, people: 900 });
    const { evidence } = translated(declaration, declaration.translations.es);
    expect(evidence.source).toBe('Proviene de cómo se pagaron 900 préstamos anteriores.');
  });
});

test.each([
  ['credit_score', 'muy malo', 'very poor'],
  ['credit_score', 'EXCELENTE', 'excellent'],
  ['months_since_bankruptcy', '3 años', '36'],
  ['months_since_bankruptcy', '1 ano', '12'],
  ['months_since_bankruptcy', '18 meses', '18'],
  ['months_since_bankruptcy', '1 mes', '1'],
  ['months_since_bankruptcy', '2 años y 3 meses', '27'],
  ['months_since_bankruptcy', '2 años y medio', '30'],
  ['household_income', '52 mil', '52000'],
  ['household_income', '$52,000 dólares', '52000'],
  ['household_income', '52 mil dolares', '52000'],
  ['home_price', '1.2 millones de dólares', '1200000'],
  ['down_payment', '20%', '80000'],
  ['down_payment', '20 por ciento', '80000'],
])('%s typed as "%s" is %s, and stays so in English', (id, typed, meant) => {
  const { declaration } = openModel('mortgage').model.check;
  const [english, spanish] = [declaration, translated(declaration, declaration.translations.es)].map(
    ({ questions }) => questions.find((question) => question.id === id),
  );
  const [inEnglish, inSpanish] = [undefined, catalog.words].map((words) =>
    createFormatter('en-US', 'USD', words),
  );
  const draft = typedDraft(spanish, typed, inSpanish);
  const value = readNumber(english, { text: meant }, inEnglish, 400_000);
  expect(value).toBeTypeOf('number');
  expect(readNumber(spanish, draft, inSpanish, 400_000)).toBe(value);
  expect(readNumber(english, draft, inEnglish, 400_000)).toBe(value);
});

test('the build names a message that is unused, missing or left over', () => {
  const english = { form: { back: 'Back', next: 'Next' }, headline: { bands: { low: 'Low' } } };
  const spanish = { form: { back: 'Atrás', old: 'Viejo' }, headline: { bands: { low: 'Baja' } } };
  const sources = ['useWords().form.back', 'headline.bands[id]', 'steps.next'];
  expect(catalogFaults(english, { es: spanish }, sources)).toEqual([
    'form.next is never shown',
    'es lacks form.next',
    'es has form.old, and English does not',
  ]);
});

describe('a lender’s draft', () => {
  const sentences = (node) => strings(node).map(([, text]) => text);
  const library = [...coverage([...CATALOG.values()], {}).missing, ...sentences({ ...DRAFT_WORDS })];
  const score = (die) => ({ credit_score: die.between(520, 820) });

  test('finds the Spanish of every recognized question', () => {
    expect(
      library.filter((sentence) => !Object.hasOwn(es, sentence)),
      `add these to the catalog’s es.json, or to ${FOLDER}`,
    ).toEqual([]);
  });

  test('leaves no sentence of the phrasebook without its English', () => {
    const used = new Set([
      UNMATCHED_SOURCE,
      ...library,
      ...[...RECIPES.values()].flatMap((recipe) => Object.keys(coverage(recipe, es).used)),
    ]);
    const fromFiles = JSON.parse(readFileSync(`${FOLDER}/common-labels.json`, 'utf8'));
    const unused = Object.keys(es).filter(
      (sentence) => !used.has(sentence) && !Object.hasOwn(fromFiles, sentence),
    );
    expect(unused, `remove these from ${FOLDER}`).toEqual([]);
  });

  test('is whole in Spanish when all its questions are recognized, with its own rules and ceilings', async () => {
    const rows = loans(600, (die) => ({ ...score(die), inquiries_last_6_months: die.between(0, 5) }));
    const found = await survey(rows);
    const recipe = writeRecipe(found, { ...found.suggested, currency: 'USD', rules: { minIncome: 20_000 } });
    const { declaration } = readModel((await trained(recipe, rows)).files).check;
    expect(languageNotices(declaration)).toEqual([]);
    expect(wholeLanguages(declaration)).toEqual(['es']);
    const spanish = compileCheck(translated(declaration, declaration.translations.es));
    expect(spanish.declaration.title).toBe('Van loans');
    expect(spanish.rules[0].reason).toBe('Necesita ingresos de al menos $20,000 al año');
    expect(spanish.ceilings.map(({ reason }) => reason)).toContain(
      'Su respuesta en “Solicitudes recientes” es mucho más alta que la de solicitantes anteriores',
    );
  });

  test('has the Spanish of a question in a currency, a length of loan and a coded answer', async () => {
    const rows = loans(900, ({ between, oneOf }) => ({
      savings: `€${between(200, 9000)}`,
      card_balance: `£${between(200, 9000)}`,
      plan: oneOf(['1 year', '5 years', '18 months', 'Fixed', 'Rolling', 'Weekly', 'Other']),
      open_accounts: between(0, 9) > 0 ? between(0, 20) : -9,
    }));
    expect((await init(rows)).recipe.translations.es).toMatchObject({
      'How much do you have in the bank? (EUR)': '¿Cuánto tiene en el banco? (EUR)',
      '1 year': '1 año',
      '18 months': '18 meses',
      'Information not available (code -9)': 'Información no disponible (código -9)',
    });
  });

  test('offers English only until the blanks for its own question are filled in', async () => {
    const { recipe } = await init(loans(600, (die) => ({ ...score(die), van_mileage: die.between(1, 90) })));
    expect(wholeLanguages(declared(recipe))).toEqual([]);
    expect(languageNotices(declared(recipe))[0]).toContain('"Van mileage"');
    const blanks = Object.keys(recipe.translations.es).filter(
      (english) => recipe.translations.es[english] === '',
    );
    for (const english of blanks) recipe.translations.es[english] = 'Millaje';
    expect(wholeLanguages(declared(recipe))).toEqual(['es']);
  });
});
