import { readdirSync, readFileSync } from 'node:fs';
import { APPLICANTS, CARD, CHECKS } from '../../support/rows/applicants';
import { run, toCsv } from '../../support/cli';
import { expect, expectAccessible, printedChance, QUICK, test } from '../../support/browser/fixtures';
import { cardFiles } from '../../support/rows/generated';
import { staticHost } from '../../support/browser/host';
import {
  changeAnswer,
  complete,
  fillStep,
  resultSettled,
  shownChance,
  submit,
} from '../../support/browser/journey';
import { expectNoEnglish, tour } from '../../support/browser/languages';
import { START_CHECKS } from '../../support/start-checks';

test.use({ serviceWorkers: 'allow' });

async function firstVisit(page) {
  await page.goto('');
  await page.getByText('Ready to work offline').waitFor();
}

/** A second release of the site, with a retrained card model. */
function nextRelease(files) {
  const inputs = Object.entries(cardFiles(600)).map(([name, rows]) =>
    files.write(`${name}.csv`, toCsv(rows)),
  );
  run('train', 'credit-card', ...inputs, '--out', files.path('model'));
  run('site', '--out', files.path('next'), files.path('model'));
  return { root: files.path('next'), model: files.path('model') };
}

const lookForUpdate = (page) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

test('after one visit everything works with the server stopped', QUICK, async ({ page, site, files }) => {
  await firstVisit(page);
  site.stop();
  await page.reload();
  for (const id of process.env.OWNODDS_WIDE ? CHECKS : ['card', 'car-loan']) {
    await page.goto(`#/${id}`);
    expect(await complete(page, APPLICANTS[id])).toBe(printedChance(id, APPLICANTS[id]));
  }
  await page.goto('?from=mail#/home-loan/about');
  await expect(page.locator('.recharts-line').first()).toBeVisible();
  await page.goto('#/credit-card/batch');
  await page.setInputFiles('#file', files.write('one.csv', toCsv([CARD.clean])));
  await expect(page.getByRole('status')).toContainText('Scored 1 of 1');
});

async function expectSpanishCard(page) {
  await page.getByRole('button', { name: 'Español' }).click();
  await page.locator('a[href="#/card"]').first().click();
  await page.getByRole('button', { name: 'Ver un ejemplo' }).click();
  await expect(page.locator('.estimate strong')).toHaveText(/^\d+$/);
}

test('after a visit in English, Spanish works with the server stopped', QUICK, async ({ page, site }) => {
  await firstVisit(page);
  site.stop();
  await expectSpanishCard(page);
  for (const id of process.env.OWNODDS_WIDE ? START_CHECKS : []) {
    await page.goto(`?lang=es#/${id}`);
    // Without this, answers that checks share would be filled in already.
    await page.reload();
    await tour(page, APPLICANTS[id], expectNoEnglish);
    expect(await shownChance(page)).toBe(printedChance(id, APPLICANTS[id]));
  }
  const order = site.log.map(({ url }) => url);
  const lastOfResults = order.findLastIndex((url) => /\.wasm|weights|ResultPage/.test(url));
  expect(order.findIndex((url) => url.includes('languages/'))).toBeGreaterThan(lastOfResults);
});

test('Spanish works while a newer release waits, and comes with it', async ({ page, site, files }) => {
  await firstVisit(page);
  run('site', '--out', files.path('next'), 'card');
  site.root = files.path('next');
  await lookForUpdate(page);
  await page.getByRole('button', { name: 'Update now' }).waitFor();
  site.stop();
  await expectSpanishCard(page);
  await page.getByRole('button', { name: 'English', exact: true }).click();
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
  await page.goto('#/');
  await expectSpanishCard(page);
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('an English journey downloads no Spanish', async ({ page, site }) => {
    await page.goto('#/card');
    await complete(page, APPLICANTS.card);
    await resultSettled(page);
    for (const path of new Set(site.log.map(({ url }) => url))) {
      const response = await page.request.get(path);
      expect(await response.text(), path).not.toMatch(/puntaje|préstamo|respuestas/);
    }
  });

  test('a second try at Spanish reloads a page whose script for it is gone', async ({ page, site }) => {
    await page.goto('#/car-loan');
    await fillStep(page, { car_price: 9000 });
    site.refuses = /languages\/es\/words-/;
    await page.getByRole('button', { name: 'Español' }).click();
    await page.getByText('Español could not be loaded').waitFor();
    // Only a new page can have the script, as after a release that renamed it.
    page.on('request', (request) => request.url().endsWith('sw.js') && (site.refuses = undefined));
    await page.getByRole('button', { name: 'Español' }).click();
    await expect(page.getByText('Paso 1 de')).toBeVisible();
    await expect(page.locator('[name=car_price]')).toHaveValue('9000');
  });
});

test('it can be installed', async ({ page, context }) => {
  await firstVisit(page);
  const { errors, data, url } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, display } = JSON.parse(data);
  expect(display).toBe('standalone');
  const maskable = icons.filter(({ purpose }) => purpose === 'maskable');
  expect(maskable.map(({ sizes }) => sizes)).toEqual(['192x192', '512x512']);
  for (const { src } of icons) expect((await fetch(new URL(src, url))).ok).toBe(true);
});

