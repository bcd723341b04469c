import { expect } from 'vitest';
import { nextAction } from '../support/browser/next-action';

const found = (selector) => `document.querySelector(${JSON.stringify(selector)})`;

export const textOf = (selector) => `${found(selector)}?.textContent`;

/** Waits for an expression in the page to satisfy the matcher that follows. */
export const until = (browser, expression) =>
  expect.poll(() => browser.evaluate(expression), { timeout: 60_000, interval: 100 });

/** Clicks something once it is there. */
export async function press(browser, selector) {
  await until(browser, `${found(selector)} !== null`).toBe(true);
  await browser.click(selector);
}

/** Replaces what a box holds, key by key. */
export async function retype(browser, selector, text) {
  await press(browser, selector);
  await browser.evaluate(`${found(selector)}.select()`);
  await browser.type(text);
}

async function fillStep(browser, answers) {
  const left = { ...answers };
  for (;;) {
    const action = await browser.evaluate(`(${nextAction})(document.forms[0], ${JSON.stringify(left)})`);
    if (!action) return;
    delete left[action.name];
    if (action.kind === 'select')
      throw new Error(`no journey here chooses from a list, as ${action.name} needs`);
    if (action.kind === 'tick') await browser.click(action.selector);
    if (action.kind === 'type') await retype(browser, action.selector, action.text);
  }
}

/** Completes the form, and returns the chance shown. */
export async function complete(browser, answers, beforeLastClick = async () => {}) {
  await until(browser, 'document.forms.length').toBe(1);
  for (let last = false; !last;) {
    const heading = await browser.evaluate(textOf('h1'));
    await fillStep(browser, answers);
    last = (await browser.evaluate(textOf('[type=submit]'))) === 'See my chance';
    if (last) await beforeLastClick();
    await browser.click('[type=submit]');
    await until(browser, textOf('h1')).not.toBe(heading);
  }
  await until(browser, textOf('.estimate strong')).toMatch(/^\d+$/);
  return Number(await browser.evaluate(textOf('.estimate strong')));
}
