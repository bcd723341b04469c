import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, run, toCsv } from '../../support/cli';
import { expect, expectAccessible, printedChance, test } from '../../support/browser/fixtures';
import {
  button,
  chooseFile,
  download,
  heading,
  keepRecipe,
  markOutcome,
  review,
  stepLink,
  takeAway,
  train,
  VAN_MARKS,
} from '../../support/browser/studio';
import { VAN_OUTCOME, vanLoans } from '../../support/rows/generated';

const MODEL_DOWNLOADS = ['site', 'document', 'model folder'];

async function expectDownloads(page, enabled) {
  for (const what of MODEL_DOWNLOADS)
    await expect(button(page, `Download the ${what}`)).toBeEnabled({ enabled, timeout: 150_000 });
}

async function toReview(page, files, rows = vanLoans(2000)) {
  await page.goto('studio/');
  await chooseFile(page, files.write('vans.csv', toCsv(rows)));
  await markOutcome(page, 'Status', VAN_MARKS);
  await review(page);
}

test('a changed rule or a typed cut-off holds back the downloads, and one tap trains', async ({
  page,
  files,
}) => {
  await toReview(page, files);
  await page.getByLabel('Maximum loan amount').fill('50,000');
  await train(page);
  await page.getByLabel('Approval rate, in').clear();
  await page.getByLabel('Approval rate, in').pressSequentially('70');
  await expect(page.locator('.published')).toHaveCount(0);
  await stepLink(page, 'Take it away').click();
  await expectDownloads(page, false);
  await page.goBack();
  await expect(page.getByLabel('Approval rate, in')).toHaveValue('70');

  await stepLink(page, 'Review').click();
  await page.getByLabel('Maximum loan amount').fill('25,000');
  await stepLink(page, 'Take it away').click();
  await page.getByLabel('Your name').fill('Elm Bank');
  await expectDownloads(page, false);
  await expectAccessible(page);
  await button(page, 'Train again').click();
  await expectDownloads(page, true);
  await expect(page.getByRole('group', { name: 'Invented applicants' })).toContainText('Hopeless');
  await expectAccessible(page);

  const { recipe, model, site } = await takeAway(page, files);
  for (const path of [recipe, join(model, 'check.json'), join(site, 'models/vans/check.json')]) {
    const { policy } = readJson(path);
    expect([policy.rules.at(-1).atMost, policy.maxRisk]).toEqual([25_000, expect.any(Number)]);
  }
  run('site', '--out', files.path('cli-site'), model);
  expect(readFileSync(files.path('cli-site', 'index.html'), 'utf8')).toContain('Elm Bank');
  expect(readFileSync(files.path('cli-site', 'sw.js'), 'utf8')).toBe(
    readFileSync(join(site, 'sw.js'), 'utf8'),
  );
});

test('an opened model waits while another file is in hand, which can be dropped', async ({ page, files }) => {
  const csv = files.write('vans.csv', toCsv(vanLoans(2000)));
  run('init', csv, ...VAN_OUTCOME, '--out', files.path('recipe.json'));
  run('train', files.path('recipe.json'), csv, '--out', files.path('old'));
  await toReview(page, files);
  await stepLink(page, 'File').click();
  const names = ['check.json', 'model.json', 'weights.bin', 'report.json'];
  await page.getByLabel('Open a model').setInputFiles(names.map((name) => files.path('old', name)));
  await expect(page.getByText('This is the model that you opened')).toBeVisible();
  await stepLink(page, 'Take it away').click();
  await expectDownloads(page, false);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Drop them, and keep this model').click();
  await expectDownloads(page, true);
  await expect(stepLink(page, 'Review')).toBeDisabled();
});

test('a new file starts clean, until the box says to keep the recipe', async ({ page, files }) => {
  await toReview(page, files);
  await page.getByLabel('Title').fill('Van loan');
  await stepLink(page, 'File').click();
  await chooseFile(page, files.write('cards.csv', toCsv(vanLoans(600, 2))));
  await expectAccessible(page);
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Outcome column')).toHaveValue('');
  await page.goBack();
  await keepRecipe(page);
  await button(page, 'Continue').click();
  await page.getByRole('radiogroup', { name: 'repaid' }).waitFor();
  await review(page);
  await expect(page.getByLabel('Title')).toHaveValue('Van loan');
});

test('rules go on any column, and no credit file fails a minimum until it is let pass', async ({
  page,
  files,
}) => {
  const rows = vanLoans(2000).map((row, i) => ({
    ...row,
    'Credit Score': i % 9 === 0 ? -9 : 520 + ((i * 37) % 300),
  }));
  const addRule = async (column) => {
    await page.getByLabel('Another rule, on').selectOption(column);
    await button(page, 'Add the rule').click();
    return page.getByRole('group', { name: column, exact: true });
  };
  await toReview(page, files, rows);
  await page.getByLabel('Minimum credit score').fill('560');
  const late = await addRule('Missed Payments');
  await expect(late.getByLabel('At least')).toBeFocused();
  await late.getByLabel('At most').pressSequentially('two');
  await (await addRule('Region')).getByLabel('South').check();
  await button(page, 'Train the model').click();
  await page.getByRole('link', { name: 'Give each limit on Missed Payments as a number' }).click();
  await late.getByLabel('At most').fill('2');
  await expectAccessible(page);
  await train(page);
  const { model } = await takeAway(page, files);
  const strong = {
    yearly_income: 110_000,
    loan_amount: 3000,
    missed_payments: 0,
    guarantor: 'yes',
    region: 'north',
    credit_score: 700,
  };
  expect(printedChance(model, strong)).toBeGreaterThan(60);
  for (const change of [{ missed_payments: 3 }, { region: 'south' }, { credit_score: -9 }])
    expect(printedChance(model, { ...strong, ...change })).toBe(1);

  await stepLink(page, 'Review').click();
  await heading(page, 'Review the columns').waitFor();
  await page.getByRole('group', { name: 'unless you let it pass' }).getByRole('checkbox').check();
  await button(page, 'Remove the rule on Region').click();
  const { policy } = readJson(
    await download(page, 'Save these choices as a recipe', files.path('kept.json')),
  );
  expect(policy.rules.slice(1)).toMatchObject([{ atLeast: 560, exempt: ['code_minus_9'] }, { atMost: 2 }]);
});
