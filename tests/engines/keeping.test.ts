// What must outlast a tab, a page or a connection, in Firefox and WebKit.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { APPLICANTS } from '../support/rows/applicants';
import { printedChance } from '../support/chance';
import { run, scratch } from '../support/cli';
import { staticHost } from '../support/browser/host';
import { firefox } from './firefox';
import { complete, press, retype, textOf, until } from './person';
import { webkit } from './webkit';

const REMEMBER = '.remember input';
const CAR_PRICE = '[name=car_price]';
const TYPED_PRICE = `document.querySelector('${CAR_PRICE}')?.value`;
const files = scratch();

beforeAll(() => void run('site', '--out', files.path('site')));
afterAll(() => files.remove());

describe.each(Object.entries({ Firefox: firefox, WebKit: webkit }))('%s', (_, launch) => {
  let browser;
  let site;
  // A browser for each test, so that none finds another's tabs or storage.
  beforeEach(async () => {
    browser = await launch();
    site = await staticHost({ root: files.path('site') });
  });
  afterEach(async () => {
    await browser?.close();
    site?.stop();
  });

  async function openCheck(id) {
    const tab = await browser.openTab();
    await browser.goto(`${site.url}#/${id}`);
    return tab;
  }

  test.each([
    ['card', 'car'],
    ['car', 'card'],
  ])('two tabs keep each other’s answers: %s, then %s', async (...order) => {
    const tabs = { car: await openCheck('car-loan'), card: await openCheck('card') };
    await press(browser, REMEMBER);
    for (const name of order) {
      await browser.showTab(tabs[name]);
      if (name === 'card') await complete(browser, APPLICANTS.card);
      else await retype(browser, CAR_PRICE, '31000');
    }
    await openCheck('car-loan');
    await until(browser, TYPED_PRICE).toBe('31000');
    await browser.goto(`${site.url}#/card`);
    expect(await complete(browser, {})).toBe(printedChance('card', APPLICANTS.card));
  });

  test('after Back and Forward the embed says the answers went, and can keep them', async () => {
    const html = `<!doctype html><title>Bank</title><script src="${site.url}embed.js" defer></script>
      <script>addEventListener('ownodds-ready', () => (window.ready = true))</script>
      <ownodds-check check="car-loan"></ownodds-check>`;
    const pages = { '/index.html': '<a href="check.html">Check</a>', '/check.html': html };
    // With this header Firefox does not keep the page alive, so the frame has to load again.
    const bank = await staticHost({ name: '127.0.0.1', pages, headers: { 'Cache-Control': 'no-store' } });
    onTestFinished(bank.stop);
    async function enterEmbed() {
      await until(browser, 'window.ready').toBe(true);
      await browser.enterFrame();
    }
    async function typeLeaveAndReturn() {
      await retype(browser, CAR_PRICE, '31000');
      await browser.leaveFrame();
      await browser.back();
      await until(browser, 'location.pathname').toBe('/');
      await browser.forward();
      await enterEmbed();
    }
    await browser.goto(bank.url);
    await press(browser, 'a');
    await enterEmbed();

    await typeLeaveAndReturn();
    await until(browser, textOf('.keep')).toContain('they were cleared');
    await press(browser, '.keep button');
    await typeLeaveAndReturn();
    await until(browser, TYPED_PRICE).toBe('31000');
  });

  test('after a visit in English, Spanish works offline', async () => {
    await browser.goto(`${site.url}#/card`);
    await until(browser, textOf('.offline-status')).toBe('Ready to work offline');
    site.stop();
    await press(browser, '.languages button');
    await until(browser, textOf('.eyebrow')).toMatch(/Paso\s1\sde/);
    await press(browser, 'form .actions .link');
    await until(browser, textOf('.estimate strong')).toMatch(/^\d+$/);
  });
});
