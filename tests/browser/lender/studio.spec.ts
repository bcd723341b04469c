import { existsSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONTENT_SECURITY_POLICY } from '../../../model-training/publish/site/page';
import { ownodds, readJson, run, toCsv } from '../../support/cli';
import { QUICK, expect, expectAccessible, printedChance, test } from '../../support/browser/fixtures';
import { VAN_OUTCOME, vanLoans } from '../../support/rows/generated';
import { staticHost } from '../../support/browser/host';
import { complete } from '../../support/browser/journey';
import { expectOnlyStaticFiles } from '../../support/browser/requests';
import { storedBy } from '../../support/browser/stored';
import {
  button,
  chooseFile,
  completeOffline,
  download,
  figures,
  heading,
  keepRecipe,
  largestGap,
  markOutcome,
  review,
  rowOf,
  stepLink,
  takeAway,
  train,
  VAN_MARKS,
} from '../../support/browser/studio';
import { workbook } from '../../support/rows/workbooks';

const ANSWERS = { yearly_income: 65_000, loan_amount: 14_000, missed_payments: 0, guarantor: 'no' };

const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile() && name !== 'ownodds-site.json')
      .map((name) => [name, readFileSync(join(folder, name), 'base64')]),
  );

async function toReview(page, csv) {
  await page.goto('studio/');
  await chooseFile(page, csv);
  await markOutcome(page, 'Status', VAN_MARKS);
  await review(page);
}

