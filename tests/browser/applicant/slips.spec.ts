import { BUYER } from '../../support/rows/applicants';
import { expect, expectAccessible, printedChance, test } from '../../support/browser/fixtures';
import { changeAnswer, complete, fillStep, shownChance, submit } from '../../support/browser/journey';

const buyer = { ...BUYER, credit_score: 'fair' };

test('a down payment, a term and an income that could mean two things are each asked about', async ({
  page,
}) => {
  await page.goto('#/mortgage');
  const typed = { ...buyer, down_payment: 20, term_months: 30, household_income: 10_000 };
  for (const meant of ['20%, which is $80,000', '30 years', '$10,000 a month']) {
    await fillStep(page, typed);
    await expect(page.locator('.meanings')).toHaveCount(0);
    await submit(page);
    await page.getByRole('alert').getByRole('link').click();
    await expect(page.getByRole('button', { name: meant })).toBeFocused();
    if (meant === '30 years') await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await submit(page);
  }
  expect(await complete(page, buyer)).toBe(printedChance('mortgage', buyer));
});

test('a term is chosen in years and a score as a word, and the result shows them so', async ({ page }) => {
  await page.goto('#/mortgage');
  const { term_months, credit_score, ...rest } = buyer;
  const chosen = {
    ...rest,
    down_payment: '20%',
    term_months_usual: term_months,
    credit_score_word: credit_score,
  };
  expect(await complete(page, chosen)).toBe(printedChance('mortgage', buyer));
  await expect(page.locator('.answers')).toContainText(/\$80,000.*30 years.*Fair \(about 625\)/);

  await page.locator('[name=what_if_down_payment]').fill('5%');
  await expect(page.locator('.compare .changed strong')).toHaveText(
    `${printedChance('mortgage', { ...buyer, down_payment: 20_000 })} in 100`,
  );
  await changeAnswer(page, 'Credit score');
  await expect(page.getByRole('radio', { name: 'Fair' })).toBeFocused();
});

test('mortgage answers saved by the first release still open, 360 months included', async ({ page }) => {
  const { term_months, monthly_debt, ...shared } = BUYER;
  const released = { ...shared, 'mortgage/term_months': term_months, 'mortgage/monthly_debt': monthly_debt };
  const drafts = Object.fromEntries(
    Object.entries(released).map(([key, text]) => [key, { text: String(text) }]),
  );
  await page.addInitScript(
    (saved) => localStorage.setItem('ownodds:answers', saved),
    JSON.stringify({ formatVersion: 1, drafts }),
  );
  await page.goto('#/mortgage');
  await complete(page, {});
  expect(await shownChance(page)).toBe(printedChance('mortgage', BUYER));
});

test('on a phone, a keypad is enough for a price, a percent and a term, and a date has letters', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('#/mortgage');
  const meant = { ...buyer, last_bankruptcy: 'chapter_7', months_since_bankruptcy: 60 };
  async function choose(name, digits, keys, label) {
    const box = page.locator(`[name=${name}]`);
    while (!(await box.isVisible())) {
      await fillStep(page, meant);
      if (!(await box.isVisible())) await submit(page);
    }
    await fillStep(page, { ...meant, [name]: digits });
    await expect(box).toHaveAttribute('inputmode', keys);
    await submit(page);
    await page.getByRole('button', { name: label }).click();
  }
  await choose('home_price', 400, 'decimal', '$400,000');
  await choose('down_payment', 20, 'decimal', '20%, which is $80,000');
  await choose('term_months', 30, 'numeric', '30 years');
  await choose('months_since_bankruptcy', 5, 'text', '5 years');
  expect(await complete(page, {})).toBe(printedChance('mortgage', meant));
});
