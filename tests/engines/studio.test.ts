import { existsSync, mkdirSync, statSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { run, scratch, serve, toCsv } from '../support/cli';
import { vanLoans } from '../support/rows/generated';
import { largestGap, unzip } from '../support/browser/studio';
import { launchFirefox } from './firefox';

test('in Firefox the studio trains the command line’s model, shows it and exports its site', async () => {
  const files = scratch();
  onTestFinished(files.remove);
  const { url, stop } = await serve();
  onTestFinished(stop);
  mkdirSync(files.path('saved'));
  const browser = await launchFirefox({
    'browser.download.folderList': 2,
    'browser.download.dir': files.path('saved'),
    'browser.download.alwaysOpenPanel': false,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 1280, height: 800 });
  // Not by position: a new step scrolls to its heading, which can move a button from under the pointer.
  async function press(name) {
    const button = await page.waitForSelector(`::-p-xpath(//button[.="${name}" and not(@disabled)])`);
    await button.evaluate((element) => element.click());
  }
  async function saved(what, name) {
    await press(`Download the ${what}`);
    const path = files.path('saved', name);
    await expect.poll(() => existsSync(path) && statSync(path).size > 0, { timeout: 60_000 }).toBe(true);
    return path;
  }

  const csv = files.write('vans.csv', toCsv(vanLoans(2000)));
  await page.goto(`${url}studio/`);
  await (await page.waitForSelector('#file')).uploadFile(csv);
  await press('Continue');
  await (await page.waitForSelector('#outcome')).select('Status');
  await page.locator('[aria-label="repaid"] label:nth-child(1)').click();
  await page.locator('[aria-label="written off"] label:nth-child(2)').click();
  await page.locator('#repayment').click();
  await press('Continue');
  await press('Train the model');
  await page.waitForSelector('.published .chart svg');
  await press('The form');
  await page.waitForSelector('.published form');
  await press('Take it away');

  const recipe = await saved('recipe', 'vans-recipe.json');
  const model = unzip(await saved('model folder', 'vans-model.zip'), files.path('model'));
  const site = unzip(await saved('site', 'vans-site.zip'), files.path('site'));
  run('train', recipe, csv, '--out', files.path('cli-model'));
  expect(largestGap(model, files.path('cli-model'), csv)).toBeLessThanOrEqual(1e-6);
  expect(largestGap(`${site}/models/vans`, model, csv)).toBe(0);
});
