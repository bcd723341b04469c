import { expect, test } from '../../support/browser/fixtures';
import { checkSomethingElse, complete, fillStep, submit } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { APPLICANTS } from '../../support/rows/applicants';
import { START_CHECKS } from '../../support/start-checks';

for (const language of ['en', 'es']) {
  for (const id of START_CHECKS) {
    test(`at 320 px and 200% text no word of the form breaks: ${id}, ${language}`, async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 664 });
      await page.goto(`./?lang=${language}#/${id}`);
      await page.locator('form').waitFor();
      await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
      while (await page.locator('form').count()) {
        // So low an income is asked about.
        await fillStep(page, { household_income: 4500, annual_income: 4500 });
        await submit(page);
        await page.locator('form [role=alert]').waitFor();
        await expectLegible(page);
        await fillStep(page, APPLICANTS[id]);
        await expectLegible(page);
        await submit(page);
      }
    });
  }
}

test('a card’s income, which may be two people’s, is shown again in the personal loan', async ({ page }) => {
  await page.goto('#/card');
  await complete(page, APPLICANTS.card);
  await checkSomethingElse(page, 'marketplace-loan');
  await page.locator('.carried').waitFor();
  const income = page.locator('[name=annual_income]');
  while ((await page.locator('form').count()) && !(await income.count())) {
    await fillStep(page, APPLICANTS['marketplace-loan']);
    await submit(page);
  }
  await expect(income).toHaveValue(String(APPLICANTS.card.household_income));
  await expect(page.locator('[name=is_adult]')).toHaveCount(0);
});
