import { CARD } from '../../support/rows/applicants';
import { expect, printedChance, test } from '../../support/browser/fixtures';
import { answerAll, shownChance } from '../../support/browser/journey';
import { holdBack } from '../../support/browser/requests';

test('the name and promise are painted from the HTML alone', async ({ page }) => {
  await holdBack(page, '**/assets/**');
  await page.goto('', { waitUntil: 'commit' });
  await expect
    .poll(() => page.evaluate(() => performance.getEntriesByName('first-contentful-paint').length))
    .toBe(1);
  await expect(page.locator('body')).toContainText(/OwnOdds\s*Know your chance before you apply/);
});

test('a check’s questions are fetched once, without waiting for the app’s script', async ({ page, site }) => {
  const asked = () => site.log.filter(({ url }) => url.endsWith('credit-card/check.json')).length;
  const release = await holdBack(page, '**/assets/index-*.js');
  await page.goto('#/credit-card', { waitUntil: 'commit' });
  await expect.poll(asked).toBe(1);
  release();
  await page.locator('form').waitFor();
  expect(asked()).toBe(1);
});

test('when the app’s script cannot be fetched, the page says so', async ({ page }) => {
  await page.route('**/assets/index-*.js', (route) => route.abort());
  await page.goto('');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
});

test('a late .wasm does not hold up the result, and takes over when it arrives', async ({ page }) => {
  const release = await holdBack(page, '**/*.wasm');
  await page.goto('#/credit-card');
  await answerAll(page, CARD.clean);
  expect(await shownChance(page)).toBe(printedChance('credit-card', CARD.clean));
  await expect(page.locator('.result')).toHaveAttribute('data-backend', 'cpu');
  release();
  await expect(async () => {
    await page.goBack();
    await page.goForward();
    await expect(page.locator('.result')).toHaveAttribute('data-backend', 'wasm', { timeout: 2000 });
  }).toPass();
  expect(await shownChance(page)).toBe(printedChance('credit-card', CARD.clean));
});

test('"Try again" while offline stays on the page, which carries on when the connection returns', async ({
  page,
  context,
}) => {
  await page.goto('#/credit-card');
  await page.locator('form').waitFor();
  await context.setOffline(true);
  await page.evaluate(() => (window.samePage = true));
  await answerAll(page, CARD.clean);
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByText('That did not work yet').waitFor();
  await context.setOffline(false);
  expect(await shownChance(page)).toBe(printedChance('credit-card', CARD.clean));
  expect(await page.evaluate(() => window.samePage)).toBe(true);
  await expect(page.locator('.summary')).toHaveCSS('display', 'grid');
});

test('with a signal but no host, a retry stays on the page, and a later one is made unasked', async ({
  page,
}) => {
  await page.clock.install();
  await page.goto('#/credit-card');
  await page.locator('form').waitFor();
  await page.route('**/*', (route) => route.abort());
  await page.getByRole('link', { name: 'About this model' }).click();
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.url().endsWith('sw.js')),
    page.getByRole('button', { name: 'Try again' }).click(),
  ]);
  await expect(page.getByRole('alert')).toContainText('That did not work yet');
  await page.unrouteAll();
  await page.clock.fastForward(10_000);
  await expect(page.getByRole('heading', { name: 'About this model' })).toBeVisible();
});

for (const [fault, file, response] of [
  ['missing', 'weights.bin', { status: 404 }],
  ['damaged', 'weights.bin', { body: Buffer.alloc(6400) }],
  ['a web page', 'model.json', { body: '<!doctype html>' }],
]) {
  test(`when ${file} is ${fault} there is a message and a retry, never a number`, async ({ page }) => {
    await page.route(`**/${file}`, (route) => route.fulfill(response));
    await page.goto('#/credit-card');
    await answerAll(page, CARD.clean);
    await expect(page.getByRole('alert')).toContainText(file);
    await expect(page.locator('main')).not.toContainText(/About \d+ in 100/);
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    expect(await shownChance(page)).toBe(printedChance('credit-card', CARD.clean));
  });
}

test('when the result’s script cannot be fetched, the retry keeps the answers', async ({ page }) => {
  await page.route('**/ResultPage*.js', (route) => route.abort());
  await page.goto('#/credit-card');
  await answerAll(page, CARD.clean);
  const retry = page.getByRole('button', { name: 'Try again' });
  await retry.waitFor();
  await page.unrouteAll();
  await retry.click();
  expect(await shownChance(page)).toBe(printedChance('credit-card', CARD.clean));
});
