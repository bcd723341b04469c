import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readJson, run } from '../../support/cli';
import { expect, expectAccessible, QUICK, test } from '../../support/browser/fixtures';
import { staticHost } from '../../support/browser/host';
import { drop, paste, tapThrough } from '../../support/browser/rate-sheet';
import { button, download, heading, stepLink, unzip } from '../../support/browser/studio';
import { workbook } from '../../support/rows/workbooks';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><circle cx="20" cy="20" r="18"/></svg>';
const APPLY = 'https://alder.example/apply/car';

const CAR_RATES = `Used vehicles, effective 01/04/2027
Tier\tScore\tMax LTV\tUp to 48 months\t49-72 months
Gold\t720+\t110%\t5.35%\t5.85%
Silver\t650-719\t100%\t7.35%\t7.85%
Bronze\t600-649\t90%\t11.35%\tN/A`;

const CARD_RATES = [
  ['Score', 'APR'],
  ['700+', '13.25%'],
  ['640-699', '16.25%'],
];

const APPLICANT = {
  car_price: 20_000,
  car_down_payment: 4000,
  car_term_months: 60,
  new_car: 'no',
  is_adult: 'yes',
  has_coapplicant: 'no',
  household_income: 64_000,
  monthly_housing: 1100,
  monthly_debt: 200,
  us_history: 'yes',
  credit_score: 690,
  recent_inquiries: 1,
  owns_home: 'no',
  savings: 5000,
  carries_balance: 'rarely',
  overdraft: 'no',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
};

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

const field = (page, label) => page.getByLabel(label, { exact: true });

const table = (page, name) => page.getByRole('group', { name, exact: true });

async function type(page, label, text) {
  await page.getByLabel(label).tap();
  await page.keyboard.type(text);
}

async function startWith(page, rates) {
  await page.goto('studio/');
  await expect(button(page, 'I have a rate sheet')).toBeInViewport({ ratio: 1 });
  await button(page, 'I have a rate sheet').tap();
  await page.getByLabel('What it is').selectOption('Used car loan');
  await field(page, 'Rates').tap();
  await paste(page, field(page, 'Rates'), rates);
}

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(folder, path), readFileSync(path)]),
  );

const downloadSite = async (page, files) =>
  unzip(await download(page, 'Download the site', files.path('site.zip')), files.path('site'));

/** Whether the page would ask before it is left. */
const warnsOnLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test(
  'a pasted grid becomes a site that is embedded, completed by tapping, and applied from',
  QUICK,
  async ({ page, context, files }) => {
    await startWith(page, CAR_RATES);
    await expect(table(page, 'How it was read').getByRole('row').last()).toHaveText(
      /Bronze: 600 to 649\s*11.35%\s*Not offered/,
    );
    await expect(page.getByText('The effective date is now January 4, 2027')).toBeVisible();
    await type(page, 'Lowest yearly income', '$18,000');
    await type(page, 'Apply link', APPLY);
    await button(page, 'Continue').tap();
    await type(page, 'Your name, as applicants know it', 'Alder CU');
    await button(page, 'Continue').tap();
    await button(page, 'Continue to download').tap();

    const site = await staticHost({ root: await downloadSite(page, files), base: '/check/' });
    const bank = await staticHost({ name: '127.0.0.1' });
    try {
      await page.getByLabel('Where the site will be').fill(site.url);
      bank.pages['/index.html'] = `<!doctype html><html lang="en"><title>Alder</title>
      <meta name="viewport" content="width=device-width"><h1>Car loans</h1>${await page.locator('pre').textContent()}`;
      await context.route(APPLY, (route) =>
        route.fulfill({ contentType: 'text/html', body: '<h1>Application</h1>' }),
      );
      const visit = await context.newPage();
      await visit.goto(bank.url);
      const frame = visit.frameLocator('ownodds-check iframe');
      await frame.locator('form').waitFor();
      await tapThrough(frame, APPLICANT);
      await expect(frame.locator('.offer')).toContainText('You appear to meet our guidelines');
      await expect(frame.locator('.offer .price')).toContainText('7.85%');

      const opened = context.waitForEvent('page');
      await frame
        .locator('.offers')
        .getByRole('link', { name: /^Apply/ })
        .tap();
      await expect(await opened).toHaveURL(APPLY);
    } finally {
      site.stop();
      bank.stop();
    }
  },
);