test.describe('with service workers', () => {
  test.use({ serviceWorkers: 'allow' });

  test(
    'a file becomes the command line’s model, and a site that works offline',
    QUICK,
    async ({ page, files }) => {
      const csv = files.write('van-loans.csv', toCsv(vanLoans(2000)));
      await toReview(page, csv);
      await train(page);
      const { recipe, model, site } = await takeAway(page, files);
      await page.getByLabel('Where the site will be').fill('odds.bank.example/vans');
      await expect(page.locator('pre')).toHaveText(
        '<script src="https://odds.bank.example/vans/embed.js" defer></script>\n<ownodds-check check="van-loans"></ownodds-check>',
      );

      expect(readFileSync(recipe, 'utf8')).toBe(run('init', csv, ...VAN_OUTCOME).stdout);
      run('train', recipe, csv, '--out', files.path('cli-model'));
      expect(largestGap(model, files.path('cli-model'), csv)).toBeLessThanOrEqual(1e-6);
      const inputsOf = (folder) => readJson(join(folder, 'report.json')).inputs;
      expect(inputsOf(model)).toEqual(inputsOf(files.path('cli-model')));
      run('site', '--out', files.path('cli-site'), model);
      expect(contentsOf(site)).toEqual(contentsOf(files.path('cli-site')));
      expect(existsSync(join(site, 'studio'))).toBe(false);

      const answers = { ...ANSWERS, region: 'north' };
      expect(await completeOffline(page, site, answers)).toBe(printedChance(model, answers));
    },
  );

  test('nothing of the file is sent or stored, and its text stays text', async ({
    page,
    context,
    built,
    files,
  }) => {
    const MARKERS = /zq\d?x|7,?319,?753/i;
    // A built file's hash can spell a marker by chance. These names exist before the analyst's file does.
    const lookalikes = readdirSync(built, { recursive: true })
      .map((path) => basename(path))
      .filter((name) => MARKERS.test(name));
    const [column, cell] = ['<img src=zq1x>', '</script><zq2x-tag>$&'];
    const title = '</script><img src=zq3x>';
    const rows = vanLoans(2000).map(({ Region, Status, ...row }, i) => ({
      ...row,
      ...(i === 0 && { 'Yearly Income': 7_319_753 }),
      [column]: Region.replace('east', () => cell),
      Status: Status.replace('repaid', '<zq4x-tag>'),
    }));
    const site = await staticHost({
      root: built,
      headers: { 'Content-Security-Policy': CONTENT_SECURITY_POLICY },
    });
    const noted = [];
    const requests = [];
    context
      .on('request', (request) => requests.push([request.method(), request.url()]))
      .on('console', (message) => noted.push(message.text()))
      .on('weberror', (failure) => noted.push(`uncaught ${failure.error()}`));
    page.on('framenavigated', (frame) => noted.push(frame.url())).on('websocket', () => requests.push([]));
    const showsAsText = async (text) => {
      await expect(page.locator('main')).toContainText(text);
      await expect(page.locator('img[src*=zq], zq2x-tag, zq4x-tag')).toHaveCount(0);
    };

    // The analyst has used the app on this site before, and asked it to remember their answers.
    await page.goto(site.url);
    await page.getByLabel('Remember my answers').check();
    await page.getByText('Ready to work offline').waitFor();
    await page.getByRole('link', { name: 'For lenders and analysts' }).click();
    const studio = page.locator('a[href^="studio"]');
    await studio.waitFor();
    expect(site.log.filter(({ url }) => url.includes('studio'))).toEqual([]);
    await studio.click();
    await expect(page.locator('meta[http-equiv]')).toHaveAttribute('content', CONTENT_SECURITY_POLICY);

    await chooseFile(page, files.write('zq5x.csv', toCsv(rows)));
    await showsAsText(column);
    await showsAsText('7319753');
    await markOutcome(page, 'Status', { '<zq4x-tag>': 'Good', 'written off': 'Bad' });
    await showsAsText('<zq4x-tag>');
    await review(page);
    await button(page, `Edit ${column}`).click();
    await showsAsText(cell);
    await page.getByLabel('Short name').fill(column);
    await page.getByLabel('Title').fill(title);
    await train(page);
    await page.getByText('Input files').waitFor();
    await showsAsText(column);
    await button(page, 'The form').click();
    const answers = { ...ANSWERS, img_src_zq1x: cell };
    const previewed = await complete(page, answers);
    await showsAsText(cell);
    const exported = await takeAway(page, files);

    // The server's own log also holds what the workers asked for.
    const asked = [...requests, ...site.log.map(({ method, url }) => [method, site.origin + url])];
    expect(asked.some(([, url]) => url.includes('/fit-worker-'))).toBe(true);
    expectOnlyStaticFiles(asked, site);
    const { cached, kept, databases } = await storedBy(page);
    site.stop();
    const traces = JSON.stringify([site.log, noted, cached, kept, databases]);
    expect(lookalikes.reduce((text, name) => text.replaceAll(name, ''), traces)).not.toMatch(MARKERS);
    expect(noted.join()).not.toMatch(/uncaught|Content Security Policy/);
    expect(databases).toEqual([]);
    expect(cached).not.toEqual([]);
    expect(cached.filter((url) => url.includes('studio'))).toEqual([]);

    expect(await completeOffline(page, exported.site, answers)).toBe(previewed);
    await showsAsText(cell);
    await showsAsText(title);
    await page.getByText('How we got this number').click();
    await page.getByRole('link', { name: 'About this model' }).click();
    await showsAsText(column);
  });
});