test('an update waits to be asked for, keeps a half-filled form and spares the host’s cache', async ({
  page,
  context,
  site,
  files,
}) => {
  const next = nextRelease(files);
  const [before, after] = ['credit-card', next.model].map((model) => printedChance(model, CARD.clean));
  expect(after).not.toBe(before);
  const hostCache = `workbox-precache-v2-${site.url}`;
  await firstVisit(page);
  await page.evaluate(
    async (name) => (await caches.open(name)).put('/rates', new Response('kept')),
    hostCache,
  );
  const otherTab = await context.newPage();
  await firstVisit(otherTab);

  site.root = next.root;
  await lookForUpdate(page);
  await page.getByRole('button', { name: 'Update now' }).waitFor();
  await expectAccessible(page);
  // Until then the old app keeps its old model, even one it has not opened yet.
  await page.goto('#/credit-card');
  expect(await complete(page, CARD.clean)).toBe(before);
  await changeAnswer(page, 'Time in your job');
  await fillStep(page, { employment_years: '4.0' });

  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
  await expect(page.locator('[name=employment_years]')).toHaveValue('4.0');
  expect(
    await page.evaluate(() => JSON.stringify([history.state, localStorage, sessionStorage])),
  ).not.toContain('52000');
  await submit(page);
  await expect(page.locator('.chance strong')).toHaveText(String(after));
  expect(
    await page.evaluate(async (name) => (await (await caches.open(name)).match('/rates')).text(), hostCache),
  ).toBe('kept');

  // The other tab still runs the old app, so it refuses the new model until it reloads.
  await otherTab.goto('#/credit-card');
  await expect(otherTab.getByRole('alert')).toContainText('has been updated');
  await otherTab.getByRole('button', { name: 'Try again' }).click();
  expect(await complete(otherTab, CARD.clean)).toBe(after);
});

test('a release with any stale or missing file is refused whole', async ({ page, context, site, files }) => {
  const published = site.root;
  run('site', '--out', files.path('next'), 'home-loan', 'credit-card');
  const [script] = readdirSync(files.path('next/assets')).filter((name) => name.startsWith('AboutPage-'));
  await firstVisit(page);
  site.root = files.path('next');

  for (const [path, content] of [
    ['index.html', readFileSync(`${published}/index.html`)],
    ['models/credit-card/weights.bin', readFileSync(`${published}/models/home-loan/weights.bin`)],
    [`assets/${script}`, '<!doctype html><p>Not found'],
  ]) {
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    site.pages = { [`/tools/odds/${path}`]: content };
    const outcome = await page.evaluate(async (faulty) => {
      // A right copy that is already saved would not be fetched again.
      const cache = await caches.open((await caches.keys())[0]);
      if (faulty !== 'index.html') await cache.delete(faulty, { ignoreSearch: true });
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) =>
        installing.addEventListener('statechange', () => resolve(installing.state)),
      );
    }, path);
    expect(outcome, path).toBe('redundant');
  }
  await page.goto('?again#/credit-card');
  expect(await complete(page, CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
  await expect(page.getByRole('button', { name: 'Update now' })).toHaveCount(0);
  site.pages = {};
  // The browser's own look after the navigation may still be running, on the faulty file.
  await expect(async () => {
    await lookForUpdate(page);
    await expect(page.getByRole('button', { name: 'Update now' })).toBeVisible({ timeout: 5000 });
  }).toPass({ timeout: 60_000 });
});

test('the open check is saved first, with one .wasm, and the page tells each stage', async ({
  page,
  site,
}) => {
  const status = page.locator('.offline-status');
  site.refuses = /home-loan|report/;
  await page.goto('#/credit-card');
  await expect(status).toHaveText('This check works offline');
  await expect.poll(() => site.log.some(({ url }) => url.includes('report'))).toBe(true);
  const order = site.log.map(({ url }) => url);
  const lastOfOwn = order.findLastIndex((url) => /\.wasm|credit-card\/weights/.test(url));
  expect(order.slice(0, lastOfOwn).filter((url) => /-loan|report|About|worker-/.test(url))).toEqual([]);

  site.refuses = /./;
  await page.reload();
  expect(await complete(page, CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
  await page.goto('#/home-loan');
  await expect(status).toHaveText('Not saved for offline use');
  site.refuses = /report/;
  await lookForUpdate(page);
  await expect(status).toHaveText('All checks work offline');
  site.refuses = undefined;
  await lookForUpdate(page);
  await expect(status).toHaveText('Ready to work offline');
  expect(new Set(site.log.map(({ url }) => url).filter((url) => /\.wasm|studio/.test(url))).size).toBe(1);
});

test('an evicted cache is noticed and filled again', async ({ page, site }) => {
  await firstVisit(page);
  site.refuses = /./;
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await lookForUpdate(page);
  await expect(page.locator('.offline-status')).toHaveText('Not saved for offline use');
  site.refuses = undefined;
  await page.reload();
  await page.getByText('Ready to work offline').waitFor();
  site.stop();
  await page.goto('?again#/credit-card');
  expect(await complete(page, CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
});

test('changed headers reach a returning visitor on the visit after next', async ({ page, built }) => {
  const headers = { 'Permissions-Policy': 'camera=*' };
  const host = await staticHost({ root: built, headers });
  await page.goto(host.url);
  await page.getByText('Ready to work offline').waitFor();
  headers['Permissions-Policy'] = 'camera=()';
  const served = async () => (await page.reload()).headers()['permissions-policy'];
  expect(await served()).toBe('camera=*');
  await expect.poll(served).toBe('camera=()');
  host.stop();
});
