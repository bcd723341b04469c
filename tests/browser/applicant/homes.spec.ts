import { APPLICANTS, BUYER, COUPLE, EVERYDAY } from '../../support/rows/applicants';
import { expect, expectAccessible, printedChance, QUICK, test } from '../../support/browser/fixtures';
import { OWNER, together } from '../../support/rows/home-applicants';
import {
  changeAnswer,
  complete,
  fillStep,
  resultSettled,
  shownChance,
  submit,
} from '../../support/browser/journey';
import { expectNoEnglish, tour } from '../../support/browser/languages';
import { expectLegible } from '../../support/browser/legible';

test.use({ viewport: { width: 390, height: 664 } });

test('a buyer inside a wait is told when FHA will lend', async ({ page }) => {
  await page.goto('#/mortgage');
  const waiting = { ...BUYER, last_bankruptcy: 'chapter_7', months_since_bankruptcy: 19 };
  expect(await complete(page, waiting)).toBe(1);
  await expect(page.locator('.plans li').first()).toContainText('Apply for an FHA loan in 5 months');
});

test('an owner sees the chance of a home equity loan, and the most cash', async ({ page }) => {
  await page.goto('#/refinance');
  const equity = { ...OWNER, goal: 'home_equity', cash_wanted: 60_000, current_payment: 1100 };
  expect(await complete(page, equity)).toBe(printedChance('refinance', equity));
  await expect(page.getByText('$160,000', { exact: true }).first()).toBeVisible();
  await page.locator('.highest summary').first().click();
  await expect(page.getByText('Your home’s value sets this limit.')).toBeVisible();
});

const table = (page, name) => page.getByRole('table', { name });
const expectChance = (page, id, answers) =>
  expect(page.locator('.chance')).toHaveText(`About ${printedChance(id, answers)} in 100`);

const TWO_OWNERS = {
  ...OWNER,
  goal: 'cash_out',
  cash_wanted: 60_000,
  payoff_balance: 12_000,
  payoff_payment: 350,
  ...together(41_000, 690, { coapplicant_bankruptcy: 'chapter_13', coapplicant_months_since_bankruptcy: 70 }),
};

for (const locale of ['en-US', 'es-US']) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale });
    for (const [id, people, answers] of [
      ['mortgage', 'one', { ...BUYER, loan_type: 'usda' }],
      ['mortgage', 'two', { ...COUPLE, loan_type: 'fha' }],
      ['refinance', 'one', { ...OWNER, loan_type: 'va', current_loan_type: 'va' }],
      ['refinance', 'two', TWO_OWNERS],
    ]) {
      test(`${id} for ${people} gives the number that score prints`, async ({ page }) => {
        await page.goto(`#/${id}`);
        await tour(page, answers, async () => {
          if (locale === 'es-US') await expectNoEnglish(page);
          await expectLegible(page);
        });
        expect(await shownChance(page)).toBe(printedChance(id, answers));
        await expect(page.locator('.side-by-side')).toHaveCount(people === 'two' ? 2 : 1);
        await expectAccessible(page);
      });
    }
  });
}

test(
  'a couple learns on the first screen that one should apply alone, and can go back',
  QUICK,
  async ({ page }) => {
    await page.goto('#/mortgage');
    await page.getByLabel('Remember my answers').check();
    expect(await complete(page, COUPLE)).toBe(1);
    await expect(page.locator('.better')).toContainText(
      /If you apply alone, your chance is very good, about 9\d in 100/,
    );
    await expect(page.locator('.better')).toBeInViewport({ ratio: 1 });
    await expect(table(page, 'Together or alone')).toContainText(
      /Together1 in 100None.*You alone9\d in 100\$3\d\d,000/,
    );

    await page.getByRole('button', { name: 'Switch to it' }).click();
    await page.reload();
    await expectChance(page, 'mortgage', { ...COUPLE, has_coapplicant: 'no' });
    await page.getByRole('button', { name: 'Together', exact: true }).click();
    await expectChance(page, 'mortgage', COUPLE);
  },
);

test(
  'someone who is not sure of the type gets the programs first, and chooses one',
  QUICK,
  async ({ page }) => {
    const stretched = { ...APPLICANTS.mortgage, loan_type: 'fha' };
    await page.goto('#/mortgage');
    expect(await complete(page, { ...stretched, loan_type: null })).toBe(
      printedChance('mortgage', stretched),
    );
    await expect(page.locator('.summary')).toContainText('this is for one choice: FHA');
    await expect(page.locator('.onward > :first-child tbody')).toHaveCount(4);
    await expect(page.locator('.side-by-side [aria-pressed=true]')).toHaveCount(0);
    await expect(page.locator('.answers')).toContainText('Loan typeNot sure');
    await resultSettled(page);
    await expectAccessible(page);

    await page.getByRole('button', { name: 'FHA', exact: true }).click();
    await expect(page.locator('.side-by-side [aria-pressed=true]')).toHaveText('FHA');
    await changeAnswer(page, 'Loan type');
    await expect(page.getByRole('radio', { name: /^FHA/ })).toBeChecked();
  },
);

test('a couple who are not sure of the type still are after one chooses to apply alone', async ({ page }) => {
  await page.goto('#/mortgage');
  await complete(page, { ...COUPLE, loan_type: null });
  await expect(page.locator('.summary')).toContainText('this is for one choice: FHA');
  await page.getByText('Compare them').click();
  const alone = table(page, 'Together or alone').locator('tbody', { hasText: 'You alone' });
  await expect(alone).toContainText('Loan type: Conventional.');

  await alone.getByRole('button').click();
  await expectChance(page, 'mortgage', { ...COUPLE, has_coapplicant: 'no' });
  await expect(page.locator('.summary')).toContainText('this is for one choice: Conventional');
  await expect(page.locator('.answers')).toContainText('Loan typeNot sure');
});

test('a home equity loan can be chosen in place of cash out, at its own rate', async ({ page }) => {
  const cashOut = { ...OWNER, goal: 'cash_out', cash_wanted: 60_000, current_payment: 1100 };
  await page.goto('#/refinance');
  await complete(page, cashOut);
  await expect(page.locator('.side-by-side')).toContainText(
    /Home equity loan.*8\.43%\*.*assumed: A rate of 8\.43%/,
  );
  await page.getByRole('button', { name: 'Home equity loan' }).click();
  await expectChance(page, 'refinance', { ...cashOut, goal: 'home_equity', interest_rate: null });
});

test('an income from the card, which may be two people’s, is shown again as one’s own', async ({ page }) => {
  await page.goto('#/card');
  await complete(page, EVERYDAY);
  await page.getByText('Check something else').click();
  await page.getByRole('link', { name: 'A car loan' }).click();
  await fillStep(page, APPLICANTS['car-loan']);
  await submit(page);
  await expect(page.locator('[name=has_coapplicant]')).toHaveCount(2);
  await expect(page.locator('#household_income-field')).toContainText('Count only your own');
  await expect(page.locator('[name=household_income]')).toHaveValue('90000');
});
