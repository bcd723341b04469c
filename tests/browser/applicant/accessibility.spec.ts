import { APPLICANTS, CHECKS } from '../../support/rows/applicants';
import { toCsv } from '../../support/cli';
import { expect, expectAccessible, test, quickIf } from '../../support/browser/fixtures';
import { fillStep, resultSettled, shownChance, submit, unfoldAll } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' });

    for (const id of CHECKS) {
      test(
        `${id}: every step, with and without errors, and the result`,
        quickIf(id === 'card' && colorScheme === 'light'),
        async ({ page }) => {
          await page.goto(`#/${id}`);
          await page.locator('form').waitFor();
          while (await page.locator('form').count()) {
            await submit(page);
            await expectAccessible(page);
            await fillStep(page, APPLICANTS[id]);
            await expectAccessible(page);
            await submit(page);
          }
          await resultSettled(page);
          await page.locator('.dial input').first().fill('?');
          await unfoldAll(page);
          await expectAccessible(page);
          expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
        },
      );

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

    test('an example of each check', async ({ page }) => {
      for (const id of CHECKS) {
        await page.goto(`#/${id}`);
        await page.getByRole('button', { name: 'Try an example' }).click();
        await shownChance(page);
        await expectAccessible(page);
      }
    });

    test('the start page and a failure', async ({ page }) => {
      await page.goto('');
      await page.locator('h1').waitFor();
      await unfoldAll(page);
      await expectAccessible(page);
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

for (const [width, textSize] of [
  [320, '200%'],
  [280, '100%'],
]) {
  for (const id of CHECKS) {
    test(`${id}: no word is split or cut off at ${width} px and ${textSize} text`, async ({ page }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.goto('');
      await page.locator('h1').waitFor();
      await page.evaluate((size) => (document.documentElement.style.fontSize = size), textSize);
      await expectLegible(page);
      await page.goto(`#/${id}`);
      await page.locator('form').waitFor();
      while (await page.locator('form').count()) {
        await fillStep(page, APPLICANTS[id]);
        await expectLegible(page);
        await submit(page);
      }
      await resultSettled(page);
      await unfoldAll(page);
      await expectLegible(page);
    });
  }
}

test('in forced colors the gauge, the progress and the bars can still be seen', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  const isDrawn = async (selector) => {
    const shape = page.locator(selector).first();
    const drawn = await shape.screenshot();
    await shape.evaluate((element) => (element.style.opacity = 0));
    return !drawn.equals(await shape.screenshot());
  };
  await page.goto('#/credit-card');
  expect(await isDrawn('.progress')).toBe(true);
  await page.getByRole('button', { name: 'Try an example' }).click();
  expect(await isDrawn('.gauge .filled')).toBe(true);
  expect(await isDrawn('.bar i:not(.zero)')).toBe(true);
});
