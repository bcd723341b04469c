import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUILT_IN, openModel, openReport } from '../../../model-training/cli/disk/model-folder';
import {
  checkProductsFile,
  readProductsFile,
  writeProductsFile,
} from '../../../model-training/products/products-file';
import { readRateSheet } from '../../../model-training/products/rate-sheet';
import { readLogoAddress } from '../../../model-training/publish/site/logo-address';
import { KINDS } from '../../../model-training/studio/rate-sheet/draft/kinds';
import { LIMITS, limitText, shownLimits } from '../../../model-training/studio/rate-sheet/draft/limits';
import { draftProduct } from '../../../model-training/studio/rate-sheet/draft/product';
import { changeRates, ratesFromRows, readRates } from '../../../model-training/studio/rate-sheet/draft/rates';
import { reopenPage, reopenSheet } from '../../../model-training/studio/rate-sheet/draft/reopen';
import { draftSheet } from '../../../model-training/studio/rate-sheet/draft/sheet';
import { limitsTable, ratesTable } from '../../../model-training/studio/rate-sheet/products/read-table';
import { siteModels } from '../../../model-training/studio/rate-sheet/site-models';
import { blankProduct, editSheet, useRateSheet } from '../../../model-training/studio/rate-sheet/state';
import { INVENTED, trial } from '../../../model-training/studio/rate-sheet/try/invented';
import { openLogo } from '../../../model-training/studio/typed-page';
import { openGrid } from '../../../model-training/studio/work/rate-files';
import { readModel } from '../../../src/core/score/model';
import { workbook } from '../../support/rows/workbooks';

const MODELS = Object.fromEntries(
  BUILT_IN.map((id) => {
    const { files, folder, model } = openModel(id);
    return [id, { files, report: openReport(folder), check: model.check }];
  }),
);

const BY_TERM = 'Score\tUp to 48 months\t49-72 months\n700+\t5.1%\t5.875%\n600-699\t8.1%\tN/A';
const BY_SCORE = 'Score\tAPR\n700+\t6.5%\n600-699\t9.5%';
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><circle r="2"/></svg>';
const NO_BRAND = { name: '', accent: '', applyUrl: '' };

const product = (changes = {}) => ({
  ...blankProduct(),
  name: 'Car loan',
  kind: KINDS.get('New car loan'),
  rates: { text: BY_TERM },
  ...changes,
});

const sheet = (products, changes = {}) => ({
  products,
  effective: '2027-01-04',
  disclosure: '',
  maxApr: '',
  spanish: new Map(),
  otherSpanish: {},
  ...changes,
});

const drafted = (typed, page = {}) => draftSheet(typed, { ...NO_BRAND, ...page }, MODELS);

function faults(changes) {
  const typed = product(changes);
  return Object.fromEntries(draftProduct(typed, MODELS[typed.kind?.check]).faults);
}

const reopened = async (file, beside = []) => drafted(reopenSheet(file), await reopenPage(file, beside));

describe('limits', () => {
  test.each([
    ['minIncome', '$18,000', 18_000],
    ['minIncome', '18k', 18_000],
    ['maxDebtToIncome', '45%', 45],
    ['maxDebtToIncome', '42,5', 42.5],
    ['monthsSinceBankruptcy', '2 years', 24],
    ['maxTerm', '72', 72],
    ['yearlyFee', '$0', 0],
  ])('%s typed as %s is %d, and is the same once written back', (name, text, value) => {
    for (const typed of [text, limitText(name, value)])
      expect(draftProduct(product({ limits: { [name]: typed } })).limits).toEqual({ [name]: value });
  });

  test.each([
    [{ minIncome: '45%' }, { minIncome: 'Write it like $18,000, or leave it empty.' }],
    [{ maxTerm: 'long' }, { maxTerm: 'Write it like 7 years, or leave it empty.' }],
    [{ minScore: '6200' }, { minScore: 'It must be 300 to 850.' }],
    [{ maxDebtToIncome: '0.45' }, { maxDebtToIncome: expect.stringContaining('Write 45 for 45%') }],
    [{ minAmount: '9k', maxAmount: '5k' }, { minAmount: 'It is above the largest loan.' }],
  ])('%o is refused at its own field', (limits, expected) => expect(faults({ limits })).toEqual(expected));

  test('one that was given stays on screen when it no longer suits the product', () => {
    const card = product({ kind: KINDS.get('Secured credit card') });
    expect(shownLimits(card)).not.toContain('maxTerm');
    expect(shownLimits({ ...card, limits: { maxTerm: '60' } })).toContain('maxTerm');
  });
});