test('the example goes through by keyboard alone, and every step passes axe', async ({ page }) => {
  async function tabTo(target) {
    await target.waitFor();
    const element = await target.elementHandle();
    const focused = () => element.evaluate((control) => control === document.activeElement);
    for (let presses = 0; presses < 100 && !(await focused()); presses++) await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  async function press(target, ...keys) {
    await tabTo(target);
    for (const key of keys) await page.keyboard.press(key);
  }
  const firstOf = (group) => page.getByRole('radiogroup', { name: group }).getByRole('radio').first();

  await page.setViewportSize({ width: 768, height: 1024 });
  await page.goto('studio/');
  await press(page.getByRole('button', { name: 'made-up example' }), 'Enter');
  await heading(page, 'made-up-loans.csv').waitFor();
  await expectAccessible(page);
  await press(button(page, 'Continue'), 'Enter');
  await expect(heading(page, 'How did each one end?')).toBeFocused();
  await press(page.getByLabel('Outcome column'), 'End');
  await press(firstOf('Repaid'), 'Space');
  await press(firstOf('Written off'), 'ArrowRight');
  await press(button(page, 'Continue'), 'Enter');
  await expect(page.getByRole('alert')).toBeFocused();
  await expectAccessible(page);
  await press(page.getByRole('link', { name: 'Mark “Still open”' }), 'Enter', 'ArrowRight', 'ArrowRight');
  await press(page.getByRole('radio', { name: 'Repayment' }), 'Space', 'Enter');

  await expect(heading(page, 'Review the columns')).toBeFocused();
  await press(button(page, 'Edit Credit score'), 'Enter');
  await tabTo(page.getByLabel('Words for “-9”'));
  await page.keyboard.type('No credit file');
  await tabTo(page.getByLabel('Risk you accept'));
  await page.keyboard.type('12,5%');
  await expectAccessible(page);
  await press(button(page, 'Train the model'), 'Enter');
  await expect(heading(page, 'Your model')).toBeFocused();
  await page.getByText('Input files').waitFor();
  await expect(page.locator('.published')).toContainText('No credit file');
  await expectAccessible(page);
  await press(button(page, 'Take it away').last(), 'Enter');
  await expectAccessible(page);
  const saved = page.waitForEvent('download');
  await press(button(page, 'Download the recipe'), 'Enter');
  const { policy, training } = readJson(await (await saved).path());
  expect([policy.maxRisk, training.outcome.pending]).toEqual([0.125, ['Still open']]);
});

test('a barred column or a likely leak is scored only once confirmed, and the model card says so', async ({
  page,
  files,
}) => {
  const rows = vanLoans(2000).map((row, i) => ({ ...row, Recovered: row.Status === 'repaid' ? 0 : i % 900 }));
  await toReview(page, files.write('van-loans.csv', toCsv(rows)));
  await expect(rowOf(page, 'Gender').getByLabel('Audit only')).toBeChecked();
  await expect(rowOf(page, 'Recovered').getByLabel('Left out')).toBeChecked();
  await rowOf(page, 'Recovered').getByLabel('Scored', { exact: true }).check();
  await expect(rowOf(page, 'Recovered')).toContainText(/Warning:.*leak/);
  await rowOf(page, 'Gender').getByLabel('Scored', { exact: true }).check();
  await button(page, 'Train the model').click();
  await expect(page.getByRole('alert').getByRole('link')).toHaveText([
    /Confirm that Gender/,
    /Confirm that Recovered/,
  ]);
  await expectAccessible(page);

  await page.getByLabel('lets us score Gender').check();
  await page.getByLabel('Recovered is known before').check();
  await train(page);
  const card = page.getByRole('region', { name: 'Model card' });
  await expect(card.getByRole('listitem').filter({ hasText: 'confirmed' })).toHaveText([
    /Gender/,
    /Recovered/,
  ]);
  await expect(page.locator('.caution', { hasText: 'Before you rely on it' })).toContainText(
    'too good to be true',
  );
  const [leaky] = await figures(page, 'AUC');

  await page.goBack();
  await rowOf(page, 'Recovered').getByLabel('Left out').check();
  await stepLink(page, 'Take it away').click();
  await expect(page.getByText('changed since this model was trained')).toBeVisible();
  await stepLink(page, 'Review').click();
  await train(page);
  const [old, latest] = await figures(page, 'AUC');
  expect(old).toBe(leaky);
  expect(Number(latest)).toBeLessThan(0.85);
  await expect(card).toContainText('Recovered. It is a likely leak');
});

test('a column that is not recognized stays unchecked until it is ticked', async ({ page, files }) => {
  const rows = vanLoans(600).map((row, i) => ({ ...row, zq: i % 7, 逾期: i % 3, wiek: 20 + (i % 50) }));
  await toReview(page, files.write('van-loans.csv', toCsv(rows)));
  await expect(rowOf(page, 'wiek').getByLabel('Audit only')).toBeChecked();
  await expect(rowOf(page, 'Yearly Income')).toContainText('recognized as income');
  await expect(page.locator('.column-row', { hasText: 'Unchecked:' }).getByRole('heading')).toHaveText([
    'zq',
    '逾期',
  ]);
  await expectAccessible(page);

  await page.getByLabel('I have checked what zq records').check();
  await train(page);
  const listed = page.locator('div', { has: page.locator('> h3', { hasText: 'not checked against' }) });
  await expect(listed.getByRole('listitem')).toHaveText(['逾期']);
});

test('the command line’s model and a hand-edited recipe open, with a newer file', async ({ page, files }) => {
  const [older, newer] = [1, 2].map((seed) => files.write(`vans-${seed}.csv`, toCsv(vanLoans(2000, seed))));
  const recipe = JSON.parse(run('init', older, ...VAN_OUTCOME).stdout);
  recipe.policy.rules = [
    { id: 'has_income', holds: 'yearly_income > 0', reason: 'You need an income, José' },
  ];
  recipe.training.folds = 2;
  const path = files.write(
    'by-hand.json',
    Buffer.from(
      JSON.stringify(recipe).replace(
        /[^\0-\xff]/g,
        (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
      'latin1',
    ),
  );
  run('train', path, older, '--out', files.path('old'));
  const oldAuc = readJson(files.path('old', 'report.json')).metrics.auc.toFixed(4);

  await page.goto('studio/');
  const modelFiles = readdirSync(files.path('old')).map((name) => files.path('old', name));
  await page.getByLabel('Open a model').setInputFiles(modelFiles.slice(1));
  await expect(page.getByRole('alert')).toContainText('check.json is missing');
  await page.getByLabel('Open a model').setInputFiles(modelFiles);
  await button(page, 'The form').click();
  const answers = { ...ANSWERS, region: 'south' };
  expect(await complete(page, answers)).toBe(printedChance(files.path('old'), answers));

  await stepLink(page, 'File').click();
  await page.getByLabel('Open a recipe').setInputFiles(path);
  await page.getByText('Using the recipe').waitFor();
  await expect(page.getByText('the encoding is not UTF-8')).toBeVisible();
  await chooseFile(page, newer);
  await button(page, 'Continue').click();
  await expect(page.getByRole('radiogroup', { name: 'written off' }).getByLabel('Bad')).toBeChecked();
  await review(page);
  await train(page);
  await button(page, 'Compare with five others').click();
  await expect(page.getByRole('region', { name: 'Other models' })).toContainText('Boosted trees', {
    timeout: 120_000,
  });
  run('train', path, newer, '--out', files.path('new'));
  const newAuc = readJson(files.path('new', 'report.json')).metrics.auc.toFixed(4);
  expect(await figures(page, 'AUC')).toEqual([oldAuc, newAuc]);

  const exported = await takeAway(page, files);
  recipe.training.about.data = 'vans-2.csv';
  expect(readJson(exported.recipe)).toEqual(recipe);
  expect(largestGap(exported.model, files.path('new'), newer)).toBeLessThanOrEqual(1e-6);
  expect(readJson(join(exported.model, 'report.json')).comparison.models).toHaveLength(6);

  await page.reload();
  await page.getByLabel('Open a model').setInputFiles(files.path('model folder.zip'));
  await heading(page, 'Your model').waitFor();
  expect(await figures(page, 'AUC')).toEqual([newAuc]);
});

test('a wide file’s left-out columns wait behind a tick', async ({ page, files }) => {
  const constants = Object.fromEntries(Array.from({ length: 15 }, (_, i) => [`Spare ${i}`, 'x']));
  await toReview(
    page,
    files.write('wide.csv', toCsv(vanLoans(400).map((row) => ({ ...row, ...constants })))),
  );
  await rowOf(page, 'Region').getByLabel('Left out').check();
  await expect(page.locator('[data-role="left-out"] h2')).toHaveText(['Region']);
  await page.getByLabel('Show the columns that are left out').check();
  await expect(rowOf(page, 'Spare 14')).toContainText('It is constant');
});

test('a bad file gets the command line’s message, and no choice is lost', async ({ page, files }) => {
  const messageFor = (path) => /error: (.*)/.exec(ownodds('init', path, ...VAN_OUTCOME).stderr)[1];
  await toReview(page, files.write('van-loans.csv', toCsv(vanLoans(400))));
  await button(page, 'Edit Yearly Income').click();
  await page.getByLabel('Question', { exact: true }).fill('What do you earn in a year?');
  await stepLink(page, 'File').click();

  const empty = files.write('empty.csv', '');
  await page.setInputFiles('#file', empty);
  await expect(page.getByRole('alert')).toContainText(messageFor(empty));
  await expect(heading(page, 'van-loans.csv')).toBeVisible();
  truncateSync(empty, 251e6);
  await page.setInputFiles('#file', empty);
  await expect(page.getByRole('alert')).toContainText(/over 250 MB.*command line/);

  const short = files.write('short.csv', toCsv(vanLoans(30)));
  await chooseFile(page, short);
  await keepRecipe(page);
  await button(page, 'Continue').click();
  await page.getByRole('radiogroup', { name: 'repaid' }).waitFor();
  await button(page, 'Continue').click();
  await expect(page.getByRole('alert')).toContainText(messageFor(short));

  const loans = vanLoans(400, 2);
  const sheets = {
    'Read me': [['Status'], ['Draft']],
    Loans: [Object.keys(loans[0]), ...loans.map(Object.values)],
  };
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'book.xlsx'));
      return transfer;
    },
    [...workbook(sheets)],
  );
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('combobox', { name: 'Sheet' }).selectOption('Loans');
  await expect(page.getByRole('group', { name: 'First rows' })).toContainText('A-2-0');
  await keepRecipe(page);
  await button(page, 'Continue').click();
  await page.getByRole('radiogroup', { name: 'repaid' }).waitFor();
  await review(page);
  const saved = await download(page, 'Save these choices as a recipe', files.path('kept.json'));
  expect(readJson(saved).questions[0].label).toBe('What do you earn in a year?');
});

