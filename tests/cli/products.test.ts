import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { fromCsv, ownodds, readJson, run, scratch, toCsv } from '../support/cli';
import { PNG_LOGO } from '../support/own-model';
import { loans } from '../support/rows/lender-files';
import { car, cardholder, ELM, ELM_CASES, oneProduct, personal, TWO_TIERS } from '../support/rows/rate-sheet';
import { workbook } from '../support/rows/workbooks';

const files = scratch();
afterAll(files.remove);

const productsFile = (content) => files.write('products.json', JSON.stringify(content));
const loan = (product, file) => productsFile(oneProduct('marketplace-loan', TWO_TIERS, product, file));
const offers = (products, rows, ...flags) =>
  ownodds('offers', products, files.write('applicants.csv', toCsv(rows)), ...flags);

describe('offers', () => {
  test.each(ELM_CASES)('%s', (_, _check, answers, expected) => {
    const lines = fromCsv(offers(ELM, [answers]).stdout);
    for (const [id, { fit, apr, payment = '', says }] of Object.entries(expected)) {
      const line = lines.find(({ product }) => product === id);
      expect(line.fit).toBe(fit);
      if (fit === 'meets') expect(line).toMatchObject({ apr, payment, gaps: '' });
      for (const words of says ?? []) expect(line.gaps).toContain(words);
    }
  });

  test('leaves the price blank where there is no rate, or more than one', () => {
    const lines = fromCsv(offers(ELM, [personal(36, 610), personal(36, null)]).stdout);
    expect(lines.map(({ apr, payment }) => apr + payment)).toEqual(['', '']);
    expect(lines[1].gaps).toBe('It depends on credit_score.');
  });

  test('gives a row once for each product that is for it, where a blank answer passes', () => {
    const rows = [null, 'secured', 'store'].map((card_kind, who) => ({ who, ...cardholder(780), card_kind }));
    const { stdout, stderr } = offers(ELM, rows);
    expect(fromCsv(stdout).map(({ who, product }) => `${who} ${product}`)).toEqual([
      '0 rewards',
      '0 secured',
      '1 secured',
    ]);
    expect(stderr).toContain('line 4: no product is for this row');
    expect(stderr).toMatch(/passed over new-auto, for lack of the columns car_price/);
    expect(stderr).toMatch(/passed over personal, for lack of the columns annual_income/);
  });

  test('keeps a row that cannot be read, and a formula as text', () => {
    const rows = [{ note: '=1+1', ...personal(36, 'high') }];
    const [line] = fromCsv(offers(loan(), rows).stdout);
    expect(line).toMatchObject({ note: "'=1+1", product: 'loan', fit: '' });
    expect(line.problem).toContain('credit_score');
  });

  test('refuses a file that fits no product, and writes over none of its inputs', () => {
    expect(offers(ELM, [{ a: 1, b: 2 }])).toMatchObject({ status: 1, stdout: '' });
    const products = loan();
    const before = readFileSync(products, 'utf8');
    expect(offers(products, [personal(36, 700)], '--out', products).status).toBe(1);
    expect(readFileSync(products, 'utf8')).toBe(before);
  });

  test('reads a grid from a sheet of a workbook', () => {
    files.write(
      'rates.xlsx',
      workbook({
        Cars: [
          ['Score', 'APR'],
          ['Any', '3%'],
        ],
        Personal: TWO_TIERS,
      }),
    );
    const { stdout } = offers(loan({ rates: 'rates.xlsx', sheet: 'Personal' }), [personal(48, 650)]);
    expect(fromCsv(stdout)[0].apr).toBe('13');
  });

  test('prices a lender’s own model, and asks what it lacks', () => {
    const check = `${process.cwd()}/tests/formats/v3/model`;
    const products = productsFile(oneProduct(check, TWO_TIERS));
    const asked = {
      yearly_income: 65_000,
      loan_amount: 9000,
      missed_payments: 0,
      guarantor: 'yes',
      region: 'north',
    };
    const [line] = fromCsv(offers(products, [{ ...asked, credit_score: 710, term_months: 36 }]).stdout);
    expect(line).toMatchObject({ fit: 'meets', apr: '8', payment: '282.03' });
  });

  test('takes a special answer of a lender’s own score for no score', () => {
    const rows = loans(600, ({ between }, _, i) => ({ credit_score: i % 9 === 0 ? -9 : between(520, 820) }));
    const [csv, recipe, model] = [
      files.write('loans.csv', toCsv(rows)),
      files.path('recipe.json'),
      files.path('own'),
    ];
    run('init', csv, '--outcome', 'status', '--good', 'repaid', '--kind', 'repayment', '--out', recipe);
    run('train', recipe, csv, '--out', model);
    const applicants = [-9, ''].map((score) => ({
      income: 65_000,
      amount: 9000,
      term_months: 36,
      credit_score: score,
    }));
    const lines = fromCsv(offers(productsFile(oneProduct(model, TWO_TIERS)), applicants).stdout);
    expect(lines.map(({ fit }) => fit)).toEqual(['does_not_meet', 'depends']);
  });
});

