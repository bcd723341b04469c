// `npm run test:browsers`: the main journeys in Firefox and WebKit. `.ci/run` names the packages they need.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { APPLICANTS, CARD } from '../support/rows/applicants';
import { car } from '../support/rows/rate-sheet';
import { printedChance } from '../support/chance';
import { fromCsv, run, scoreByCli, scratch, toCsv } from '../support/cli';
import { staticHost } from '../support/browser/host';
import { START_CHECKS } from '../support/start-checks';
import { firefox } from './firefox';
import { complete, press, retype, textOf, until } from './person';
import { webkit } from './webkit';

const HEADER_PX = 90;
const files = scratch();
const openSite = () => staticHost({ root: files.path('site'), base: '/odds/' });

beforeAll(() => void run('site', '--out', files.path('site')));
afterAll(() => files.remove());

async function scoreOneRow(browser, url) {
  await browser.goto(`${url}#/credit-card/batch`);
  await until(browser, "document.querySelector('#file') !== null").toBe(true);
  await browser.upload('#file', files.write('one.csv', toCsv([CARD.clean])));
  await until(browser, textOf('.batch [role=status]')).toContain('Scored 1 of 1');
  // The download is read on its way out, as neither driver offers the saved file.
  await browser.evaluate(
    'void (URL.createObjectURL = (blob) => (blob.text().then((csv) => (window.csv = csv)), "#/credit-card/batch"), HTMLAnchorElement.prototype.click = () => {})',
  );
  await browser.click('.batch button.primary');
  await until(browser, 'window.csv').toContain('approval');
  return browser.evaluate('window.csv');
}

describe.each([
  ['Firefox', firefox],
  ['WebKit', webkit],
])('%s', (_, launch) => {
  let browser;
  let site;
  beforeAll(async () => {
    site = await openSite();
    browser = await launch();
  });
  afterAll(async () => {
    site.stop();
    await browser?.close();
  });

  // This comes first: after long automation WebKit's service workers stop working.
  test('after one visit a check, its model’s page and file scoring work offline', async () => {
    const visited = await openSite();
    await browser.goto(visited.url);
    await until(browser, textOf('.offline-status')).toBe('Ready to work offline').finally(visited.stop);
    await browser.goto(`${visited.url}#/card`);
    expect(await complete(browser, APPLICANTS.card)).toBe(printedChance('card', APPLICANTS.card));
    await until(browser, "document.querySelector('.result').dataset.backend").toBe('wasm');
    await browser.goto(`${visited.url}#/credit-card/about`);
    await until(browser, textOf('.about')).toContain('Model card');
    await scoreOneRow(browser, visited.url);
  });

  test.each(START_CHECKS)('%s gives the number that score prints', async (id) => {
    await browser.goto(`${site.url}#/${id}`);
    expect(await complete(browser, APPLICANTS[id])).toBe(printedChance(id, APPLICANTS[id]));
  });

  test('what-if gives the number that score prints, with its curve', async () => {
    const answers = APPLICANTS['marketplace-loan'];
    await browser.goto(`${site.url}#/marketplace-loan`);
    await complete(browser, answers);
    await retype(browser, '[name=what_if_loan_amount]', '29k');
    const changed = printedChance('marketplace-loan', { ...answers, loan_amount: 29_000 });
    await until(browser, textOf('.compare .changed strong')).toBe(`${changed} in 100`);
    // The rows come a moment after the figure, and move what is under them.
    await until(browser, textOf('.changed-rows [aria-current=true]')).toContain(`${changed} in 100`);
    await browser.click('.curve-fold > summary');
    await until(browser, "document.querySelectorAll('.what-if svg polyline').length").toBe(1);
  });

  test('a lender’s products have their price', async () => {
    await browser.goto(`${site.url}demo/site/#/car-loan`);
    await complete(browser, car(30_000, 3000, 60, 700));
    await until(browser, textOf('.offer .price')).toMatch(/^6.05% APR, \$522.61 a month/);
  });

  test('the batch page gives the file that score prints', async () => {
    const [ours] = fromCsv(await scoreOneRow(browser, site.url));
    const [printed] = scoreByCli('credit-card', [CARD.clean]);
    expect(Object.keys(ours)).toEqual(Object.keys(printed));
    expect(Number(ours.approval)).toBeCloseTo(Number(printed.approval), 4);
  });

  test('the embed scores on another origin, clears a sticky header and passes on Escape', async () => {
    const html = `<!doctype html><title>Bank</title><script src="${site.url}embed.js" defer></script>
      <script>addEventListener('ownodds-ready', () => (window.ready = true)); addEventListener('keydown', ({ key }) => (window.heard = key))</script>
      <header style="position:sticky;top:0;height:${HEADER_PX}px"></header>
      <div style="display:flex"><ownodds-check check="credit-card"></ownodds-check></div><p style="height:900px"></p>`;
    const bank = await staticHost({ name: '127.0.0.1', pages: { '/index.html': html } });
    onTestFinished(bank.stop);
    await browser.goto(bank.url);
    await until(browser, 'window.ready').toBe(true);
    await browser.enterFrame();
    async function scrollHost() {
      await browser.leaveFrame();
      // WebKit tells of a scroll a frame later. A driver can click sooner than that, but a thumb cannot.
      await browser.evaluate("addEventListener('scroll', () => (window.scrolledTo = scrollY))");
      await browser.evaluate('scrollTo(0, 200)');
      await until(browser, 'window.scrolledTo').toBe(200);
      await browser.enterFrame();
    }
    expect(await complete(browser, CARD.clean, scrollHost)).toBe(printedChance('credit-card', CARD.clean));
    const headingTop = await browser.evaluate("document.querySelector('h1').getBoundingClientRect().top");
    await browser.pressEscape();
    await browser.leaveFrame();
    const frameTop = "document.querySelector('ownodds-check').getBoundingClientRect().top";
    await until(browser, `${frameTop} + ${headingTop}`).toBeGreaterThanOrEqual(HEADER_PX);
    await until(browser, 'window.heard').toBe('Escape');
  });

  test('"Not sure" gives a range and a timeline, and a plan that is taken over gives its figure', async () => {
    await browser.goto(`${site.url}?again#/card`);
    const answers = { ...APPLICANTS.card, credit_score: null, carries_balance: 'no_card' };
    expect(await complete(browser, answers)).toBe(printedChance('card', answers));
    await until(browser, textOf('.likely')).toMatch(/^Likely \d+ to \d+/);
    await until(browser, textOf('.timeline .mark')).toMatch(/^In 6.months/);
    await until(browser, textOf('.plans li strong')).toMatch(/in 100/);
    const promised = await browser.evaluate(textOf('.plans li strong'));
    await press(browser, '.plans .choose button:last-child');
    await until(browser, textOf('.chance')).toBe(`About ${promised}`);
    await press(browser, '.taken button');
    await until(browser, textOf('.estimate strong')).toBe(String(printedChance('card', answers)));
  });
});
