import { APPLICANTS, BUYER, EVERYDAY } from '../../support/rows/applicants';
import { OWNER } from '../../support/rows/home-applicants';
import { expect, expectAccessible, printedChance, QUICK, test } from '../../support/browser/fixtures';
import {
  answerAll,
  changeAnswer,
  complete,
  resultSettled,
  shownChance,
  submit,
} from '../../support/browser/journey';

test.use({ viewport: { width: 390, height: 664 } });

const THREE_DOWN = {
  ...BUYER,
  home_price: 340_000,
  down_payment: '3%',
  monthly_home_costs: 950,
  household_income: 92_000,
  credit_score: 690,
  last_bankruptcy: 'chapter_7',
  months_since_bankruptcy: 19,
};

test(
  '"Not sure" gives one number and a likely range, which the named question settles',
  QUICK,
  async ({ page }) => {
    await page.goto('#/card');
    const unsure = { ...APPLICANTS.card, credit_score: null };
    expect(await complete(page, unsure)).toBe(printedChance('card', unsure));
    await expect(page.locator('.likely')).toHaveText(/^Likely \d+ to \d+,/);
    await expect(page.locator('.likely')).toBeInViewport({ ratio: 1 });
    await resultSettled(page);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'What is your credit score?' }).click();
    await expect(page.locator('[name=credit_score]')).toBeFocused();
    await page.keyboard.type('660');
    await submit(page);
    await expect(page.locator('.chance')).toHaveText(
      `About ${printedChance('card', APPLICANTS.card)} in 100`,
    );
    await expect(page.locator('.likely, .settle, .rare')).toHaveCount(0);
  },
);

test('a bankruptcy that someone is not sure of is named in a sentence', async ({ page }) => {
  await page.goto('#/mortgage');
  await complete(page, { ...BUYER, last_bankruptcy: null });
  await expect(page.locator('.rare')).toHaveText(
    'Bankruptcy: if the answer is “Yes, Chapter 7”, your chance could be as low as 1 in 100.',
  );
});

test('someone with no card and no score can say so, and is sent back to neither', async ({ page }) => {
  await page.goto('#/card');
  const answers = { ...EVERYDAY, us_history: 'no', credit_score: 'no_score', carries_balance: 'no_card' };
  expect(await complete(page, answers)).toBe(printedChance('card', answers));
  await expect(page.locator('.likely, .settle, .rare')).toHaveCount(0);
  await expect(page.locator('.steps').first()).toContainText('Start with a secured or student card');
});

test('one tap puts a plan into the answers, and another takes it out', QUICK, async ({ page }) => {
  await page.goto('#/mortgage');
  expect(await complete(page, THREE_DOWN)).toBe(1);
  await resultSettled(page);
  await expect(page.locator('.timeline')).toContainText(
    /When should I apply\?.*In 29 months: \d+ in 100.*wait of 4 years/,
  );
  await expectAccessible(page);
  const plan = page.locator('.plans li').first();
  await expect(plan).toContainText(/FHA loan in 5 months.*3\.5% instead of 3%.*\$11,900/);
  const promised = await plan.locator('strong').textContent();
  await plan.getByRole('button', { name: 'Try it' }).click();
  await expect(page.locator('.compare .changed strong')).toHaveText(promised);
  await expect(page.locator('[name=what_if_down_payment]')).toHaveValue('3.5%');

  await plan.getByRole('button', { name: 'Use in my answers' }).click();
  await expect(page.locator('.chance')).toHaveText(`About ${promised}`);
  await expect(page.locator('.taken')).toBeInViewport();
  await changeAnswer(page, 'Down payment');
  await expect(page.locator('[name=down_payment]')).toHaveValue('3.5%');
  await page.goBack();
  await page.getByRole('button', { name: 'Put my answers back' }).click();
  await expect(page.locator('.chance')).toHaveText('About 1 in 100');
  await expect(page.locator('.answers')).toContainText(/\$10,200.*Conventional.*19 months/);
  await expect(page.locator('.taken')).toHaveCount(0);
});

test('another check says when it has a plan’s answers in place of the person’s own', async ({ page }) => {
  await page.goto('#/card');
  const behind = { ...APPLICANTS.card, recent_inquiries: 0, credit_score: 610, behind_on_bills: 'yes' };
  await page.getByLabel('Remember my answers').check();
  await complete(page, behind);
  await page.getByRole('button', { name: /^Use in my answers\s*: Wait 12 months/ }).click();
  await page.getByText('Check something else').click();
  await page.getByRole('link', { name: 'A car loan' }).click();
  const car = {
    car_price: 15_000,
    car_down_payment: 3000,
    car_term_months: 60,
    new_car: 'no',
    has_coapplicant: 'no',
  };
  expect(await complete(page, car)).toBe(
    printedChance('car-loan', { ...behind, ...car, behind_on_bills: 'no' }),
  );
  await page.getByRole('button', { name: 'Put my answers back' }).click();
  await expect(page.locator('.chance')).toHaveText(
    `About ${printedChance('car-loan', { ...behind, ...car })} in 100`,
  );
});

test('what-if asks what 20 down means, and keeps its entries in another language', async ({ page }) => {
  await page.goto('#/car-loan');
  await complete(page, APPLICANTS['car-loan']);
  await page.locator('[name=what_if_car_down_payment]').fill('20');
  await expect(page.locator('.compare .changed')).toContainText('Check the figures');
  await page.locator('.what-if').getByRole('button', { name: /^20%/ }).click();
  await page.locator('[name=what_if_car_price]').fill('20000');
  const chance = printedChance('car-loan', {
    ...APPLICANTS['car-loan'],
    car_price: 20_000,
    car_down_payment: 4000,
  });
  await expect(page.locator('.compare .changed strong')).toHaveText(`${chance} in 100`);
  await expect(page.locator('.what-if .besides')).toHaveText('Down payment: 20% comes to $4,000.');

  await page.getByRole('button', { name: 'Español' }).click();
  await expect(page.locator('.compare .changed strong')).toHaveText(`${chance} de 100`);
  await expect(page.locator('[name=what_if_car_down_payment]')).toHaveValue('20%');
  await expect(page.locator('.what-if')).toContainText('Precio');
});

test('an owner with no plan is told what stands in the way', async ({ page }) => {
  await page.goto('#/refinance');
  const cashOut = {
    goal: 'cash_out',
    loan_type: 'fha',
    home_value: 300_000,
    mortgage_balance: 250_000,
    cash_wanted: 20_000,
  };
  await answerAll(page, { ...OWNER, ...cashOut });
  expect(await shownChance(page)).toBeLessThan(30);
  await expect(page.locator('.main-reason')).toContainText(/not higher.*keep 20% of the home’s value/);
});

test('a plan that ends in a low chance says so', async ({ page }) => {
  await page.goto('#/card');
  await complete(page, { ...APPLICANTS.card, monthly_housing: 3200 });
  await expect(page.locator('.plans .outcome').first()).toContainText(/\b[12]?\d in 100 Still a low chance/);
  await expect(page.locator('.main-reason')).toContainText('Debts and housing take much of your income');
});

test('the personal loan does not ask again for the income and housing that the card has', async ({
  page,
}) => {
  await page.goto('#/card');
  await complete(page, EVERYDAY);
  await page.getByText('Check something else').click();
  await page.getByRole('link', { name: 'A personal loan' }).click();
  const rest = { ...APPLICANTS['marketplace-loan'] };
  delete rest.annual_income;
  delete rest.housing;
  await answerAll(page, rest);
  await expect(page.locator('.answers')).toContainText(/Income\$90,000 a year.*HousingOwn with a mortgage/);
});