test('the site is the command line’s for the products file, which next month takes new rates', async ({
  page,
  files,
}) => {
  await startWith(page, CAR_RATES);
  await page.getByLabel('Wait after a bankruptcy').fill('2 years');
  await button(page, 'Add another product').tap();
  await page.getByLabel('What it is').selectOption('Everyday credit card');
  await field(page, 'Product name').fill('<b>Plus</b> card');
  const book = workbook({ Notes: [['Internal'], ['Ask'], ['Pat'], ['first']], Cards: CARD_RATES });
  await page.getByLabel('Choose a CSV or workbook').setInputFiles(files.write('rates.xlsx', book));
  await field(page, 'Sheet').selectOption('Cards');
  await expect(table(page, 'How it was read')).toContainText('13.25%');
  await button(page, 'Continue').tap();
  await page.getByLabel('Your name, as applicants know it').fill('Alder CU');
  await page.getByLabel('Logo (optional)').setInputFiles(files.write('logo.svg', LOGO));
  await page.getByLabel('Color (optional)').fill('maroon');
  await page.getByLabel('Highest APR').fill('16%');
  await expect(page.locator('.to-mend')).toContainText('<b>Plus</b> card: 16.25% (B3) is over 16%');
  await field(page, 'Disclosure').fill('Subject to approval.');
  await page.getByLabel('In Spanish: Used car loan').fill('Auto usado');
  await stepLink(page, 'Download').tap();
  await expect(page.locator('pre')).toHaveText([/check="car-loan"/, /check="card"/]);

  const site = contents(await downloadSite(page, files));
  expect(await warnsOnLeaving(page)).toBe(true);
  const saved = await download(page, 'Download the products file', files.path('products.json'));
  expect(await warnsOnLeaving(page)).toBe(false);
  run('site', '--products', saved, '--out', files.path('by-command'));
  const byCommand = contents(files.path('by-command'));
  expect(Object.keys(site).sort()).toEqual(Object.keys(byCommand).sort());
  expect(Object.keys(site).filter((path) => !site[path].equals(byCommand[path]))).toEqual([]);

  await page.reload();
  await page.getByLabel('Open a products file').setInputFiles(saved);
  await stepLink(page, 'Try it').tap();
  await expect(page.locator('.offer .price')).toContainText('5.85%');
  expect(await warnsOnLeaving(page)).toBe(false);
  await page.goBack();
  await paste(page, field(page, 'Rates'), CAR_RATES.replace('01/04', '02/01').replace('5.85', '5.6'));
  await expect(page.getByText('The effective date is now February 1, 2027')).toBeVisible();
  await page.goForward();
  await expect(page.locator('.offer .price')).toContainText('5.6');
  await stepLink(page, 'Download').tap();
  const expected = { ...readJson(saved), effective: '2027-02-01' };
  expected.products[0].rates[0][0] = 'Used vehicles, effective 02/01/2027';
  expected.products[0].rates[2][4] = '5.6%';
  expect(readJson(await download(page, 'Download the products file', files.path('next.json')))).toEqual(
    expected,
  );
});

test('a bad cell is named and marked, and blocks the site until it is mended', async ({ page }) => {
  await startWith(page, CAR_RATES);
  await paste(page, field(page, 'Rates'), CAR_RATES.replace('7.85%', 'call us'));
  await expect(field(page, 'Rates')).toHaveAccessibleDescription(/^Cell E4: "call us"/);
  await expect(page.locator('.marked-grid mark')).toHaveText('call us');
  await page.locator('.marked-grid').evaluate((grid) => grid.scrollIntoView());
  await expect(page.locator('.marked-grid mark')).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(page);
  await stepLink(page, 'Download').tap();
  await expect(button(page, 'Download the site')).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Used car loan: Cell E4/ }).tap();
  await expect(field(page, 'Rates')).toBeFocused();
  await paste(page, field(page, 'Rates'), CAR_RATES);
  await stepLink(page, 'Download').tap();
  await expect(button(page, 'Download the site')).toBeEnabled();
});

