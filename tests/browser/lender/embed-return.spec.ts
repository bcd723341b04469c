import { card, frameOf, test } from '../../support/browser/bank';
import { expect, expectAccessible, QUICK } from '../../support/browser/fixtures';
import { fillStep } from '../../support/browser/journey';

const CLEARED = 'they were cleared';
const income = (page) => frameOf(page).locator('[name=annual_income]');

async function backAndForward(page) {
  await page.goBack();
  await page.goForward();
}

const putBack = (page) => page.locator('#one').evaluate((element) => document.body.append(element));

for (const [how, leaveAndReturn, details] of [
  ['Back and Forward', backAndForward, QUICK],
  ['a reload of the host', (page) => page.reload(), {}],
  ['a host’s router puts it back', putBack, {}],
]) {
  test(
    `after ${how}, the embed says the answers went, and can keep them`,
    details,
    async ({ page, bank }) => {
      await bank(page, card());
      const frame = frameOf(page);
      await fillStep(frame, { annual_income: 52000 });
      await expect(frame.getByText(CLEARED)).toHaveCount(0);

      await leaveAndReturn(page);
      await expect(frame.getByText(CLEARED)).toBeVisible();
      await expect(income(page)).toHaveValue('');
      expect(await income(page).evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({});
      await expectAccessible(page);

      await frame.getByRole('button', { name: 'Keep them from now on' }).click();
      await fillStep(frame, { annual_income: 52000 });
      await leaveAndReturn(page);
      await expect(income(page)).toHaveValue('52000');
      await expect(frame.getByText(CLEARED)).toHaveCount(0);
    },
  );
}

test('the embed opens in the remembered language, unless its host sets one', async ({ page, bank }) => {
  await bank(page, card().replace('credit-card', 'card'));
  const frame = frameOf(page);
  await frame.getByLabel('Remember my answers').click();
  await frame.getByRole('button', { name: 'Español' }).click();
  await frame.getByText('Paso 1 de').waitFor();
  await backAndForward(page);
  await expect(frame.getByText('Paso 1 de')).toBeVisible();
  await page.locator('#one').evaluate((element) => (element.lang = 'en'));
  await putBack(page);
  await expect(frame.getByText('Step 1 of')).toBeVisible();
});
