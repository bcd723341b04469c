import { expect } from '@playwright/test';
import { nextAction } from './next-action';

/** Fills in whichever of `answers` the current step asks, key by key. Null is "Not sure". */
export async function fillStep(page, answers) {
  const form = page.locator('form');
  const left = { ...answers };
  for (;;) {
    const action = await form.evaluate(nextAction, left);
    if (!action) return;
    delete left[action.name];
    const control = form.locator(action.selector);
    if (action.kind === 'select') await control.selectOption(action.text);
    if (action.kind === 'tick') await control.click();
    if (action.kind === 'type') {
      if (action.filled) await control.clear();
      await control.pressSequentially(action.text);
    }
  }
}

export const submit = (page) => page.locator('form [type=submit]').click();

/** Answers every step from the current one, and asks for the result. */
export async function answerAll(page, answers) {
  for (let last = false; !last;) {
    await fillStep(page, answers);
    last = (await page.locator('form [type=submit]').textContent()) === 'See my chance';
    await submit(page);
    await expect(page.getByText('Check your answers')).toHaveCount(0);
  }
}

/** Completes the form from the current step, and returns the chance shown. */
export async function complete(page, answers) {
  await answerAll(page, answers);
  // The last part of the page is drawn a moment after the number.
  await page.locator('.closing').waitFor();
  return shownChance(page);
}

export const shownChance = async (page) => Number(await page.locator('.estimate strong').textContent());

/** Waits for the parts of a result that are worked out after its number. */
export async function resultSettled(page) {
  await page.locator('.what-if .changed strong', { hasText: '100' }).waitFor();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
}

export const unfoldAll = (page) =>
  page.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));

/** Goes from a result to the answer of that name. */
export async function changeAnswer(page, name) {
  await page.locator('.answers').evaluate((details) => (details.open = true));
  await page.getByRole('link', { name: new RegExp(`^Change\\s*: ${name}`) }).click();
}

/** Goes from a result to another check. */
export async function checkSomethingElse(page, id) {
  const link = page.locator(`.other-checks a[href="#/${id}"]`);
  await link.evaluate((element) => (element.closest('details').open = true));
  await link.click();
}
