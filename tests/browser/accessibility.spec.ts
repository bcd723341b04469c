import { APPLICANTS, CHECKS } from '../support/applicants';
import { toCsv } from '../support/cli';
import { expect, expectAccessible, test } from '../support/fixtures';
import { fillStep, shownChance, submit } from '../support/journey';

const openDetails = (page) =>
  page.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' });

    for (const id of CHECKS) {
      test(`${id}: every step, with and without errors, and the result`, async ({ page }) => {
        await page.goto(`#/${id}`);
        await page.locator('form').waitFor();
        while (await page.locator('form').count()) {
          await submit(page);
          await expectAccessible(page);
          await fillStep(page, APPLICANTS[id]);
          await expectAccessible(page);
          await submit(page);
        }
        await shownChance(page);
        await page.locator('.bars svg').waitFor();
        await page.locator('.dial input').first().fill('?');
        await openDetails(page);
        await expectAccessible(page);
        expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
      });

      test(`${id}: the model’s page`, async ({ page }) => {
        await page.goto(`#/${id}/about`);
        await page.locator('.recharts-line').first().waitFor();
        await expectAccessible(page);
        for (const chart of await page.locator('figure').all()) {
          await expect(chart.getByRole('img').first()).toHaveAccessibleName(/^Chart: \w/);
          await expect(chart.locator('tbody tr').first()).toBeAttached();
        }
      });
    }

    test('the start page, examples in each band, and a failure', async ({ page }) => {
      for (let i = 0; i < CHECKS.length; i++) {
        await page.goto('');
        await openDetails(page);
        if (i === 0) await expectAccessible(page);
        await page.getByRole('link', { name: 'Try an example' }).nth(i).click();
        await shownChance(page);
        await expectAccessible(page);
      }
      await page.route('**/check.json', (route) => route.abort());
      await page.goto('?again#/home-loan');
      await expect(page.getByRole('alert')).toContainText('This check could not be loaded');
      await expectAccessible(page);
    });

    test('scoring a file', async ({ page, files }) => {
      const loan = APPLICANTS['personal-loan'];
      await page.goto('#/personal-loan/batch');
      for (const [content, shown] of [
        [toCsv([loan, { ...loan, loan_amount: 'x'.repeat(90) }]), 'Rows with problems: 1'],
        ['a,b\n', 'could not be scored'],
      ]) {
        await page.setInputFiles('#file', files.write('applicants.csv', content));
        await page.getByRole('heading', { name: shown }).waitFor();
        await expectAccessible(page);
      }
    });
  });
}