describe('grids', () => {
  test('the table says each tier, term and rate as it will be applied', () => {
    const { grid } = readRates({
      text: 'Tier,Score,Max LTV,36 months,60 months\nA,700+,110%,5.1,5.875\nB,699 or less,90%,8.1,N/A',
    }).reading;
    const { columns, rows } = ratesTable(grid);
    expect([columns, ...rows.map((cells) => cells.map((cell) => cell.show ?? cell))]).toEqual([
      ['Credit score', 'Up to 36 months', '37 to 60 months'],
      ['A: 700 and up', '5.10%', '5.875%'],
      ['B: 699 or less', '8.10%', 'Not offered'],
    ]);
    expect(limitsTable(grid).rows).toEqual([
      ['A: 700 and up', '110%'],
      ['B: 699 or less', '90%'],
    ]);
  });

  test('a file’s rows read the same once their text is edited', () => {
    const rows = [
      ['Our "best"\nrates', ''],
      ['Score', 'APR'],
      ['700+', '6,5%'],
      ['600-699', '9,5%'],
    ];
    expect(readRates({ text: ratesFromRows(rows).text }).rows).toEqual(rows);
  });

  test('a card with terms is refused in the screen’s words', () => {
    expect(faults({ kind: KINDS.get('Store credit card') }).rates).toMatch(
      /^Its grid .* this kind of product does not have/,
    );
  });

  test('a bad cell blocks the site, but the work can be saved and opened again', async () => {
    const { file, rateSheet } = drafted(
      sheet([product({ rates: { text: BY_TERM.replace('8.1%', 'call') } })]),
    );
    expect(rateSheet).toBeUndefined();
    expect((await reopened(file)).products[0].rates.cell).toEqual({ row: 2, column: 1 });
  });

  test('only a date that is new in a grid moves the effective date', () => {
    const typed = product();
    useRateSheet.setState(sheet([typed]));
    const afterTyping = (text) => {
      changeRates(typed.key, { text });
      return useRateSheet.getState().effective;
    };
    expect(afterTyping(`Effective 02/01/2027\n${BY_TERM}`)).toBe('2027-02-01');
    editSheet({ effective: '2027-02-03' });
    expect(afterTyping(`Effective 02/01/2027\n${BY_TERM}?`)).toBe('2027-02-03');
    expect(afterTyping(`Effective 02/01/2027\n${BY_TERM}`)).toBe('2027-02-03');
    expect(afterTyping(`Effective 03/01/2027\n${BY_TERM}`)).toBe('2027-03-01');
  });

  test('a workbook offers its sheets, even when the one asked for is missing', async () => {
    const file = new File([workbook({ Cars: [['Score', 'APR']], Cards: [['APR']] })], 'rates.xlsx');
    expect(await openGrid({ file, sheet: 'Cards' })).toMatchObject({
      rows: [['APR']],
      sheets: { chosen: 'Cards' },
    });
    expect(await openGrid({ file, sheet: 'Boats' })).toMatchObject({
      rows: [],
      sheets: { names: ['Cars', 'Cards'] },
    });
  });
});

