import { expect } from '@playwright/test';
import { fillStep, submit, unfoldAll } from './journey';

/** Runs in the page. Everything that a reader or a screen reader is told, but for what is marked as English. */
function spokenTexts(body) {
  const texts = [document.title];
  const foreign = (element) => element.closest('body [lang=en], script, noscript');
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode())
    if (!foreign(walker.currentNode.parentElement)) texts.push(walker.currentNode.data);
  for (const name of ['aria-label', 'aria-valuetext', 'title', 'alt', 'placeholder']) {
    for (const element of body.querySelectorAll(`[${name}]`)) texts.push(element.getAttribute(name));
  }
  return texts.map((text) => text.trim()).filter((text) => /\p{L}/u.test(text));
}

export const screenTexts = (page) => page.locator('body').evaluate(spokenTexts);

const ENGLISH_WORD =
  /(?<!\p{L})(the|you|your|and|or|of|in|is|are|to|for|with|not|yes|this|that|per|months?|years?|loan|chance)(?!\p{L})/iu;

export const expectNoEnglish = async (page) =>
  expect.soft((await screenTexts(page)).filter((text) => ENGLISH_WORD.test(text))).toEqual([]);

export async function openWholeResult(page) {
  await page.locator('.what-if .changed strong', { hasText: '100' }).waitFor();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await unfoldAll(page);
  if ((await page.locator('.curve-fold').count()) > 0)
    await page.locator('.curve-fold svg').first().waitFor();
  await unfoldAll(page);
}

/** Completes a check in any language. `look` sees each step with its errors and then answered, and the whole result. */
export async function tour(page, answers, look) {
  await page.locator('form').waitFor();
  while ((await page.locator('form').count()) > 0) {
    await submit(page);
    await page.locator('form [role=alert]').waitFor();
    await look(page);
    await fillStep(page, answers);
    await look(page);
    await submit(page);
    await expect(page.locator('form [role=alert]')).toHaveCount(0);
  }
  await openWholeResult(page);
  await look(page);
}

/** Runs in the page too. Writes a sentence in Cyrillic letters, with each word a quarter longer. */
function madeUp(sentence) {
  const letter = (latin) => String.fromCodePoint(0x430 + (latin.toLowerCase().codePointAt(0) % 16));
  return sentence.replace(/\{\w+\}|\p{Script=Latin}+/gu, (word) =>
    word.startsWith('{') ? word : [...word, ...word.slice(0, word.length / 4)].map(letter).join(''),
  );
}

/** Runs in the page. What fills a gap is left as it came, so that it cannot hide text from outside the catalog. */
function madeUpCatalog(part, name) {
  if (name === 'language') return 'ru';
  if (name === 'inEnglish') return part;
  if (typeof part === 'string') return madeUp(part);
  if (Array.isArray(part)) return part.map((item) => madeUpCatalog(item));
  if (typeof part === 'object')
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, madeUpCatalog(value, key)]));
  return (...fills) =>
    madeUp(part(...fills.map((fill, i) => (typeof fill === 'string' ? `{${i}}` : fill)))).replace(
      /\{(\d)\}/g,
      (_, i) => fills[i],
    );
}

/** Serves, in the place of Spanish, a language that has no Latin letter and longer words still. */
export async function serveMadeUpLanguage(page) {
  await page.route(/languages\/es\/words-[^?]+$/, (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: `import { catalog as real } from '${route.request().url()}?real';
        ${madeUp} ${madeUpCatalog}
        export const catalog = madeUpCatalog(real);`,
    }),
  );
  await page.route(/languages\/es\/.*\.json$/, async (route) => {
    const real = await (await route.fetch()).text();
    await route.fulfill({
      json: JSON.parse(real, (_, value) => (typeof value === 'string' ? madeUp(value) : value)),
    });
  });
}
