import { expect } from '@playwright/test';

/** Fills in whichever of `answers` the current step asks. Null is "Not sure". */
export async function fillStep(page, answers) {
  await page.locator('form').waitFor();
  for (const [name, answer] of Object.entries(answers)) {
    const control = page.locator(`form [name="${name}"]`).first();
    if ((await control.count()) === 0) continue;
    const type = await control.getAttribute('type');
    if (type === 'radio') await page.locator(`[name="${name}"][value="${answer ?? '?'}"]`).check();
    else if (type === null) await control.selectOption(String(answer));
    else if (answer === null) await page.locator(`[name="${name}_not_sure"]`).check();
    else await control.fill(String(answer));
  }
}

export const submit = (page) => page.locator('form [type=submit]').click();

/** Completes the form from the current step, and returns the chance shown. */
export async function complete(page, answers) {
  for (let last = false; !last;) {
    await fillStep(page, answers);
    last = (await page.locator('form [type=submit]').textContent()) === 'See my chance';
    await submit(page);
    await expect(page.getByText('Check your answers')).toHaveCount(0);
  }
  return shownChance(page);
}

export const shownChance = async (page) => Number(await page.locator('.chance strong').textContent());
