import { expect, printedChance, quickIf, test } from '../../support/browser/fixtures';
import { offerToInstall } from '../../support/browser/install';
import { complete, resultSettled, unfoldAll } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { expectShortAndPlain } from '../../support/browser/shown-words';
import { APPLICANTS, BUYER, EVERYDAY } from '../../support/rows/applicants';
import { FIRST_SCREENS } from '../../support/rows/first-screens';

test.use({ viewport: { width: 390, height: 664 } });

async function showResult(page, id, answers) {
  await page.goto(`#/${id}`);
  const chance = await complete(page, answers);
  await resultSettled(page);
  return chance;
}

async function expectFirstScreen(page, kind) {
  const parts = ['.chance', '.verdict', '.main-reason .reason', '.cost dl', '.best-step p'];
  for (const part of kind === 'unsure' ? [...parts, '.likely'] : parts)
    await expect(page.locator(part), part).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.cost dl')).toContainText(/APR.*\d%/);
  await expectShortAndPlain(page);
}

async function switchTo(page, language, heading) {
  await page.getByRole('button', { name: language }).click();
  await expect(page.locator('.best-step h2')).toHaveText(heading);
  await resultSettled(page);
}

for (const [id, kind, answers] of FIRST_SCREENS) {
  test(
    `${id}, ${kind}: the first screen has the chance, the reason, the cost and a step, in both languages`,
    quickIf(id === 'mortgage' && kind === 'weak'),
    async ({ page }) => {
      const chance = await showResult(page, id, answers);
      if (kind === 'strong') expect(chance).toBeGreaterThanOrEqual(75);
      if (kind === 'weak') expect(chance).toBeLessThan(40);
      await offerToInstall(page);
      await page.getByRole('button', { name: 'Install this app' }).waitFor();
      await expectFirstScreen(page, kind);
      await switchTo(page, 'Español', 'Su mejor paso ahora');
      await expectFirstScreen(page, kind);

      await page.setViewportSize({ width: 320, height: 664 });
      await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
      await unfoldAll(page);
      await expectLegible(page);
      await switchTo(page, 'English', 'Your best next step');
      await unfoldAll(page);
      await expectLegible(page);
    },
  );
}

test('a plan that is the next step leads to its place, and gives the chance that it states', async ({
  page,
}) => {
  await showResult(page, 'mortgage', APPLICANTS.mortgage);
  const after = printedChance('mortgage', { ...APPLICANTS.mortgage, loan_type: 'fha' });
  await expect(page.locator('.best-step p')).toContainText(
    `Apply for an FHA loan now. That would make it about ${after} in 100.`,
  );
  await page.getByRole('button', { name: 'See how' }).press('Enter');
  await expect(page.locator('.next')).toBeFocused();
  await expect(page.locator('.plans li').first()).toBeInViewport({ ratio: 1 });
  await page.getByRole('button', { name: /^Use in my answers\s*: Apply for an FHA/ }).click();
  await expect(page.locator('.chance')).toHaveText(`About ${after} in 100`);
  await expect(page.locator('.best-step p')).not.toContainText('FHA loan now');
});

test('someone whose loan would cost more than their cards is told that first', async ({ page }) => {
  await showResult(page, 'marketplace-loan', { ...APPLICANTS['marketplace-loan'], card_apr: 12 });
  await expect(page.locator('.best-step p')).toContainText('This loan may cost more than your cards');
  await expect(page.locator('.cost')).toContainText('Extra cost, against keeping your cards');
});

test('an effect is given in the chance’s own unit, and never in points', async ({ page }) => {
  await showResult(page, 'card', { ...EVERYDAY, credit_score: 540 });
  await expect(page.locator('.effect').first()).toHaveText(/^Credit score 540−\d+ in 100$/);
  expect(await page.locator('.why').innerText()).not.toMatch(/points/i);
});

test('not having a manufactured home counts, but is no reason', async ({ page }) => {
  await showResult(page, 'mortgage', { ...BUYER, credit_score: 700 });
  expect(await page.locator('.result').innerText()).not.toMatch(/manufactured|built on site/i);
  await page.getByRole('button', { name: /other effects?$/ }).click();
  await expect(page.locator('.effect', { hasText: 'Manufactured home' })).toHaveText(
    /^Manufactured home No\+\d in 100$/,
  );
});
