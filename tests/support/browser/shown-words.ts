import { expect } from '@playwright/test';
import { gradeLevel } from '../reading-level';

/** The page's text as it stands, without what only a screen reader says. */
export const shownText = (page) =>
  page.locator('body').evaluate((body) => {
    const unseen = [...body.querySelectorAll('.visually-hidden')];
    for (const each of unseen) each.hidden = true;
    const text = body.innerText;
    for (const each of unseen) each.hidden = false;
    return text;
  });

/** At most 400 words, and in English a reading grade of 8 or lower. */
export async function expectShortAndPlain(page) {
  const words = (await shownText(page)).match(/\S*[\p{L}\d]\S*/gu);
  expect.soft(words.length, 'words').toBeLessThanOrEqual(400);
  if ((await page.locator('html').getAttribute('lang')) !== 'en') return;
  const sentences = await page.locator('main :is(p, .reason):visible').allInnerTexts();
  expect.soft(gradeLevel(sentences), 'reading grade').toBeLessThanOrEqual(8);
}
