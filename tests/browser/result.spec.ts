import { APPLICANTS, CARD, CHECKS } from '../support/applicants';
import { expect, printedChance, test } from '../support/fixtures';
import { complete, shownChance } from '../support/journey';

const market = APPLICANTS['marketplace-loan'];

test('the displayed effects add up, each beside its own answer', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  const chance = await complete(page, market);
  const figures = (await page.locator('.ledger td').allTextContents()).map((text) =>
    Number(text.replace('−', '-')),
  );
  expect(figures.pop()).toBe(chance);
  expect(figures.reduce((total, figure) => total + figure)).toBe(chance);
  await expect(page.getByRole('rowheader', { name: /Credit score.*690/ })).toBeVisible();
  await expect(page.locator('.facts')).toContainText(/repaid their loan.*strict lender.*lenient one/);
  await expect(page.locator('.basis')).toContainText('not an offer');
  await expect(page.locator('main')).not.toContainText(/log-odds|AUC|feature|pre-approved|declined/i);
});

test('a failed rule is the first reason, and "Not sure" and unusual answers are explained', async ({
  page,
}) => {
  await page.goto('#/marketplace-loan');
  expect(await complete(page, { ...market, credit_score: 450 })).toBe(1);
  await expect(page.locator('.reasons li').first()).toHaveText(/minimum of 600/);
  await expect(page.locator('.facts')).toContainText('Credit score: the data runs from 610');
  await expect(page.locator('.plans')).toContainText('no small, realistic change');

  await page.goto('#/credit-card');
  await complete(page, {
    ...CARD.clean,
    worst_late: null,
    late_months_last_year: null,
    months_since_late: null,
  });
  const [low, high] = /anywhere from (\d+) to (\d+)/
    .exec(await page.locator('.facts').textContent())
    .slice(1)
    .map(Number);
  expect(low).toBeLessThanOrEqual(
    printedChance('credit-card', { ...CARD.recentlyLate, annual_income: 61_000 }),
  );
  expect(high).toBeGreaterThanOrEqual(printedChance('credit-card', CARD.clean));
});

test('what-if shows the new chance beside the original, with a curve', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  const chance = await complete(page, market);
  await page.locator('[name=what_if_loan_amount]').fill('8k');
  await page.getByRole('slider', { name: 'Term' }).press('Home');
  const changed = printedChance('marketplace-loan', { ...market, loan_amount: 8000, term_months: 36 });
  await expect(page.locator('.compare strong')).toHaveText([`${chance} in 100`, `${changed} in 100`]);
  await page.locator('.what-if summary').click();
  await expect(page.getByRole('row', { name: /^\$8,000/ })).toContainText(String(changed));

  await page.locator('[name=what_if_monthly_debt]').fill('some');
  await expect(page.locator('.compare .changed')).toContainText('Check the figures');
  await page.getByRole('button', { name: 'Reset to my answers' }).click();
  await expect(page.locator('.compare strong')).toHaveText([`${chance} in 100`, `${chance} in 100`]);
  expect(await shownChance(page)).toBe(chance);
});

test('applying each plan gives the figure it states', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  await complete(page, market);
  await expect(page.locator('.plans li')).toHaveCount(3);
  for (const plan of await page.locator('.plans li').all()) {
    await plan.getByRole('button').click();
    await expect(page.locator('.compare .changed strong')).toHaveText(
      await plan.locator('strong').textContent(),
    );
  }
});

for (const id of CHECKS) {
  test(`${id} prints on one page`, async ({ page }) => {
    await page.goto(`#/${id}`);
    await complete(page, { ...APPLICANTS[id], employment_years: null });
    await page.locator('.bars svg').waitFor();
    for (const format of ['A4', 'Letter'])
      expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(1);
  });
}
