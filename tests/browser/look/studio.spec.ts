import { expect, expectAccessible, test } from '../../support/browser/fixtures';
import { expectLegible } from '../../support/browser/legible';
import { heading, markOutcome, review } from '../../support/browser/studio';

test('a phone’s first screen has the steps in one row, and both ways in with their pictures', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto('studio/');
  for (const name of ['From a rate sheet', 'From past loans'])
    await expect(heading(page, name).locator('svg')).toBeInViewport({ ratio: 1 });
  const steps = page.getByRole('navigation', { name: 'Steps' }).getByRole('listitem');
  const tops = await steps.evaluateAll((all) => all.map((step) => step.getBoundingClientRect().top));
  expect(tops).toEqual(Array(5).fill(tops[0]));
  await expectAccessible(page);
});

test('the steps to a model are legible at 320 px with 200% text', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 664 });
  await page.goto('studio/');
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  await page.getByRole('button', { name: /made-up example/ }).click();
  await heading(page, 'made-up-loans.csv').waitFor();
  await expectLegible(page);
  await markOutcome(page, 'Status', { Repaid: 'Good', 'Written off': 'Bad', 'Still open': 'Not finished' });
  await expectLegible(page);
  await review(page);
  // A longer sentence scrolls in its box, as it should.
  await page.getByLabel('Sentence for the start page').fill('Try it.');
  await expectLegible(page);
});
