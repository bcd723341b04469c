import { APPLICANTS, COUPLE } from '../../support/rows/applicants';
import { expect, expectAccessible, quickIf, test } from '../../support/browser/fixtures';
import { complete, resultSettled } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { START_CHECKS } from '../../support/start-checks';

/** Each alternative's name, chance and first figure. `row` selects an alternative, and `cell` its cells. */
const alternatives = (page, row, cell) =>
  page.locator(row).evaluateAll(
    (rows, cell) =>
      rows
        .map((each) =>
          [...each.querySelectorAll(cell)].map(({ textContent }) => textContent.replace('*', '')),
        )
        .map((cells) => cells.slice(0, 3).join(' | '))
        .sort(),
    cell,
  );
const inWhatIf = (page) => alternatives(page, '.changed-rows tbody tr', 'th, td');
const inMainTables = (page) =>
  alternatives(page, '.side-by-side tbody', 'th, td[data-name]:not([aria-busy])');

async function openExample(page, id) {
  await page.goto(`#/${id}`);
  await page.getByRole('button', { name: 'Try an example' }).click();
  await resultSettled(page);
}

const CASES = [
  ['cards, some with only a band', 'card', APPLICANTS.card, { credit_score: 590 }],
  ['terms', 'car-loan', APPLICANTS['car-loan'], { car_price: 38_000, credit_score: 700 }],
  ['ways to get cash', 'refinance', APPLICANTS.refinance, { cash_wanted: 60_000 }],
  [
    'a couple who are not sure of the loan, and put 10% down',
    'mortgage',
    { ...COUPLE, loan_type: null, down_payment: '10%' },
    { home_price: 260_000, monthly_debt: 900 },
  ],
];

for (const [name, id, answers, changes] of CASES) {
  test(
    `what-if’s rows are those of the changed answers: ${name}`,
    quickIf(id === 'card'),
    async ({ page }) => {
      await page.goto(`#/${id}`);
      await complete(page, { ...answers, ...changes });
      await resultSettled(page);
      const changed = await inMainTables(page);

      await page.goto('about:blank');
      await page.goto(`#/${id}`);
      await complete(page, answers);
      await resultSettled(page);
      const today = await inMainTables(page);
      expect(today).not.toEqual(changed);
      await expect.poll(() => inWhatIf(page)).toEqual(today);

      for (const [question, to] of Object.entries(changes))
        await page.locator(`[name=what_if_${question}]`).fill(String(to));
      await expect.poll(() => inWhatIf(page)).toEqual(changed);
      expect(await inMainTables(page)).toEqual(today);
    },
  );
}

test('on a desktop the chart shows without a click, beside the dials', async ({ page }) => {
  await openExample(page, 'mortgage');
  await expect(page.locator('.what-if polyline')).toBeVisible();
  const dials = await page.locator('.dials').boundingBox();
  for (const part of ['.compare', '.changed-rows', '.what-if .chart'])
    expect((await page.locator(part).boundingBox()).x, part).toBeGreaterThan(dials.x + dials.width);
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 } });

  test('what-if is at most 50 words until it is touched, with its chart folded', async ({ page }) => {
    for (const id of START_CHECKS) {
      await openExample(page, id);
      const shown = await page.locator('.what-if').innerText();
      expect(shown.match(/\S*[\p{L}\d]\S*/gu).length, id).toBeLessThanOrEqual(50);
      await expect(page.locator('.what-if polyline')).toHaveCount(0);
    }
  });

  test('the figure and the rows are in sight with each slider, and cover none', async ({ page }) => {
    await openExample(page, 'car-loan');
    for (const slider of await page.getByRole('slider').all()) {
      await slider.evaluate((input) => input.scrollIntoView({ block: 'end' }));
      await slider.press('ArrowRight');
      for (const part of ['.compare', '.changed-rows'])
        await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
      const [own, rows] = [await slider.boundingBox(), await page.locator('.changed-rows').boundingBox()];
      expect(own.y + own.height).toBeLessThanOrEqual(rows.y);
    }
    await expectAccessible(page);
  });

  test('no word of the rows breaks at 320 px and 200% text', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 664 });
    for (const id of START_CHECKS) {
      await openExample(page, id);
      await page.evaluate("document.documentElement.style.fontSize = '200%'");
      await page.getByRole('slider').first().press('ArrowRight');
      await page.locator('.changed-rows').waitFor();
      await expectLegible(page);
    }
  });
});
