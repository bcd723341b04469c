import { sigmoid } from '../../../src/core/math';
import { readJson, run } from '../../support/cli';
import { expect, expectAccessible, printedChance, test } from '../../support/browser/fixtures';
import { dice } from '../../support/rows/generated';
import { staticHost } from '../../support/browser/host';
import { changeAnswer, complete, resultSettled } from '../../support/browser/journey';
import {
  button,
  chooseFile,
  confirmGuesses,
  heading,
  markOutcome,
  review,
  rowOf,
  stepLink,
  takeAway,
  train,
} from '../../support/browser/studio';
import { workbook } from '../../support/rows/workbooks';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><circle cx="20" cy="20" r="18" fill="#8a1538"/></svg>';

/** A car lender's sheet, with its terse names. */
function carLoans(count) {
  const { between, oneOf, random } = dice(3);
  const rows = Array.from({ length: count }, () => {
    const [income, price, down, score] = [
      between(18, 95) * 100,
      between(90, 450) * 100,
      between(0, 50) * 100,
      between(540, 820),
    ];
    const [term, bankruptcy] = [oneOf([36, 48, 60, 72]), Number(random() < 0.1)];
    const logOdds =
      2.4 + (score - 680) / 60 + Math.log(income / 5000) - (price - down) / 25_000 + 0.5 * bankruptcy;
    const status = random() < sigmoid(logOdds) ? 'paid' : 'charged off';
    return [
      income,
      price - down,
      price,
      down,
      term,
      score,
      bankruptcy,
      between(0, 30),
      oneOf(['F', 'M']),
      status,
    ];
  });
  const header = 'tot_income loan_amt msrp down_pyt loan_term bureau_score bankruptcy_ind zq_tr sex status';
  return [header.split(' '), ...rows];
}

const APPLICANT = {
  tot_income: 4200,
  loan_amt: 26_000,
  msrp: 28_000,
  down_pyt: 2000,
  loan_term: 60,
  bureau_score: 640,
  bankruptcy_ind: 'no',
  zq_tr: 9,
};

test('a workbook becomes a branded site with a rule and a chosen cut-off', async ({ page, files }) => {
  await page.goto('studio/');
  await chooseFile(page, files.write('car-loans.xlsx', workbook({ Loans: carLoans(2000) })));
  await markOutcome(page, 'status', { paid: 'Good', 'charged off': 'Bad' });
  await review(page);
  await expect(rowOf(page, 'down_pyt')).toContainText('How much will you put down?');
  await train(page);
  await expect(page.getByText(/risk of 20%, which is assumed.* of the file’s own borrowers/)).toBeVisible();
  await stepLink(page, 'Take it away').click();
  await expect(page.locator('.to-mend h3')).toHaveText([
    'Unworded questions',
    'Missing units',
    'Amounts with no currency',
    'Incomes that may be monthly or yearly',
    'Guesses that nobody has confirmed',
    'A title that is only the file’s name',
    'Unchecked columns, which may record something barred',
    'An assumed cut-off',
  ]);
  await expectAccessible(page);

  await button(page, 'Go back and mend them').click();
  await rowOf(page, 'tot_income').getByLabel('Monthly').check();
  await button(page, 'Edit zq_tr').click();
  await page
    .getByLabel('What it records')
    .selectOption({ label: 'How many credit accounts have you ever had?' });
  await confirmGuesses(page);
  await page.getByLabel('Minimum credit score').pressSequentially('5800');
  await page.getByLabel('Title').fill('Car loan');
  await page.getByLabel('Currency').fill('USD');
  await button(page, 'Train the model').click();
  await expect(page.getByRole('link', { name: 'Give a minimum credit score from 300 to 850' })).toBeVisible();
  await page.getByLabel('Minimum credit score').fill('580');
  await expectAccessible(page);
  await train(page);

  const [approvals, losses] = ['Approval rate, in', 'Bad rate among'].map((label) => page.getByLabel(label));
  await losses.fill('10');
  const strict = Number(await approvals.inputValue());
  await approvals.fill('75');
  expect(strict).toBeLessThan(75);
  expect(Number(await losses.inputValue())).toBeGreaterThan(10);
  await page.locator('.trade-off .recharts-line').waitFor();
  await expectAccessible(page);
  await button(page, 'Use this cut-off').click();
  await expect(page.getByText('would tell 25% of the file’s own borrowers')).toBeVisible({
    timeout: 150_000,
  });

  await stepLink(page, 'Take it away').click();
  await expect(page.getByText('The review found nothing to mend.')).toBeVisible();
  await page.getByLabel('Your name, as applicants know it').pressSequentially('Harbor Credit Union');
  await page.getByLabel('Logo (optional)').setInputFiles(files.write('logo.svg', LOGO));
  await page.getByLabel('Color (optional)').fill('#8a1538');
  await page.getByLabel('Apply link (optional)').fill('https://harbor.example/apply');
  const { site, model, recipe } = await takeAway(page, files);
  expect(readJson(recipe).policy).toMatchObject({
    rules: [{ id: 'has_income' }, { about: 'bureau_score', atLeast: 580 }],
  });
  expect(run('review', model).stdout).toBe('Nothing to mend.\n');

  const host = await staticHost({ root: site, base: '/check/' });
  try {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto(host.url);
    await expect(page.getByRole('banner')).toContainText('Harbor Credit Union');
    await expect(page.getByRole('banner').locator('img')).toHaveAttribute('src', /logo|^data:/);
    await page.getByRole('link', { name: 'Check my chance' }).click();
    await expect(heading(page, 'The loan')).toBeVisible();
    expect(await complete(page, APPLICANT)).toBe(printedChance(model, APPLICANT));
    await resultSettled(page);
    await expect(page.locator('a[href="https://harbor.example/apply"]').first()).toBeVisible();
    await expect(page.getByText(/^Raise your credit score to \d+/).first()).toBeVisible();
    await expectAccessible(page);

    await changeAnswer(page, 'Credit score');
    expect(await complete(page, { bureau_score: 570 })).toBe(1);
    await expect(page.getByText('You need a credit score of at least 580').first()).toBeVisible();
  } finally {
    host.stop();
  }
});