test('Cancel stops the training, and leaving asks first until the work is saved', async ({ page, files }) => {
  const recipe = JSON.parse(
    run('init', files.write('vans.csv', toCsv(vanLoans(2000))), ...VAN_OUTCOME).stdout,
  );
  // So many fits that none of this races the end of the training.
  Object.assign(recipe.training, { folds: 20, repeats: 20 });
  await page.goto('studio/');
  await page.getByLabel('Open a recipe').setInputFiles(files.write('slow.json', JSON.stringify(recipe)));
  await page.getByText('Using the recipe').waitFor();
  await chooseFile(page, files.path('vans.csv'));
  await button(page, 'Continue').click();
  await page.getByRole('radiogroup', { name: 'repaid' }).waitFor();
  await review(page);
  await page.getByLabel('Title').fill('Van loan');
  await button(page, 'Train the model').click();
  await expect(page.getByRole('status')).toContainText(/Fitted \d+ of 401/);
  expect(await page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('status')).toContainText('Cancelled');
  await expect.poll(() => page.workers().length).toBe(0);

  const asked = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void dialog.dismiss();
  });
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['beforeunload']);
  await button(page, 'Change something').click();
  await expect(page.getByLabel('Title')).toHaveValue('Van loan');
  await download(page, 'Save these choices as a recipe', files.path('kept.json'));
  await page.reload();
  await expect(stepLink(page, 'Outcome')).toBeDisabled();
  expect(asked).toHaveLength(1);
});

test('the studio still trains when the workers that fit cannot be fetched', async ({
  page,
  built,
  files,
}) => {
  const site = await staticHost({ root: built });
  site.refuses = /fit-worker-/;
  await page.goto(`${site.url}studio/`);
  await chooseFile(page, files.write('vans.csv', toCsv(vanLoans(2000))));
  await markOutcome(page, 'Status', VAN_MARKS);
  await review(page);
  await train(page);
  site.stop();
  expect(site.log.some(({ url }) => site.refuses.test(url))).toBe(true);
  expect(await figures(page, 'AUC')).toHaveLength(1);
});