test('a dropped products file takes the grids that come with it, and asks for the rest', async ({ page }) => {
  const demo = (name) => ({ [name]: readFileSync(`public/demo/${name}`, 'utf8') });
  const { 'products.json': json } = demo('products.json');
  await page.goto('studio/');
  await drop(page, { 'own.json': json.replace('"car-loan"', '"./our-model"') });
  await expect(page.getByRole('alert')).toContainText('The command line does that');
  await drop(page, { ...demo('products.json'), ...demo('new-car.csv') });
  await expect(table(page, 'How it was read')).toBeVisible();
  expect(await warnsOnLeaving(page)).toBe(false);
  await stepLink(page, 'Try it').tap();
  await expect(page.getByRole('alert').getByRole('link')).toHaveText([/^Used car loan: Choose used-car.csv/]);
  await drop(page, demo('used-car.csv'));
  await expect(page.getByText('(unfinished)')).toHaveCount(0);
  await stepLink(page, 'Try it').tap();
  await field(page, 'Product').selectOption('Personal loan');
  await expect(page.locator('.offer h2')).toHaveText('Personal loan');
});

test('invented applicants get the real result, and every step is accessible', async ({ page, site }) => {
  const elsewhere = [];
  page.on('request', (request) => request.url().startsWith(site.origin) || elsewhere.push(request.url()));
  await startWith(page, CAR_RATES);
  await type(page, 'Lowest credit score', '6200');
  await button(page, 'Continue').tap();
  await expectAccessible(page);
  await page.getByRole('link', { name: /Lowest credit score: It must be 300 to 850/ }).tap();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await button(page, 'Continue').tap();
  await expect(heading(page, 'Your page')).toBeFocused();
  await page.getByLabel('Color (optional)').fill('gold');
  await expectAccessible(page);
  await button(page, 'Continue').tap();
  await expect(page.locator('.offer')).toHaveClass(/ meets/);
  await expectAccessible(page);
  await button(page, 'Weak').tap();
  await expect(page.locator('.offer')).toHaveClass(/does_not_meet/);
  await button(page, 'Not sure of the score').tap();
  await expect(page.locator('.offer')).toHaveClass(/depends/);
  await button(page, 'Fill in the form yourself').tap();
  await page.locator('.published form').waitFor();
  await tapThrough(page.locator('.published'), APPLICANT);
  await expect(page.locator('.offer .price')).toContainText('7.85%');
  await button(page, 'Continue to download').tap();
  await expectAccessible(page);
  expect(elsewhere).toEqual([]);
});

test('a check is fetched only once a product needs it, and again after a failure', async ({ page, site }) => {
  await page.goto('studio/');
  await button(page, 'I have a rate sheet').tap();
  await field(page, 'Rates').fill('Score\t15 years\t30 years\n700+\t5.5%\t6.25%\n620-699\t6%\t6.75%');
  expect(site.log.filter(({ url }) => url.endsWith('.json'))).toEqual([]);
  site.refuses = /assets\/check-.*json/;
  await page.getByLabel('What it is').selectOption('FHA mortgage');
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  site.refuses = undefined;
  await button(page, 'Try again').tap();
  await button(page, 'Continue').tap();
  await page.getByLabel('Effective date').fill('2027-01-04');
  await page.getByLabel('Show the chance of approval').uncheck();
  await button(page, 'Continue').tap();
  await expect(page.locator('.offer h2')).toHaveText('FHA mortgage');
  await expect(page.locator('.estimate')).toHaveCount(0);

  await stepLink(page, 'Products').tap();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Remove this product').tap();
  await expect(field(page, 'Rates')).toBeEmpty();
});