describe('a products file that is wrong', () => {
  const gapped = [TWO_TIERS[0], TWO_TIERS[1], ['640-679', '12%', '13%']];
  test.each([
    [{ rates: gapped }, {}, /loan: rates: .*A[23]/],
    [{ rates: 'lost.csv' }, {}, /there is no grid "lost.csv"/],
    [{ check: 'boat' }, {}, /loan: check: there is no model/],
    [{ for: { purpose: 'boat' } }, {}, /loan: for: purpose has no option "boat"/],
    [{ for: { new_car: 'yes' } }, {}, /loan: for: there is no question "new_car"/],
    [{ limits: { maxDebtToIncome: 0.45 } }, {}, /limits.maxDebtToIncome: .*Write 45 for 45%/],
    [{ limits: { maxDti: 45 } }, {}, /limits.maxDti: is not a known field/],
    [{ limits: { minAmount: 9000, maxAmount: 500 } }, {}, /minAmount: is above maxAmount/],
    [{ limits: { maxLoanToValue: 90 } }, {}, /marketplace-loan does not ask/],
    [
      { check: `${process.cwd()}/tests/formats/built-in-mortgage-v3` },
      {},
      /a rate that yours cannot replace/,
    ],
    [{ check: 'card' }, {}, /the term of a loan, which the check card does not ask/],
    [
      {
        rates: [
          ['Score', 'APR'],
          ['Any', '9%'],
        ],
        limits: { fee: 50 },
      },
      {},
      /may or may not count the fee/,
    ],
    [{ applyUrl: 'javascript:alert(1)' }, {}, /applyUrl: .* is not a secure web address/],
    [{}, { effective: '2026-02-30' }, /effective: must be a date/],
    [{}, { formatVersion: 2 }, /formatVersion: is 2, but this release of OwnOdds reads version 1/],
  ])('%j %j is refused by its cause, and no site is written', (product, file, message) => {
    const { status, stderr } = ownodds(
      'site',
      '--out',
      files.path('refused'),
      '--products',
      loan(product, file),
    );
    expect(stderr).toMatch(message);
    expect([status, existsSync(files.path('refused'))]).toEqual([1, false]);
  });
});

describe('review', () => {
  test('finds nothing in a sound file', () =>
    expect(ownodds('review', loan({}, { maxApr: 18 }))).toMatchObject({
      status: 0,
      stdout: 'Nothing to mend.\n',
    }));

  const falling = [TWO_TIERS[0], TWO_TIERS[1], ['640-699', '12%', '8.5%']];
  test.each([
    [{}, { disclosure: undefined }, /no disclosure\n {2}- loan/],
    [{}, { effective: '2024-01-01' }, /2024-01-01 is over 90 days ago/],
    [{ rates: falling }, {}, /8.5% for 640 to 699 \(C3\) is under 9% for 700 to 850 \(C2\)/],
    [{}, { maxApr: 12.5 }, /loan: 13% \(C3\) is over 12.5%/],
    [
      { limits: { feePercent: 5 } },
      { maxApr: 18 },
      /\(B3\), with the fee on \$1,000 over 12 months is over 18%/,
    ],
    [{ rates: [['Effective 01/02/2020'], ...TWO_TIERS] }, {}, /its grid says 2020-01-02/],
    [{}, { translations: { es: { 'Our loan': 'Nuestro préstamo' } } }, /no Spanish\n {2}- Subject to credit/],
  ])('lists %j %j', (product, file, message) => {
    const { status, stdout } = ownodds('review', loan(product, file));
    expect(stdout).toMatch(message);
    expect(status).toBe(1);
  });
});

describe('site', () => {
  test('holds only the checks that the products need, and no studio or demo', () => {
    run('site', '--out', files.path('elm'), '--products', ELM);
    expect(readdirSync(files.path('elm/models')).sort()).toEqual(['car-loan', 'card', 'marketplace-loan']);
    expect(readdirSync(files.path('elm')).filter((name) => /studio|demo/.test(name))).toEqual([]);
  });

  test('takes the name and logo from the file, unless a flag gives them', () => {
    const logo = `data:image/png;base64,${PNG_LOGO.toString('base64')}`;
    const products = loan({}, { name: 'Elm', logo, accent: 'navy' });
    run('site', '--out', files.path('named'), '--products', products, '--name', 'Oak');
    expect(readJson(files.path('named/manifest.webmanifest'))).toMatchObject({
      name: 'Oak',
      theme_color: '#000080',
    });
    expect(readFileSync(files.path('named/logo.png'))).toEqual(PNG_LOGO);
  });

  test('warns of a product that has no link', () =>
    expect(
      run('site', '--out', files.path('unlinked'), '--products', loan({ applyUrl: undefined })).stderr,
    ).toMatch(/no Apply link for loan/));

  test('warns of what review would list', () =>
    expect(
      run('site', '--out', files.path('old'), '--products', loan({}, { effective: '2024-01-01' })).stderr,
    ).toMatch(/An old effective date/));
});

test('the README’s example of a products file prices a loan', () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  const [, grid] = /```csv\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  files.write(JSON.parse(json).products[0].rates, grid);
  const [line] = fromCsv(offers(files.write('readme.json', json), [car(30_000, 3000, 60, 730)]).stdout);
  expect(line).toMatchObject({ fit: 'meets', apr: '5.9' });
});
