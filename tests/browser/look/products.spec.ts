import { run } from '../../support/cli';
import { expect, expectAccessible, quickIf, test as base } from '../../support/browser/fixtures';
import { answerAll, resultSettled, unfoldAll } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { BUYER } from '../../support/rows/applicants';
import { car, cardholder, ELM, personal, THREE_HOME_LOANS } from '../../support/rows/rate-sheet';

const test = base.extend({
  /** Completes a check on a site with these products, given by their file's path or its content. */
  resultOf: async ({ page, site, files }, use) =>
    use(async (products, check, answers) => {
      const path = products === ELM ? ELM : files.write('products.json', JSON.stringify(products));
      site.root = files.path('site');
      run('site', '--out', site.root, '--name', 'Elm Credit Union', '--products', path);
      await page.goto(`#/${check}`);
      await answerAll(page, answers);
    }),
});

test.use({ viewport: { width: 390, height: 664 } });

const home = (more) => [THREE_HOME_LOANS, 'mortgage', { ...BUYER, ...more }];

/** What the first screen must say of the fit, the reason, the cost and the step. */
const CASES = {
  'a strong car buyer': [
    [ELM, 'car-loan', car(30_000, 3000, 60, 700)],
    /appear to meet.*scores of 690 to 739.*5.99% APR, \$521.86 a month.*Apply when/,
  ],
  'a weak car buyer': [
    [ELM, 'car-loan', car(30_000, 3000, 60, 580)],
    /may not meet.*we lend up to 85%.*Put down \$4,500.*16.49% APR, \$626.77 a month/,
  ],
  'a borrower whom no change would help': [
    [ELM, 'marketplace-loan', personal(36, 400)],
    /may not meet.*score of 620 or more.*Ask us what else/,
  ],
  'a borrower whose cards cost less': [
    [ELM, 'marketplace-loan', personal(36, 665, { card_balance: 8000, card_apr: 8 })],
    /appear to meet.*13.4% APR.*This loan may cost more than your cards/,
  ],
  'an unsure borrower': [
    [ELM, 'marketplace-loan', personal(36, null)],
    /It depends.*10.4% to 17.9% APR.*What is your credit score/,
  ],
  'someone who wants a card': [[ELM, 'card', cardholder(650)], /appear to meet.*17.9% APR.*Apply when/],
  'a strong home buyer': [home({ down_payment: 20_000 }), /appear to meet.*740 to 850.*a month.*Apply when/],
  'a home buyer with a mixed record': [
    home({
      down_payment: 14_000,
      credit_score: 640,
      monthly_debt: 1200,
      behind_on_bills: 'yes',
      steady_income: 'no',
    }),
    /appear to meet.*620 to 739.*a month.*Apply when/,
  ],
  'a weak home buyer': [
    home({ down_payment: 5000, credit_score: 600 }),
    /may not meet.*score of 620 or more.*Put down.*a month/,
  ],
};

const firstScreen = (page) => page.locator('.offers').locator('[role=status], .best-step');

async function expectBrief(page) {
  await page.locator('.closing').waitFor();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(firstScreen(page)).toHaveCount(2);
  for (const part of await firstScreen(page).all()) await expect.soft(part).toBeInViewport({ ratio: 1 });
  expect.soft((await page.locator('main').innerText()).split(/\s+/).length).toBeLessThanOrEqual(400);
  for (const format of ['A4', 'Letter'])
    expect.soft(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(1);
}

async function expectLegibleWhenLarge(page) {
  await page.locator('.unfold').click();
  await page.setViewportSize({ width: 320, height: 664 });
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  await unfoldAll(page);
  await expectLegible(page);
}

for (const [who, [application, said]] of Object.entries(CASES)) {
  for (const language of ['English', 'Spanish']) {
    test(
      `${who}, in ${language}: one screen, 400 words, one page, and legible when large`,
      quickIf(who === 'a weak home buyer' && language === 'Spanish'),
      async ({ page, resultOf }) => {
        await resultOf(...application);
        await expect.poll(async () => (await firstScreen(page).allTextContents()).join(' ')).toMatch(said);
        if (language === 'Spanish') {
          await page.getByRole('button', { name: 'Español' }).click();
          await expect(page.locator('.offers .best-step')).not.toContainText('next step');
        }
        await expectBrief(page);
        await expectLegibleWhenLarge(page);
      },
    );
  }
}

test('the chance’s reasons come at a key press on a phone, and at once on a desktop', async ({
  page,
  resultOf,
}) => {
  await resultOf(ELM, 'car-loan', car(30_000, 3000, 60, 580));
  await expect(page.locator('.estimate')).toBeVisible();
  await expect(page.locator('.why')).toBeAttached();
  await expect(page.locator('.why')).toBeHidden();
  await expectAccessible(page);
  await page.setViewportSize({ width: 1280, height: 800 });
  await expect(page.locator('.why')).toBeVisible();

  await page.setViewportSize({ width: 390, height: 664 });
  await page.getByRole('button', { name: 'Why this chance?' }).press('Enter');
  await resultSettled(page);
  await expect(page.locator('.second')).toBeFocused();
  await expect(page.getByRole('heading', { name: 'Your best next step' })).toHaveCount(1);
});

test('no heading or fold stands over nothing, where a lender has little advice', async ({
  page,
  resultOf,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await resultOf(ELM, 'car-loan', car(30_000, 3000, 60, 700));
  await resultSettled(page);
  await expect(page.locator('.part > h2').first()).toBeVisible();
  const bare = await page
    .locator('.part, .fold')
    .evaluateAll((all) =>
      all.filter((part) => part.textContent === part.firstChild.textContent).map((part) => part.textContent),
    );
  expect(bare).toEqual([]);
});
