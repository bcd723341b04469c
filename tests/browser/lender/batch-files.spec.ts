import { cpSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CARD } from '../../support/rows/applicants';
import { ownodds, readJson, run, serve, toCsv } from '../../support/cli';
import { expect, expectAccessible, scoredCsv, test } from '../../support/browser/fixtures';
import { workbook } from '../../support/rows/workbooks';

test('a workbook’s sheet can be picked, and its reader loads only then', async ({ page, context, files }) => {
  const applicant = { name: 'Zoë', ...CARD.clean };
  const requested = [];
  context.on('request', (request) => requested.push(request.url()));
  await page.goto('#/credit-card/batch');
  const [header, row] = toCsv([applicant]).split(/(?<=\n)/);
  await page.setInputFiles(
    '#file',
    files.write('joined.gz', Buffer.concat([gzipSync(header + row), gzipSync(row)])),
  );
  await expect(page.getByRole('status')).toContainText('Scored 2 of 2');
  expect(requested.join()).not.toContain('sheet-text');

  const rows = (count) => [Object.keys(applicant), ...Array(count).fill(Object.values(applicant))];
  const book = files.write('a.xlsx', workbook({ Notes: [['Read me']], May: rows(1), June: rows(3) }));
  await page.setInputFiles('#file', book);
  await expect(page.getByRole('status')).toContainText('Scored 1 of 1');
  expect(requested.join()).toContain('sheet-text');
  await expect(page.getByText('read the sheet "May"')).not.toContainText('--sheet');
  await expectAccessible(page);

  await page.getByLabel('Sheet').selectOption('Notes');
  await expect(page.getByRole('alert')).toContainText('missing columns');
  await page.getByLabel('Sheet').selectOption('June');
  await expect(page.getByRole('status')).toContainText('Scored 3 of 3');
  expect(await scoredCsv(page)).toBe(`\ufeff${run('score', 'credit-card', book, '--sheet', 'June').stdout}`);

  await page.setInputFiles('#file', files.write('b.xlsx', workbook({ Only: rows(4) })));
  await expect(page.getByRole('status')).toContainText('Scored 4 of 4');
  await expect(page.getByLabel('Sheet')).toHaveCount(0);
});

test('missing columns are a list, each with its question', async ({ page, files }) => {
  await page.goto('#/card/batch');
  const csv = files.write('few.csv', 'Income,FICO\n50000,700\n');
  await page.setInputFiles('#file', csv);
  const alert = page.getByRole('alert');
  await expect(alert.locator('p')).toHaveText(['few.csv: missing columns:', /^Add them to the header row/]);
  const items = await alert.getByRole('listitem').allTextContents();
  expect(items).toContainEqual(expect.stringMatching(/^owns_home \(“[^“]+”\)$/));
  expect(ownodds('score', 'card', csv).stderr).toContain(`missing columns ${items.join(', ')}. Add`);
  await expectAccessible(page);
});

test('a header that fits both layouts offers the choice', async ({ page, files }) => {
  const model = files.path('model');
  cpSync('tests/formats/v1/model', model, { recursive: true });
  const check = readJson(`${model}/check.json`);
  const columns = Object.fromEntries(check.questions.map(({ id }) => [id, { column: id }]));
  columns.loan_amount.times = 10;
  files.write('model/check.json', JSON.stringify({ ...check, columns }));
  const csv = files.write('one.csv', toCsv([{ ...check.example, loan_amount: 2000 }]));
  const printed = ['training', 'questions'].map(
    (layout) => run('score', model, csv, '--layout', layout).stdout,
  );
  expect(printed[0]).not.toBe(printed[1]);

  const { url, stop } = await serve([model]);
  try {
    await page.goto(`${url}#/${check.id}/batch`);
    await page.setInputFiles('#file', csv);
    expect(await scoredCsv(page)).toBe(`\ufeff${printed[0]}`);
    await page.getByLabel('Layout').selectOption('questions');
    expect(await scoredCsv(page)).toBe(`\ufeff${printed[1]}`);
  } finally {
    stop();
  }
});

test('a person’s own headers are read as on the command line, and the page says how', async ({
  page,
  files,
}) => {
  await page.goto('#/card/batch');
  await page.setInputFiles('#file', files.write('few.csv', 'Name,Income,Rent,FICO\nAl,52000,900,700\n'));
  await expect(page.getByRole('alert')).toContainText('is_adult (“Are you 18 or older?”)');

  const csv = files.write('all.csv', toCsv([CARD.clean]).replace('annual_income', 'Salary'));
  await page.goto('#/credit-card/batch');
  await page.setInputFiles('#file', csv);
  await expect(page.getByText(/read "Salary" as “.+”, per year/)).toBeVisible();
  expect(await scoredCsv(page)).toBe(`\ufeff${run('score', 'credit-card', csv).stdout}`);
});

test('a summary site asks for the layout of a file that may be its training data', async ({
  page,
  files,
}) => {
  const rows = Array.from({ length: 300 }, (_, i) => ({
    'Income ($)': 20_000 + 200 * i,
    amount: 1000 + ((i * 7919) % 9000),
    status: (i * 37) % 400 > i + 100 ? 'lost' : 'repaid',
  }));
  const csv = files.write('loans.csv', toCsv(rows));
  const recipe = JSON.parse(run('init', csv, '--outcome', 'status', '--good', 'repaid').stdout);
  recipe.columns.amount.times = 10;
  const model = files.path('model');
  run('train', files.write('recipe.json', JSON.stringify(recipe)), csv, '--out', model);

  const { url, stop } = await serve([model]);
  try {
    await page.goto(`${url}#/${recipe.id}/batch`);
    await page.setInputFiles('#file', csv);
    await expect(page.getByRole('alert')).toContainText('does not publish how the training data was read');
    await page.getByLabel('Layout').selectOption('questions');
    expect(await scoredCsv(page)).toBe(`\ufeff${run('score', model, csv, '--layout', 'questions').stdout}`);
  } finally {
    stop();
  }
});
