import { expect } from '@playwright/test';
import { nextAction } from './next-action';

/** Pastes as a person does, so that the page hears of it. */
export async function paste(page, control, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await control.press('ControlOrMeta+v');
}

/** Drops files, given by name with their text, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(given)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
}

async function tapStep(form, answers) {
  const left = { ...answers };
  for (;;) {
    const action = await form.evaluate(nextAction, left);
    if (!action) return;
    delete left[action.name];
    if (action.kind === 'none') continue;
    const control = form.locator(action.selector);
    await control.tap();
    if (action.kind === 'tick') await expect(control).toBeChecked();
    if (action.kind === 'select') await control.selectOption(action.text);
    if (action.kind === 'type') {
      // The keys go wherever the tap put the focus.
      await expect(control).toBeFocused();
      await form.page().keyboard.type(action.text);
    }
  }
}

/** Completes a form with a finger: every control is tapped. */
export async function tapThrough(frame, answers) {
  const form = frame.locator('form');
  const onward = form.locator('[type=submit]');
  for (let last = false; !last;) {
    const title = await frame.locator('h1').textContent();
    await tapStep(form, answers);
    last = (await onward.textContent()) !== 'Continue';
    await onward.tap();
    await expect(frame.locator('h1')).not.toHaveText(title);
  }
}
