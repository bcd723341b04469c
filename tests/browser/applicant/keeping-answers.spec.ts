import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { expect, printedChance, test } from '../../support/browser/fixtures';
import {
  changeAnswer,
  checkSomethingElse,
  complete,
  fillStep,
  shownChance,
  submit,
} from '../../support/browser/journey';

async function reachThirdStep(page) {
  await page.goto('');
  await page.locator('h1').waitFor();
  await page.goto('#/credit-card');
  for (let step = 0; step < 2; step++) {
    await fillStep(page, CARD.clean);
    await submit(page);
  }
  await expect(page.locator('form')).toContainText('Step 3 of');
}

test('a reload midway asks first; if the answers go, the form says so and one Back leaves it', async ({
  page,
}) => {
  await reachThirdStep(page);
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(page.locator('form')).toContainText(/Step 1 of.*cleared when the page reloaded/);
  expect(await page.evaluate(() => ({ ...localStorage, ...sessionStorage }))).toEqual({});
  await page.waitForFunction(() => !history.state?.trail?.length);
  await page.goBack();
  await expect(page.locator('.start')).toBeVisible();
});

test('the word that answers were cleared goes once there are answers again', async ({ page }) => {
  await reachThirdStep(page);
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(page.getByText('were cleared')).toBeVisible();
  await page.waitForFunction(() => !history.state?.trail?.length);
  await complete(page, CARD.clean);
  await checkSomethingElse(page, 'car-loan');
  await expect(page.getByText('We kept your answers')).toBeVisible();
  await expect(page.getByText('were cleared')).toHaveCount(0);
});

test.describe('the chosen language', () => {
  const stored = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('ownodds:answers')));
  const remember = (page) => page.locator('.remember input').check();
  const chooseSpanish = (page) => page.getByRole('button', { name: 'Español' }).click();
  const followLink = (page) => page.goto('?lang=es#/car-loan');

  for (const [when, actions] of [
    ['chosen before Remember', [chooseSpanish, remember]],
    ['chosen after Remember', [remember, chooseSpanish]],
    ['asked for by the address', [followLink, remember]],
  ]) {
    test(`is kept and forgotten with the answers, when ${when}`, async ({ page }) => {
      await page.goto('#/car-loan');
      for (const act of actions) await act(page);
      await page.getByText('Paso 1 de').waitFor();
      await fillStep(page, { car_price: 9000 });
      // The first release reads this too: it passes over a field that it does not know.
      expect(await stored(page)).toEqual({
        formatVersion: 1,
        drafts: { car_price: { text: '9000' } },
        language: 'es',
      });
      await page.goto('?lang=en#/car-loan');
      await expect(page.getByText('Step 1 of')).toBeVisible();
      await page.goto('./#/car-loan');
      await expect(page.getByText('Paso 1 de')).toBeVisible();
      await page.getByRole('button', { name: 'Borrar todo' }).click();
      expect(await stored(page)).toBeNull();
      await page.reload();
      await expect(page.getByText('Step 1 of')).toBeVisible();
    });
  }

  test('is not undone by typing in another tab', async ({ page, context }) => {
    await page.goto('#/car-loan');
    await remember(page);
    const other = await context.newPage();
    await other.goto('?lang=en#/car-loan');
    await chooseSpanish(page);
    await expect.poll(async () => (await stored(other)).language).toBe('es');
    await fillStep(other, { car_price: 9000 });
    expect((await stored(other)).language).toBe('es');
  });
});

test('the offer to keep the answers makes a reload silent, and lose nothing', async ({ page }) => {
  await reachThirdStep(page);
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.getByRole('button', { name: 'Keep them on this device' }).click();
  await page.reload();
  await expect(page.locator('form')).toContainText('Step 3 of');
  expect(asked).toEqual([]);
  const rest = { credit_history_years: 4, open_cards: 2, worst_late: 'never' };
  expect(await complete(page, rest)).toBe(printedChance('credit-card', CARD.clean));
});

test('"Forget everything" clears a second tab, even where nothing was stored', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('#/credit-card');
  await complete(other, CARD.clean);
  await page.goto('#/home-loan');
  await page.getByRole('button', { name: 'Forget everything' }).click();
  await expect(other.locator('[name=annual_income]')).toHaveValue('');
  await expect(other.locator('.chance')).toHaveCount(0);
});

test('"Change" lands in the field, or on the option that was chosen', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto('#/credit-card');
  await complete(page, CARD.clean);
  for (const [name, control] of [
    ['Debt payments', '[name=monthly_debt]'],
    ['Own property', '[name=owns_property][value=no]'],
  ]) {
    await changeAnswer(page, name);
    await expect(page.locator(control)).toBeFocused();
    await expect(page.locator(control)).toBeInViewport();
    expect(await page.evaluate(() => JSON.stringify(history.state))).not.toMatch(/debt|owns/);
    await submit(page);
    await shownChance(page);
  }
});

test('from a result, another check asks only what is still unanswered', async ({ page }) => {
  const first = APPLICANTS['marketplace-loan'];
  await page.goto('#/marketplace-loan');
  await complete(page, first);
  await checkSomethingElse(page, 'mortgage');
  await expect(page.locator('.carried')).toBeVisible();
  const carried = { is_adult: 'yes', credit_score: first.credit_score, monthly_debt: first.monthly_debt };
  while (await page.locator('form').count()) {
    for (const id of Object.keys(carried)) await expect(page.locator(`[name=${id}]`)).toHaveCount(0);
    await fillStep(page, APPLICANTS.mortgage);
    await submit(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  expect(await shownChance(page)).toBe(printedChance('mortgage', { ...APPLICANTS.mortgage, ...carried }));

  // With nothing left to ask, the result comes at once.
  await checkSomethingElse(page, 'marketplace-loan');
  await expect(page.locator('.eyebrow')).toContainText('Personal loan');
  expect(await shownChance(page)).toBe(printedChance('marketplace-loan', first));
  await changeAnswer(page, 'Credit score');
  await expect(page.locator('[name=credit_score]')).toBeFocused();
});

test('choosing a car as a personal loan’s purpose points to the car loan', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  await fillStep(page, { purpose: 'medical' });
  await expect(page.locator('.see')).toHaveCount(0);
  await fillStep(page, { purpose: 'car' });
  await page.locator('.see a').click();
  await expect(page).toHaveURL(/#\/car-loan$/);
  await expect(page.locator('form')).toContainText('Step 1 of');
});
