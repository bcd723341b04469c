import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { card, eventNames, frameFitted, frameOf, heights, test } from '../../support/browser/bank';
import { expect, QUICK } from '../../support/browser/fixtures';
import { changeAnswer, complete, fillStep, shownChance, submit } from '../../support/browser/journey';

const MORTGAGE = card().replace('credit-card', 'mortgage');
const TROUBLED_COUPLE = {
  ...APPLICANTS.mortgage,
  has_coapplicant: 'yes',
  last_bankruptcy: 'chapter_7',
  months_since_bankruptcy: 30,
  home_loss: 'foreclosure',
  months_since_home_loss: 40,
  applicants: 'both',
  coapplicant_income: 41000,
  coapplicant_debt: 300,
  coapplicant_score: 610,
  coapplicant_behind_on_bills: 'yes',
  coapplicant_bankruptcy: 'chapter_13',
  coapplicant_months_since_bankruptcy: 30,
  coapplicant_home_loss: 'short_sale',
  coapplicant_months_since_home_loss: 40,
};

const blankBelow = (frame) =>
  frame.locator('.footer').evaluate((footer) => innerHeight - footer.getBoundingClientRect().bottom);

/** Every height that the host hears before the result. */
async function formHeights(page, answers) {
  const frame = frameOf(page);
  for (;;) {
    await fillStep(frame, answers);
    await frameFitted(frame);
    if ((await frame.locator('[type=submit]').textContent()) === 'See my chance') return heights(page);
    await submit(frame);
    await expect(frame.getByText('Check your answers')).toHaveCount(0);
  }
}

for (const width of [320, 390, 900]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 700 } });

    test('no step has a long blank under it', async ({ page, bank }) => {
      await bank(page, MORTGAGE);
      const frame = frameOf(page);
      // The last step keeps room for two follow-ups.
      for (const most of [240, 360, 480, 720]) {
        await fillStep(frame, APPLICANTS.mortgage);
        await frameFitted(frame);
        expect(await blankBelow(frame)).toBeLessThan(most);
        await submit(frame);
      }
    });

    test('the heights are the same with every follow-up and a co-applicant’s steps as with none', async ({
      page,
      bank,
    }) => {
      await bank(page, MORTGAGE);
      const alone = await formHeights(page, APPLICANTS.mortgage);
      await bank(page, MORTGAGE);
      expect(await formHeights(page, TROUBLED_COUPLE)).toEqual(alone);
      await expect(frameOf(page).locator('h1')).toHaveText('Your co-applicant’s record');
    });
  });
}

test('the height does not tell which answer is being changed', async ({ page, bank }) => {
  await bank(page, card());
  const frame = frameOf(page);
  await complete(frame, CARD.lateLongAgo);
  const seen = new Set();
  const links = frame.getByRole('link', { name: /^Change/ });
  for (const link of [links.first(), links.last()]) {
    await frame.locator('.answers').evaluate((details) => (details.open = true));
    await link.click();
    await frame.locator('form').waitFor();
    await frameFitted(frame);
    seen.add((await heights(page)).at(-1));
    await submit(frame);
    await shownChance(frame);
  }
  expect(seen.size).toBe(1);
});

test('start and result fire once for a check, and never for the example', QUICK, async ({ page, bank }) => {
  await bank(page, card());
  const frame = frameOf(page);
  await frame.getByRole('button', { name: 'Try an example' }).click();
  await shownChance(frame);
  await frame.locator('.example a').click();
  await frame.getByLabel('Remember my answers').click();
  await submit(frame);
  await frame.getByText('Check your answers').waitFor();
  expect(await eventNames(page)).toEqual(['ready']);

  await fillStep(frame, { annual_income: 5 });
  await expect.poll(() => eventNames(page)).toEqual(['ready', 'start']);
  await complete(frame, CARD.clean);
  await changeAnswer(frame, '[^:]*[Ii]ncome');
  await complete(frame, { annual_income: 61000 });
  expect(await eventNames(page)).toEqual(['ready', 'start', 'result']);

  // Remembered answers start nothing, until the person goes on with them.
  await page.reload();
  await expect(frame.locator('[name=annual_income]')).toHaveValue('61000');
  expect(await eventNames(page)).toEqual(['ready']);
  await complete(frame, {});
  await expect.poll(() => eventNames(page)).toEqual(['ready', 'start', 'result']);
});
