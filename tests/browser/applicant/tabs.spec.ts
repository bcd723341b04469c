import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { expect, printedChance, quickIf, test } from '../../support/browser/fixtures';
import { complete, fillStep, shownChance, submit } from '../../support/browser/journey';

const KEY = 'ownodds:answers';
const remember = (tab) => tab.getByLabel('Remember my answers');
const box = (tab, name) => tab.locator(`[name=${name}]`);
const stored = (tab) => tab.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);
const storedText = (tab, id) => expect.poll(async () => (await stored(tab))?.drafts[id]?.text);

/** A `deaf` tab gets no storage events, like one that was frozen. */
async function openTab(context, check, { deaf = false } = {}) {
  const tab = await context.newPage();
  if (deaf)
    await tab.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await tab.goto(`#/${check}`);
  await tab.locator('form').waitFor();
  return tab;
}

async function openRemembering(context, check) {
  const tab = await openTab(context, check);
  await remember(tab).check();
  return tab;
}

async function passSteps(tab, steps, answers) {
  for (let step = 0; step < steps; step++) {
    await fillStep(tab, answers);
    await submit(tab);
  }
}

/** Takes the card's form past its kind, to the income and debts. */
const passKind = (tab) => passSteps(tab, 1, { card_kind: 'everyday' });

async function expectCardAndCar(context) {
  const later = await openTab(context, 'car-loan');
  await expect(box(later, 'car_price')).toHaveValue('31000');
  await later.goto('#/card');
  expect(await complete(later, {})).toBe(printedChance('card', APPLICANTS.card));
}

for (const first of ['card', 'car']) {
  for (const deaf of [false, true]) {
    for (const opened of ['after', 'before']) {
      test(
        `both tabs’ answers are kept: ${first} first, in a tab opened ${opened} Remember${deaf ? ' that misses events' : ''}`,
        quickIf(!deaf && opened === 'after'),
        async ({ context }) => {
          const card = await openTab(context, 'card');
          if (opened === 'after') await remember(card).check();
          const car = await openTab(context, 'car-loan', { deaf });
          await remember(card).check();
          if (first === 'car') await fillStep(car, { car_price: 31000 });
          await complete(card, APPLICANTS.card);
          if (first === 'card') await fillStep(car, { car_price: 31000 });
          await expectCardAndCar(context);
        },
      );
    }
  }
}

test('turning Remember on adds a tab’s answers to those already stored', async ({ context }) => {
  const car = await openTab(context, 'car-loan', { deaf: true });
  await fillStep(car, { car_price: 31000 });
  await complete(await openRemembering(context, 'card'), APPLICANTS.card);
  await remember(car).check();
  await expectCardAndCar(context);
});

test('a tab that is shown again catches up, and adds what it had not saved', async ({ context }) => {
  const other = await openTab(context, 'card', { deaf: true });
  await passKind(other);
  await fillStep(other, { household_income: 1, monthly_debt: 250 });
  const first = await openRemembering(context, 'card');
  await passKind(first);
  await fillStep(first, { household_income: 48000 });
  await storedText(other, 'household_income').toBe('48000');
  await other.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
  await expect(remember(other)).toBeChecked();
  await expect(box(other, 'household_income')).toHaveValue('48000');
  await expect(box(first, 'monthly_debt')).toHaveValue('250');
});

test('a stale tab does not bring back an answer that moved to its shared key', async ({ context }) => {
  const first = await openTab(context, 'card');
  const old = { formatVersion: 1, drafts: { 'card/monthly_debt': { text: '100' } } };
  await first.evaluate(([key, json]) => localStorage.setItem(key, json), [KEY, JSON.stringify(old)]);
  await first.reload();
  await passKind(first);
  const stale = await openTab(context, 'car-loan', { deaf: true });
  await fillStep(first, { monthly_debt: 250 });
  await storedText(stale, 'monthly_debt').toBe('250');
  await fillStep(stale, { car_price: 31000 });
  expect(Object.keys((await stored(stale)).drafts)).toEqual(['card_kind', 'monthly_debt', 'car_price']);
});

for (const control of ['Remember my answers on this device', 'Forget everything']) {
  test(`a tab that missed "${control}" does not store the answers again`, async ({ context }) => {
    const first = await openRemembering(context, 'card');
    await passKind(first);
    await fillStep(first, { household_income: 48000 });
    await context.addInitScript(() => delete window.BroadcastChannel);
    const stale = await openTab(context, 'car-loan', { deaf: true });
    const hearing = await openTab(context, 'car-loan');
    await first.getByText(control).click();
    await expect(remember(hearing)).not.toBeChecked();
    await expect.poll(() => stored(stale)).toBeNull();
    await fillStep(stale, { car_price: 31000 });
    await expect(remember(stale)).not.toBeChecked();
    expect(await stored(stale)).toBeNull();
  });
}

for (const row of [undefined, 'Store card']) {
  const which = row ? 'a result chosen from its table' : 'a result';
  test(`${which} stays as it is while another tab retypes one of its answers`, async ({ context }) => {
    const result = await openRemembering(context, 'card');
    await complete(result, APPLICANTS.card);
    if (row) {
      await result.getByRole('button', { name: row, exact: true }).click();
      await expect(result.locator('.side-by-side [aria-pressed=true]')).toHaveText(row);
    }
    const chance = await shownChance(result);
    await box(result, 'what_if_monthly_debt').fill('12');
    const other = await openTab(context, 'card');
    await passKind(other);
    await box(other, 'household_income').clear();
    await storedText(result, 'household_income').toBe('');
    await remember(other).uncheck();
    await expect(remember(result)).not.toBeChecked();
    expect(await shownChance(result)).toBe(chance);
    await expect(box(result, 'what_if_monthly_debt')).toHaveValue('12');
  });
}

test('a step stays open when another tab’s answer leaves it nothing to ask', async ({ context }) => {
  const late = await openRemembering(context, 'credit-card');
  await passSteps(late, 3, CARD.recentlyLate);
  await fillStep(late, { late_months_last_year: 3 });
  const other = await openTab(context, 'credit-card');
  await passSteps(other, 2, {});
  await fillStep(other, { worst_late: 'never' });
  await storedText(late, 'worst_late').toBe('never');
  await box(late, 'late_months_last_year').pressSequentially('1');
  await expect(late.locator('form')).toContainText('Step 4 of 4');
  await submit(late);
  expect(await shownChance(late)).toBe(printedChance('credit-card', CARD.clean));
});
