import { APPLICANTS, CARD, CHECKS, COUPLE } from '../../support/rows/applicants';
import { expect, printedChance, QUICK, test, quickIf } from '../../support/browser/fixtures';
import {
  changeAnswer,
  complete,
  fillStep,
  resultSettled,
  shownChance,
  submit,
  unfoldAll,
} from '../../support/browser/journey';
import { expectShortAndPlain, shownText } from '../../support/browser/shown-words';
import { gradeLevel } from '../../support/reading-level';
import { START_CHECKS } from '../../support/start-checks';

const market = APPLICANTS['marketplace-loan'];
const numbersIn = async (locator) =>
  (await locator.allTextContents()).flatMap((text) => text.replace('−', '-').match(/-?\d+/g).map(Number));

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 } });

  test(
    'each example leads with its number and reason, and is short and plain until unfolded',
    QUICK,
    async ({ page }) => {
      for (const id of START_CHECKS) {
        await page.goto(`#/${id}`);
        await page.getByRole('button', { name: 'Try an example' }).click();
        await resultSettled(page);
        await expect(page.locator('.chance'), id).toBeInViewport({ ratio: 1 });
        await expect(page.locator('.reason').first(), id).toBeInViewport({ ratio: 1 });
        await expect(page.locator('.best-step p').first(), id).toBeInViewport({ ratio: 1 });
        await expect(page.locator('.not-asked')).toBeVisible();
        await expectShortAndPlain(page);
        expect(await shownText(page), id).not.toMatch(/\b(data|model)\b|nothing you need/i);

        await unfoldAll(page);
        const all = await page.locator('main').innerText();
        expect(all, id).not.toMatch(/log-odds|AUC|feature|pre-approved|declined|measured/i);
        expect(gradeLevel(await page.locator('main p, .reason').allInnerTexts()), id).toBeLessThanOrEqual(8);
      }
    },
  );

  test('the parts come in the order that a person needs them', async ({ page }) => {
    await page.goto('#/mortgage');
    await complete(page, {
      ...APPLICANTS.mortgage,
      last_bankruptcy: 'chapter_7',
      months_since_bankruptcy: 19,
    });
    await resultSettled(page);
    const tops = [];
    for (const part of ['.summary', '.side-by-side', '.why', '.next', '.timeline', '.what-if', '.method'])
      tops.push((await page.locator(part).boundingBox()).y);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    await expect(page.locator('.folded details[open]')).toHaveCount(0);
  });
});

test('the effects add up, folded or not, each beside its own answer', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  const chance = await complete(page, {
    ...market,
    card_utilization: 95,
    late_payments: 1,
    open_accounts: 2,
  });
  const [average, stated] = await numbersIn(page.locator('.why .total'));
  const total = async () =>
    (await numbersIn(page.locator('.points:visible'))).reduce((a, b) => a + b, average);
  expect([stated, await total()]).toEqual([chance, chance]);
  await page.getByRole('button', { name: 'other effects' }).click();
  expect(await total()).toBe(chance);
  await expect(page.locator('.subject', { hasText: 'Credit score' })).toContainText('690');
  await expect(page.locator('.main-reason .reason')).toHaveCount(1);
  // The rows under the main reason's have a sentence each, unless they are small.
  const points = (await numbersIn(page.locator('.effect .points'))).slice(1, 3);
  await expect(page.locator('.why .reason')).toHaveCount(points.filter((size) => Math.abs(size) >= 5).length);
  await expect(page.locator('.method')).toContainText(/Lending Club.*repaid their loan.*had no effect/);
});

test('a failed rule is the one reason, and help is linked with no referrer', async ({ page }) => {
  await page.goto('#/marketplace-loan');
  expect(await complete(page, { ...market, is_adult: 'no', credit_score: 450 })).toBe(1);
  await expect(page.locator('.reason')).toHaveText([/18 or older/]);
  await expect(page.locator('.why .total')).toContainText(/against you too: Credit score/);
  await expect(page.locator('.plans')).toContainText('no small change');
  await expect(page.locator('.best-step')).toContainText('reports for free');
  await expect(page.locator('.next')).toContainText(/nonprofit.*notice.*reconsideration/);
  const links = await page
    .locator('.best-step a, .steps a')
    .evaluateAll((all) => all.map(({ host, rel }) => `${host} ${rel}`));
  expect(new Set(links)).toEqual(
    new Set(
      ['www.annualcreditreport.com', 'www.consumerfinance.gov'].map((host) => `${host} noopener noreferrer`),
    ),
  );
});

test('an unusual answer gets a notice only when the result may flatter it', async ({ page }) => {
  await page.goto('#/credit-card');
  await complete(page, { ...CARD.clean, credit_history_years: 25 });
  await expect(page.locator('.unusual')).toHaveCount(0);
  await changeAnswer(page, 'Open cards');
  await complete(page, { open_cards: 90 });
  await expect(page.locator('.unusual')).toContainText('Open cards');
});

