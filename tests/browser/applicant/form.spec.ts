import { APPLICANTS, CARD, CHECKS, EVERYDAY } from '../../support/rows/applicants';
import { expect, printedChance, QUICK, test, quickIf } from '../../support/browser/fixtures';
import { changeAnswer, complete, fillStep, shownChance, submit } from '../../support/browser/journey';
import { START_CHECKS } from '../../support/start-checks';
import { BUDGETS, pageWeight } from '../../support/browser/weight';

for (const id of CHECKS) {
  test(
    `${id}: the form gives the number that score prints, on WASM, within budget, with a clean console`,
    quickIf(START_CHECKS.includes(id)),
    async ({ page, site }) => {
      const complaints = [];
      page
        .on('console', (message) => complaints.push(message.text()))
        .on('pageerror', (error) => complaints.push(error.message));
      const { firstQuestion, fullResult } = await pageWeight(page, site, id);
      expect(await shownChance(page)).toBe(printedChance(id, APPLICANTS[id]));
      await expect(page.locator('.result')).toHaveAttribute('data-backend', 'wasm');
      await expect(page.locator('.ledger')).toBeVisible();
      expect(complaints.filter((text) => !text.includes('Service Worker registration blocked'))).toEqual([]);
      expect(firstQuestion).toBeLessThanOrEqual(BUDGETS.firstQuestion);
      expect(fullResult).toBeLessThanOrEqual(BUDGETS.fullResult);
      expect(site.log.filter(({ url }) => /webgl|cpu|About/.test(url))).toEqual([]);
    },
  );
}

test('the start page leads to every check, and to a study model by way of the lenders’ page', async ({
  page,
}) => {
  for (const id of CHECKS) {
    await page.goto('#/');
    if (!START_CHECKS.includes(id))
      await page.getByRole('link', { name: 'For lenders and analysts' }).click();
    await page.locator(`main a[href="#/${id}"]`).first().click();
    await expect(page.locator('form')).toContainText('Step 1 of');
  }
});

test('after a reload no step moves on by itself, so no answer is cut short', async ({ page }) => {
  const answers = { ...APPLICANTS['marketplace-loan'], monthly_debt: 1250, card_utilization: 88 };
  await page.goto('#/marketplace-loan');
  await complete(page, answers);
  await page.reload();
  await fillStep(page, answers);
  await expect(page.locator('form')).toContainText('Step 1 of');
  // The history now says step 1 too, so saved answers do not carry a second reload past it.
  await page.getByLabel('Remember my answers').check();
  await page.reload();
  await expect(page.locator('form')).toContainText('Step 1 of');
  expect(await complete(page, answers)).toBe(printedChance('marketplace-loan', answers));
});

test('a misgrouped amount is refused, and digits of other scripts are read', async ({ page }) => {
  await page.goto('#/credit-card');
  await fillStep(page, { ...CARD.clean, annual_income: '5,2000' });
  await submit(page);
  await expect(page.getByRole('alert')).toContainText('Income has a comma in an odd place');
  expect(await complete(page, { ...CARD.clean, annual_income: '٥٢٠٠٠' })).toBe(
    printedChance('credit-card', { ...CARD.clean, annual_income: 52_000 }),
  );
});

test('errors appear on Continue, in a focused summary that links to each field', QUICK, async ({ page }) => {
  await page.goto('#/credit-card');
  await fillStep(page, { annual_income: 'plenty' });
  await expect(page.locator('.error')).toHaveCount(0);
  await expect(page.locator('input:checked')).toHaveCount(0);
  await submit(page);
  const summary = page.getByRole('alert');
  await expect(summary).toBeFocused();
  await expect(summary.getByRole('link')).toHaveText([
    /18 or older/,
    /Income must be a number/,
    /monthly debt/,
  ]);
  await summary.getByRole('link', { name: 'Income must' }).click();
  await expect(page.locator('[name=annual_income]')).toBeFocused();
  await expect(page.locator('[name=annual_income]')).toHaveAccessibleDescription(/Income must be a number/);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('$52,000');
  await expect(summary.getByRole('link')).toHaveCount(2);
  await expect(page.locator('[name=annual_income]')).toBeFocused();
});

test('follow-ups come only when relevant, and a contradiction is explained', async ({ page }) => {
  await page.goto('#/credit-card');
  for (let step = 0; step < 2; step++) {
    await fillStep(page, CARD.clean);
    await submit(page);
  }
  await fillStep(page, { credit_history_years: 0 });
  await expect(page.locator('[name=open_cards]')).toHaveCount(0);
  const answers = {
    credit_history_years: '3 months',
    open_cards: 1,
    worst_late: '30',
    late_months_last_year: 1,
    months_since_late: 12,
  };
  for (let step = 0; step < 2; step++) {
    await fillStep(page, answers);
    await submit(page);
  }
  await expect(page.getByRole('alert')).toContainText('cannot be older than your credit history');
});

test('income can be given per month, and an answer can be changed from the result', async ({ page }) => {
  const loan = APPLICANTS['personal-loan'];
  await page.goto('#/personal-loan');
  await complete(page, loan);
  await changeAnswer(page, 'Income');
  await fillStep(page, { annual_income_period: 'month', annual_income: '5k' });
  await expect(page.getByText('Read as $60,000 a year')).toBeVisible();
  await page.getByRole('button', { name: 'See my chance' }).click();
  expect(await shownChance(page)).toBe(printedChance('personal-loan', { ...loan, annual_income: 60_000 }));
});

