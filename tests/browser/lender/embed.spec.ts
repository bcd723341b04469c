import { mkdirSync } from 'node:fs';
import { launchOptions } from '../../support/browser/browser';
import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { card, eventNames, frameFitted, frameOf, heights, test } from '../../support/browser/bank';
import { QUICK, expect, expectAccessible, printedChance } from '../../support/browser/fixtures';
import { complete, fillStep, shownChance, submit } from '../../support/browser/journey';

const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'cross-origin',
};
const HOSTILE_CSS = `* { color: red !important; font: 40px serif !important; }
  iframe, div, input, ownodds-check { display: none !important; height: 3px !important; max-height: 9px !important; overflow: hidden !important; }`;

test('works twice on one page under hostile CSS, sized to its content, leaving focus, scroll and history alone', async ({
  page,
  bank,
}) => {
  await bank(
    page,
    `<style>${HOSTILE_CSS}</style><button autofocus>Menu</button>${card()}<ownodds-check id="two" check="home-loan"></ownodds-check>`,
  );
  await frameOf(page).locator('form').waitFor();
  await frameOf(page, 'two').locator('form').waitFor();
  await expect(page.getByRole('button', { name: 'Menu' })).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const entries = await page.evaluate(() => history.length);

  expect(await complete(frameOf(page), CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
  expect(await complete(frameOf(page, 'two'), APPLICANTS['home-loan'])).toBe(
    printedChance('home-loan', APPLICANTS['home-loan']),
  );
  for (const id of ['one', 'two']) {
    const spare = () =>
      frameOf(page, id)
        .locator('#root')
        .evaluate((root) => innerHeight - root.getBoundingClientRect().height);
    await expect.poll(async () => Math.floor((await spare()) / 120)).toBe(0);
  }
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test(
  'the host hears only its four events and a height that the form’s answers do not move',
  QUICK,
  async ({ page, bank, context }) => {
    await context.route('https://bank.example/**', (route) => route.fulfill({ body: 'Apply here' }));
    await bank(page, card('apply-url="https://bank.example/apply?from=check"'));
    const frame = frameOf(page);
    await expect.poll(async () => (await heights(page)).at(-1)).toBeGreaterThan(600);
    const answers = { ...CARD.lateLongAgo, annual_income: 7_319_753 };
    for (let step = 0; step < 2; step++) {
      await fillStep(frame, answers);
      await submit(frame);
    }
    // The third step has follow-ups, and the fourth is asked only of those who paid late.
    await frameFitted(frame);
    const before = await heights(page);
    await fillStep(frame, answers);
    await submit(frame);
    await fillStep(frame, answers);
    expect(await heights(page)).toEqual(before);
    await submit(frame);
    expect(await shownChance(frame)).toBe(printedChance('credit-card', answers));

    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      frame.getByRole('link', { name: /^Apply/ }).click(),
    ]);
    await expect(opened).toHaveURL('https://bank.example/apply?from=check');
    await expect
      .poll(() => page.evaluate(() => window.events))
      .toEqual([
        ['ownodds-ready', 'one', undefined],
        ['ownodds-start', 'one', undefined],
        ['ownodds-result', 'one', undefined],
        ['ownodds-apply', 'one', undefined],
      ]);
    const heard = await page.evaluate(() =>
      window.heard.map((message) => JSON.stringify(message).replace(/\d+/, (height) => height % 120)),
    );
    const bare = ['ready', 'start', 'result', 'apply', 'reveal'].map((name) => `{"ownodds":"${name}"}`);
    expect([...bare, '{"ownodds":"height","height":0}']).toEqual(expect.arrayContaining(heard));
    expect(await page.locator('#one iframe').evaluate((element) => element.contentDocument)).toBeNull();
  },
);

test('attributes set the look, the locale and the lender, and can change without losing answers', async ({
  page,
  bank,
}) => {
  await bank(page, card('accent="yellow" theme="dark" currency="EUR" locale="de-DE" max-risk="0.4"'));
  const frame = frameOf(page);
  await fillStep(frame, { annual_income: '52.000,50' });
  await expect(frame.getByText(/Read as 52\.001\s€ a year/)).toBeVisible();
  await expect(frame.locator('[type=submit]')).toHaveCSS('background-color', 'rgb(255, 255, 0)');
  await page.locator('#one').evaluate((element) => element.setAttribute('theme', 'light'));
  await expect(frame.locator('body')).toHaveCSS('background-color', 'rgb(250, 246, 239)');
  await expect(frame.locator('[name=annual_income]')).toHaveValue('52.000,50');
  expect(await complete(frame, CARD.lateLongAgo)).toBe(
    printedChance('credit-card', CARD.lateLongAgo, '--max-risk', '0.4'),
  );
  await expectAccessible(page);
});

for (const applyUrl of ['javascript:alert(1)', 'http://bank.example/apply']) {
  test(`bad attributes stay text, and ${applyUrl} is no apply link`, async ({ page, bank }) => {
    await bank(
      page,
      card(
        `apply-url="${applyUrl}" accent="red;background:url(x)" currency="<img src=x>" locale="'><b>" max-risk="15" theme="x"`,
      ),
    );
    const frame = frameOf(page);
    expect(await complete(frame, CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
    await expect(frame.locator('.answers')).toContainText('$52,000 a year');
    await expect(frame.locator('img, b, a.button[target]')).toHaveCount(0);
  });
}

test('both sides ignore messages from any other window', async ({ page, bank }) => {
  await bank(page, `${card()}<iframe name="tracker" src="/other.html" title="Other"></iframe>`);
  await frameOf(page).locator('form').waitFor();
  await page.frame('tracker').evaluate(() => {
    const frame = parent.document.querySelector('#one').shadowRoot.querySelector('iframe');
    frame.contentWindow.postMessage({ ownodds: 'settings', attributes: { 'max-risk': '0.9' } }, '*');
    parent.postMessage({ ownodds: 'apply' }, '*');
  });
  expect(await complete(frameOf(page), CARD.lateLongAgo)).toBe(
    printedChance('credit-card', CARD.lateLongAgo),
  );
  expect(await eventNames(page)).toEqual(['ready', 'start', 'result']);
});

test('works with COOP and COEP headers, framed or alone', async ({ page, bank }) => {
  const app = await bank(page, card(), ISOLATED);
  expect(await complete(frameOf(page), CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
  await page.goto(`${app.url}#/credit-card`);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await complete(page, CARD.clean);
  await expect(page.locator('.result')).toHaveAttribute('data-backend', 'wasm');
});

test('works with third-party storage blocked', async ({ playwright, bank, files }) => {
  mkdirSync(files.path('Default'));
  files.write('Default/Preferences', JSON.stringify({ profile: { cookie_controls_mode: 1 } }));
  const options = await launchOptions();
  const args = [...options.args, '--disable-features=ThirdPartyStoragePartitioning'];
  const context = await playwright.chromium.launchPersistentContext(files.path(), { ...options, args });
  // The packaged headless browser has no such setting, so the frame's storage is also made to throw as it would.
  await context.addInitScript(() => {
    const blocked = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    if (window === top) return;
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
      Object.defineProperty(window, name, { get: blocked });
    Object.defineProperty(navigator, 'serviceWorker', { get: blocked });
  });
  const page = await context.newPage();
  await bank(page, card());
  expect(await complete(frameOf(page), CARD.clean)).toBe(printedChance('credit-card', CARD.clean));
  await frameOf(page).getByLabel('Remember my answers').click();
  await expect(frameOf(page).getByText('does not allow saving')).toBeVisible();
  await context.close();
});

test('the demonstration bank is plainly fictional, and shows its products', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.goto('demo/');
  await expect(page.getByText('This bank does not exist')).toBeVisible();
  await page.frameLocator('iframe').getByRole('button', { name: 'Try an example' }).click();
  await expect(page.frameLocator('iframe').locator('.offer h2')).toHaveText([
    'New car loan',
    'Fresh start car loan',
  ]);
  await expect(page.frameLocator('iframe').getByRole('link', { name: /^Apply/ })).toHaveCount(2);
  await expectAccessible(page);
});