describe('the products file', () => {
  const BY_HAND = checkProductsFile({
    formatVersion: 1,
    name: 'Alder Credit Union',
    logo: `data:image/svg+xml;base64,${btoa(SVG)}`,
    accent: '#123456',
    effective: '2027-01-04',
    disclosure: 'Subject to approval.',
    showChance: false,
    maxApr: 17.999,
    products: [
      {
        id: 'Fix_Up',
        name: 'Fix-up loan',
        check: 'marketplace-loan',
        for: { purpose: ['home_improvement', 'moving'] },
        rates: [['Effective 12/01/2026'], ['Score', 'Rate'], ['600+', 9.5]],
        limits: {
          minIncome: 18_000.5,
          feePercent: 1.125,
          monthsSinceBankruptcy: 0,
          membership: 'Alder County',
        },
        disclosure: 'Homes only.',
        applyUrl: 'https://alder.example/apply',
      },
    ],
    translations: {
      es: { 'Fix-up loan': 'Para reformas', 'https://alder.example/apply': 'https://alder.example/es' },
    },
  });

  test('loses no field on being opened, and reads as on the command line', async () => {
    const { file, rateSheet } = await reopened(BY_HAND);
    expect(writeProductsFile(file)).toBe(writeProductsFile(BY_HAND));
    expect(rateSheet).toEqual(await readRateSheet(BY_HAND));
  });

  test('keeps every limit', async () => {
    const limits = Object.fromEntries(
      Object.keys(LIMITS).map((name) => [name, name === 'minScore' ? 620 : 12]),
    );
    const given = { ...BY_HAND, products: [{ ...BY_HAND.products[0], limits }] };
    expect((await reopened(given)).file.products[0].limits).toEqual(limits);
  });

  test('asks for each grid that it names, and goes on naming it meanwhile', async () => {
    const demo = readProductsFile(readFileSync('public/demo/products.json', 'utf8'));
    const { products, file, rateSheet } = await reopened(demo);
    expect(products[1].faults.get('rates')).toContain('Choose used-car.csv');
    expect(rateSheet).toBeUndefined();
    expect(file).toEqual(demo);
  });

  test('holds the logo as it was chosen, and asks for one that it only names', async () => {
    const logo = new File([SVG], 'logo.svg');
    const named = { ...BY_HAND, logo: 'images/logo.svg' };
    expect((await reopened(named)).faults.get('logo')).toContain('Choose images/logo.svg');
    expect(readLogoAddress((await reopened(named, [logo])).file.logo)).toEqual((await openLogo(logo)).image);
  });

  test('with a lender’s own model is sent to the command line', () => {
    const own = { ...BY_HAND, products: [{ ...BY_HAND.products[0], check: './our-model' }] };
    expect(() => reopenSheet(own)).toThrow(/“Fix-up loan” uses your own model.*command line/);
  });

  test('drops the Spanish of a sentence that was reworded', () => {
    const typed = reopenSheet(BY_HAND);
    const { file } = drafted({ ...typed, products: [{ ...typed.products[0], name: 'Home loan' }] });
    expect(Object.keys(file.translations.es)).toEqual(['https://alder.example/apply']);
  });

  test('gives products of one name different ids', () => {
    const products = [
      product(),
      product({ id: 'car-loan' }),
      product({ name: 'Préstamo' }),
      product({ name: '車' }),
    ];
    expect(drafted(sheet(products)).file.products.map(({ id }) => id)).toEqual([
      'car-loan-2',
      'car-loan',
      'prestamo',
      'product',
    ]);
  });
});

test.each([...KINDS])('%s takes each limit on offer, and each invented applicant', (_, kind) => {
  const bare = product({ kind, rates: { text: BY_SCORE.replace('APR', 'Rate') } });
  const limits = Object.fromEntries(shownLimits(bare).map((name) => [name, LIMITS[name].example]));
  for (const typed of [sheet([{ ...bare, limits }]), sheet([bare], { showChance: false })]) {
    const { products, rateSheet } = drafted(typed);
    expect([...products[0].faults]).toEqual([]);
    const [model] = siteModels(rateSheet, MODELS);
    for (const applicant of INVENTED) {
      const { files } = trial(model, rateSheet.products[0].product, applicant);
      expect(readModel(files).check.declaration.example.credit_score).toBe(applicant.score);
    }
  }
});