test('Back and Forward lose nothing', async ({ page }) => {
  await page.goto('#/credit-card');
  const chance = await complete(page, { ...CARD.clean, annual_income: '52k' });
  for (const title of ['Your credit history', 'Work and home', 'You and your income']) {
    await page.goBack();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
  }
  await expect(page.locator('[name=annual_income]')).toHaveValue('52k');
  for (let step = 0; step < 3; step++) await page.goForward();
  expect(await shownChance(page)).toBe(chance);
});

test('shared answers carry over to another check, but a home loan’s amount does not', async ({ page }) => {
  await page.goto('#/personal-loan');
  await complete(page, APPLICANTS['personal-loan']);
  await page.goto('#/marketplace-loan');
  await expect(page.locator('[name=loan_amount]')).toHaveValue('13000');
  await expect(page.locator('[name=purpose][value=education]')).toBeChecked();
  await page.goto('#/home-loan');
  await expect(page.locator('[name=property_area]').first()).toBeVisible();
  await expect(page.locator('[name=loan_amount]')).toHaveValue('');
});

test('an example is one tap away, and leaves the person’s own answers alone', async ({ page }) => {
  await page.goto('#/credit-card');
  await fillStep(page, { annual_income: '777' });
  await page.getByRole('button', { name: 'Try an example' }).click();
  expect(await shownChance(page)).toBeGreaterThan(1);
  await page.getByRole('link', { name: 'Check your own chance' }).click();
  await expect(page.locator('[name=annual_income]')).toHaveValue('777');
});

test('the whole journey works by keyboard, and the result is announced', async ({ page }) => {
  await page.goto('');
  await page.locator('.checks').waitFor();
  const keys = async (...all) => {
    for (const key of all) await (/^[A-Z]/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  };
  const arriveAt = (title) => expect(page.getByRole('heading', { name: title, exact: true })).toBeFocused();
  // Past the name and the language switch.
  await keys('Tab', 'Tab', 'Tab', 'Enter');
  await arriveAt('The card');
  await keys('Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await arriveAt('You and your income');
  await keys('Tab', 'Space', 'Tab', '90000', 'Tab', 'Tab', '1400', 'Tab', 'Tab', '250', 'Enter');
  await arriveAt('Your credit');
  await keys('Tab', 'Space', 'Tab', '780', 'Tab', 'Tab', 'Tab', 'Tab', '0', 'Enter');
  await arriveAt('Your money');
  await keys('Tab', 'Space', 'Tab', '15000', 'Tab', 'Tab', 'Space', 'Tab', 'ArrowDown', 'Enter');
  await arriveAt('Past problems');
  await keys('Tab', 'ArrowDown', 'Tab', 'Space', 'Enter');
  await arriveAt('Your chance of approval');
  await expect(page.getByRole('status')).toContainText(`About ${printedChance('card', EVERYDAY)} in 100`);
  await page.locator('.answers summary').press('Enter');
  await keys('Tab', 'Tab', 'Tab', 'Enter');
  await expect(page.locator('[name=household_income]')).toBeFocused();
});

test.describe('remembering', () => {
  const remember = (page) => page.getByLabel('Remember my answers on this device');
  const stored = (page) => page.evaluate(() => ({ ...localStorage, ...sessionStorage }));

  test('is off until asked for, survives a reload, and can be forgotten', async ({ page }) => {
    await page.goto('#/credit-card');
    const chance = await complete(page, CARD.clean);
    expect(await stored(page)).toEqual({});
    await remember(page).check();
    await page.reload();
    expect(await shownChance(page)).toBe(chance);
    await page.getByRole('button', { name: 'Forget everything' }).click();
    await expect(page.locator('[name=annual_income]')).toHaveValue('');
    await expect(remember(page)).not.toBeChecked();
    expect(await stored(page)).toEqual({});
    await page.goForward();
    await expect(page.locator('[name=annual_income]')).toHaveValue('');
  });

  for (const [kind, saved, income] of [
    ['version 1', '{"formatVersion":1,"drafts":{"annual_income":{"text":"4k","monthly":true}}}', '4k'],
    ['damaged', '{"formatVersion":1,"drafts":{"annual_income":7', ''],
    ['of the wrong type', '{"formatVersion":1,"drafts":{"annual_income":{"text":7}}}', ''],
    ['of a later release', '{"formatVersion":9,"drafts":{"annual_income":{"text":"1"}}}', ''],
  ]) {
    test(`opens with saved answers that are ${kind}, and does not destroy them`, async ({ page }) => {
      await page.addInitScript((json) => localStorage.setItem('ownodds:answers', json), saved);
      await page.goto('#/credit-card');
      await expect(page.locator('[name=annual_income]')).toHaveValue(income);
      expect(await stored(page)).toEqual({ 'ownodds:answers': saved });
    });
  }

  test('says so when storage is unavailable, and still scores', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await page.goto('#/credit-card');
    await remember(page).click();
    await expect(page.getByText('does not allow saving')).toBeVisible();
    expect(await complete(page, CARD.clean)).toBeGreaterThan(75);
  });
});

test('a check.json that was edited by hand, and lacks its defaults, gives the same number', async ({
  page,
}) => {
  await page.route('**/check.json', async (route) => {
    const json = await (await route.fetch()).json();
    delete json.contradictions;
    await route.fulfill({ json });
  });
  await page.goto('#/home-loan');
  const answers = APPLICANTS['home-loan'];
  expect(await complete(page, answers)).toBe(printedChance('home-loan', answers));
});

test('an unknown address says so', async ({ page }) => {
  await page.goto('#/yacht-loan');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('There is no such check');
});