test('what-if shows the new chance beside the original, with a curve', QUICK, async ({ page }) => {
  await page.goto('#/marketplace-loan');
  const chance = await complete(page, market);
  await page.locator('[name=what_if_loan_amount]').fill('8k');
  await page.locator('.what-if').getByLabel('36 months').check();
  const changed = printedChance('marketplace-loan', { ...market, loan_amount: 8000, term_months: 36 });
  await expect(page.locator('.compare strong')).toHaveText([`${chance} in 100`, `${changed} in 100`]);
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('row', { name: /^\$8,000/ })).toContainText(String(changed));

  await page.locator('[name=what_if_monthly_debt]').fill('some');
  await expect(page.locator('.compare .changed')).toContainText('Check the figures');
  const unchanged = printedChance('marketplace-loan', { ...market, loan_amount: 8000 });
  expect(unchanged).not.toBe(changed);
  await expect(page.getByRole('row', { name: /^\$8,000/ })).toContainText(String(unchanged));
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(page.locator('.compare strong')).toHaveText([`${chance} in 100`, `${chance} in 100`]);
  expect(await shownChance(page)).toBe(chance);
});

test('trying each plan of each example gives the figure it states', async ({ page }) => {
  let tried = 0;
  for (const id of START_CHECKS) {
    await page.goto(`#/${id}`);
    await page.getByRole('button', { name: 'Try an example' }).click();
    await resultSettled(page);
    await unfoldAll(page);
    for (const plan of await page.locator('.plans li').all()) {
      await plan.getByRole('button').click();
      await expect(page.locator('.compare .changed strong')).toHaveText(
        await plan.locator('strong').textContent(),
      );
      tried++;
    }
  }
  expect(tried).toBeGreaterThanOrEqual(START_CHECKS.length);
});

test('the mortgage shows its figures, what it assumed, the highest price and the way to FHA', async ({
  page,
}) => {
  await page.goto('#/mortgage');
  await complete(page, {
    ...APPLICANTS.mortgage,
    interest_rate: null,
    monthly_home_costs: null,
    monthly_debt: 1054,
  });
  await resultSettled(page);
  await expect(page.locator('.worked-out dd')).toContainText(['80%', '$2,781', '6.93%', '54.8%']);
  await expect(page.locator('.worked-out')).toContainText(
    /assumed.*rate of 6\.93%.*insurance of \$667 a month/,
  );
  const [highest, comfortable] = (await page.locator('.highest .figure').allTextContents()).map((text) =>
    Number(text.replace(/\D/g, '')),
  );
  expect(highest).toBeLessThan(APPLICANTS.mortgage.home_price);
  expect(comfortable).toBeLessThan(highest);
  await expect(page.locator('.highest')).toContainText(/income/);
  await expect(page.locator('.dial-choice label')).toContainText(['Conventional', 'FHA']);

  await changeAnswer(page, 'Interest rate');
  await fillStep(page, APPLICANTS.mortgage);
  await submit(page);
  await changeAnswer(page, 'Debt payments');
  await complete(page, APPLICANTS.mortgage);
  await expect(page.locator('.plans')).toContainText('FHA');
});

test('a study model says so, and leads to a real check', async ({ page }) => {
  await page.goto('#/lenders');
  await page.getByRole('link', { name: /Open it.*Personal loan \(study model/ }).click();
  await complete(page, { ...APPLICANTS['personal-loan'], loan_amount: 9000 });
  await expect(page.locator('.method')).toContainText(/strict lender.*lenient one/);
  await expect(page.locator('.callout.study')).toContainText('no guide for a real person');
  await page.locator('.callout.study a').click();
  await expect(page).toHaveURL(/#\/marketplace-loan$/);
});

for (const [name, id, answers] of [
  ...CHECKS.map((id) => [id, id, APPLICANTS[id]]),
  ['a couple’s mortgage', 'mortgage', COUPLE],
]) {
  test(`${name} prints on one page, with its answers`, quickIf(name === 'mortgage'), async ({ page }) => {
    await page.goto(`#/${id}`);
    await complete(page, {
      ...answers,
      employment_years: null,
      interest_rate: null,
      monthly_home_costs: null,
    });
    await resultSettled(page);
    await page
      .locator('.answers')
      .evaluate((answers) => addEventListener('beforeprint', () => (window.answersPrinted = answers.open)));
    for (const format of ['A4', 'Letter'])
      expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(1);
    expect(await page.evaluate(() => window.answersPrinted)).toBe(true);
    await expect(page.locator('.answers dl')).toBeHidden();
  });
}
