import { expect, expectAccessible, printedChance, QUICK, test } from '../../support/browser/fixtures';
import { changeAnswer, complete, fillStep, resultSettled } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { APPLICANTS, EVERYDAY } from '../../support/rows/applicants';

test.use({ viewport: { width: 390, height: 664 } });

const row = (page, name) => page.locator('.side-by-side tbody', { has: page.getByRole('button', { name }) });
const expectChance = (page, id, answers) =>
  expect(page.locator('.chance')).toHaveText(`About ${printedChance(id, answers)} in 100`);

test(
  'someone at 540 learns on the first screen of a secured card, and switches to it',
  QUICK,
  async ({ page }) => {
    const poor = { ...EVERYDAY, credit_score: 540 };
    await page.goto('#/card');
    expect(await complete(page, poor)).toBeLessThan(35);
    await expect(page.locator('.better')).toContainText('a good chance with another kind: Secured card');
    await expect(page.locator('.better')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.verdict')).not.toContainText('rough guide');
    await expect(row(page, 'Secured card').getByRole('cell')).toHaveText([
      /^(Very g|G)ood/,
      '26%',
      '$35',
      '$200',
    ]);
    await expect(page.locator('.notes')).toContainText('Secured card: To build or repair credit.');
    await expect(row(page, 'Everyday card')).toContainText(/\d+ in 100/);
    await expect(row(page, 'Premium card')).toContainText('Main hurdle: Credit score');
    await resultSettled(page);
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Switch to it' }).click();
    await expectChance(page, 'card', { ...poor, card_kind: 'secured' });
    await expect(page.locator('.verdict')).toContainText('only a rough guide');
    await expect(page.locator('.better')).toHaveCount(0);
    await changeAnswer(page, 'Kind of card');
    await expect(page.getByRole('radio', { name: /^Secured card/ })).toBeChecked();
    await page.goBack();
    await expectChance(page, 'card', { ...poor, card_kind: 'secured' });
  },
);

test('someone with no score is told when one comes, and not that nothing would help', async ({ page }) => {
  await page.goto('#/card');
  await complete(page, { ...EVERYDAY, credit_score: 'no_score' });
  await resultSettled(page);
  await expect(page.locator('.better')).toContainText('Secured card');
  await page.getByText('Start with a secured or student card').click();
  await expect(page.getByText(/A first score comes .* 6 months/)).toBeVisible();
  await expect(page.locator('.plans li')).toHaveCount(0);
  expect(await page.locator('.plans').innerText()).not.toContain('no small change');
});

test('a term that is chosen by key is the answer, after a reload and in a second tab', async ({
  page,
  context,
}) => {
  const longer = { ...APPLICANTS['car-loan'], car_term_months: 72 };
  await page.goto('#/car-loan');
  await page.getByLabel('Remember my answers').check();
  await complete(page, APPLICANTS['car-loan']);
  await expect(row(page, '72 months')).toContainText(`${printedChance('car-loan', longer)} in 100`);
  await page.getByRole('button', { name: '72 months', exact: true }).press('Enter');
  await expectChance(page, 'car-loan', longer);
  await expect(page.locator('.chance')).toBeInViewport();
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  await page.reload();
  const other = await context.newPage();
  await other.goto(page.url());
  await complete(other, {});
  for (const tab of [page, other]) {
    await expectChance(tab, 'car-loan', longer);
    await expect(tab.locator('.side-by-side [aria-pressed=true]')).toHaveText('72 months');
  }
});

test('a personal loan asks about cards only if it pays them off, and says what it saves', async ({
  page,
}) => {
  await page.goto('#/marketplace-loan');
  await fillStep(page, { purpose: 'vacation' });
  await expect(page.locator('[name=card_balance]')).toHaveCount(0);
  await fillStep(page, { purpose: 'credit_card' });
  await expect(page.locator('[name=card_balance]')).toBeVisible();
  await complete(page, APPLICANTS['marketplace-loan']);
  // $12,000 over 60 months is $345.22 a month at 24%, and $324.64 at 21%.
  await expect(page.locator('.cost')).toContainText(/Saved, against keeping your cards \$1,235/);
});

test('costs that rest on an assumed score are starred, and fit a small phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('#/car-loan');
  await complete(page, { ...APPLICANTS['car-loan'], credit_score: null });
  await resultSettled(page);
  await expect(row(page, '60 months')).toContainText(/\$[\d,]+\*\$[\d,]+\*/);
  await expect(page.locator('.side-by-side')).toContainText(/\* What we assumed: .*credit score/);
  await expectLegible(page);
});

test('an example’s rows cannot be chosen', async ({ page }) => {
  await page.goto('#/card');
  await page.getByRole('button', { name: 'Try an example' }).click();
  await expect(page.locator('.side-by-side tbody')).toHaveCount(5);
  await expect(page.locator('.side-by-side button')).toHaveCount(0);
});

for (const [today, said] of [
  ['2027-06-15', 'Average rates: June 2026.'],
  ['2027-07-15', 'Average rates: June 2026. Prices that are over a year old may have changed.'],
]) {
  test(`on ${today} a car’s result says "${said}"`, async ({ page }) => {
    await page.clock.setFixedTime(today);
    await page.goto('#/car-loan');
    await page.getByRole('button', { name: 'Try an example' }).click();
    await expect(page.locator('.price-dates')).toHaveText(said);
  });
}

test('the card’s page sets the everyday card beside published totals, and calls that no test', async ({
  page,
}) => {
  await page.goto('#/card/about');
  await expect(page.getByText('A calibration to published totals, and no test')).toBeVisible();
  const table = page.getByRole('table', { name: /for an everyday card/ });
  await expect(table.getByRole('row')).toHaveText([/Told.*Published/, /18%\s*$/, /63%\s*$/, /86%\s*$/]);
});
