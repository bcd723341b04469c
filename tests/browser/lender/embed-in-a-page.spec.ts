import { APPLICANTS, CARD } from '../../support/rows/applicants';
import { card, eventNames, frameOf, heights, test } from '../../support/browser/bank';
import { expect, printedChance } from '../../support/browser/fixtures';
import { answerAll, fillStep, shownChance, submit } from '../../support/browser/journey';

test.use({ viewport: { width: 390, height: 664 } });

const topOf = async (locator) => (await locator.boundingBox()).y;

for (const [height, attribute] of [
  [90, ''],
  [260, 'scroll-offset="260"'],
]) {
  test(`Continue follows the questions, and each step starts below a sticky header of ${height} px`, async ({
    page,
    bank,
  }) => {
    await bank(
      page,
      `<header style="position:sticky;top:0;height:${height}px"></header><p style="height:300px"></p>${card(attribute)}<p style="height:900px"></p>`,
    );
    const frame = frameOf(page);
    await frame.locator('form').waitFor();
    while (await frame.locator('form').count()) {
      await fillStep(frame, CARD.lateLongAgo);
      const gap = await frame.locator('form').evaluate((form) => {
        const last = [...form.querySelectorAll('.field')].at(-1).getBoundingClientRect();
        return form.querySelector('[type=submit]').getBoundingClientRect().top - last.bottom;
      });
      expect(gap).toBeLessThan(60);
      await frame.locator('[type=submit]').evaluate((button) => button.scrollIntoView());
      await submit(frame);
      await expect.poll(() => topOf(frame.locator('h1'))).toBeGreaterThanOrEqual(height);
    }
    await expect(frame.locator('.chance strong')).toBeInViewport();
  });
}

test('the page stays where the person scrolls it just after a step', async ({ page, bank }) => {
  await bank(page, `<p style="height:300px"></p>${card()}<p style="height:2000px"></p>`);
  const frame = frameOf(page);
  await fillStep(frame, CARD.clean);
  await frame.locator('[type=submit]').evaluate((button) => button.scrollIntoView({ block: 'center' }));
  await page.waitForTimeout(200);
  // As a thumb would, just after the step has scrolled to its top.
  await page.evaluate(() => {
    const scrollOn = () => setTimeout(() => scrollTo(0, (window.scrolledOn = 450)), 100);
    addEventListener('scroll', scrollOn, { once: true });
  });
  await submit(frame);
  await page.waitForFunction(() => window.scrolledOn);
  await page.waitForTimeout(600);
  expect(await page.evaluate(() => scrollY)).toBe(450);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('every tap on Continue moves on', async ({ page, bank }) => {
    await bank(page, `<p style="height:300px"></p>${card().replace('credit-card', 'mortgage')}`);
    const frame = frameOf(page);
    await frame.locator('form').waitFor();
    while (await frame.locator('form').count()) {
      const heading = await frame.locator('h1').textContent();
      await fillStep(frame, APPLICANTS.mortgage);
      await frame.locator('[type=submit]').tap();
      await expect(frame.getByRole('heading', { name: heading, exact: true, level: 1 })).toHaveCount(0);
    }
    expect(await shownChance(frame)).toBe(printedChance('mortgage', APPLICANTS.mortgage));
  });
});

test('it fills a flex or grid parent, and its height settles in one move', async ({ page, bank }) => {
  await page.setViewportSize({ width: 900, height: 700 });
  await page.route('**/check.json', async (route) => {
    await page.waitForFunction(() => window.events.length > 0);
    await frameOf(page).getByText('Loading…').waitFor();
    await route.continue();
  });
  await bank(page, `<div id="parent" style="display:flex;width:800px">${card()}</div>`);
  await frameOf(page).locator('form').waitFor();
  await expect.poll(async () => (await heights(page)).at(-1)).toBeGreaterThan(600);
  expect(await heights(page)).toHaveLength(1);
  for (const style of ['display:flex', 'display:grid;place-items:center']) {
    await page.locator('#parent').evaluate((parent, css) => (parent.style = `${css};width:800px`), style);
    expect((await page.locator('#one iframe').boundingBox()).width).toBe(800);
  }
});

test('Escape closes the host’s dialog, unless the host objects', async ({ page, bank }) => {
  await bank(
    page,
    `<dialog>${card()}</dialog><script>
      const dialog = document.querySelector('dialog');
      dialog.showModal();
      dialog.addEventListener('cancel', (event) => { window.objected = true; event.preventDefault(); }, { once: true });
    </script>`,
  );
  const income = frameOf(page).locator('[name=annual_income]');
  await income.press('Escape');
  await page.waitForFunction(() => window.objected);
  await expect(page.locator('dialog')).toBeVisible();
  await income.press('Escape');
  await expect(page.locator('dialog')).toBeHidden();
});

test('the model’s page writes numbers in the host’s locale', async ({ page, bank }) => {
  await bank(page, '<ownodds-check id="one" check="marketplace-loan" locale="de-DE"></ownodds-check>');
  await frameOf(page).getByRole('link', { name: 'About this model' }).click();
  const about = frameOf(page).locator('.about');
  await expect(about).toContainText('42.535');
  await expect(about).not.toContainText('42,535');
  await expect(about.locator('.tiles').first()).not.toContainText(/\b0\.\d/);
});

test('an old browser gets a plain message, or the element’s own content', async ({ page, bank }) => {
  await page.addInitScript(() => {
    delete Document.prototype.adoptedStyleSheets;
    window.CSSStyleSheet = function () {
      throw new TypeError('Illegal constructor');
    };
  });
  const app = await bank(
    page,
    `${card('', '\n  ')}<ownodds-check id="two"><a href="/call">Call us instead</a></ownodds-check>`,
  );
  await expect(page.locator('#one').getByRole('alert')).toContainText('This browser is too old');
  await expect(page.getByRole('link', { name: 'Call us instead' })).toBeVisible();
  await expect(page.locator('#two').getByRole('alert')).toHaveCount(0);
  await page.goto(app.url);
  await expect(page.getByRole('alert')).toContainText('This browser is too old');
});

test('a frame that cannot load says so, and can be tried again', async ({ page, bank }) => {
  await page.route(/\?embed=/, (route) => route.abort());
  await bank(page, `${card()}<ownodds-check id="two">Call us instead</ownodds-check>`);
  await expect(page.locator('#one').getByRole('alert')).toContainText('could not be loaded');
  await expect(page.locator('#one iframe')).toBeHidden();
  await expect(page.locator('#two slot')).toBeAttached();
  await page.unrouteAll();
  await page.locator('#one').getByRole('button', { name: 'Try again' }).click();
  await expect(frameOf(page).locator('form')).toBeVisible();
  await expect(page.locator('#one').getByRole('alert')).toHaveCount(0);
});

test('only a frame fetches the script for frames, and without it the host says so', async ({
  page,
  bank,
}) => {
  await page.route(/assets\/connect-/, (route) => route.abort());
  const app = await bank(page, card());
  await expect(page.locator('#one').getByRole('alert')).toContainText('could not be loaded');
  await page.unrouteAll();
  await page.locator('#one').getByRole('button', { name: 'Try again' }).click();
  await expect(frameOf(page).locator('form')).toBeVisible();

  app.log.length = 0;
  await page.goto(`${app.url}#/credit-card`);
  await page.locator('form').waitFor();
  expect(app.log.filter(({ url }) => url.includes('connect-'))).toEqual([]);
});

test('settings that arrive before the script for frames are not lost', async ({ page, bank }) => {
  const loaded = page.waitForEvent('frameattached').then(async (frame) => {
    await frame.waitForURL(/embed=/);
    await page.waitForTimeout(300);
  });
  await page.route(/assets\/connect-/, (route) => loaded.then(() => route.continue()));
  await bank(page, card('accent="navy"'));
  await expect(frameOf(page).locator('[type=submit]')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
});

test('a retry while offline keeps the frame, and the result follows the connection', async ({
  page,
  context,
  bank,
}) => {
  await bank(page, card());
  const frame = frameOf(page);
  await frame.locator('form').waitFor();
  await context.setOffline(true);
  await answerAll(frame, CARD.clean);
  await frame.getByRole('button', { name: 'Try again' }).click();
  await frame.getByText('That did not work yet').waitFor();
  await context.setOffline(false);
  expect(await shownChance(frame)).toBe(printedChance('credit-card', CARD.clean));
});

test('a retry that needs a reload returns to the result, and fires each event only once', async ({
  page,
  bank,
}) => {
  const app = await bank(page, card());
  // As when the site was published again, and the old script is gone. Removing a route mid-reload can lose the reload.
  app.refuses = /ResultPage/;
  page.on('request', (request) => request.url().endsWith('sw.js') && (app.refuses = undefined));
  const frame = frameOf(page);
  await answerAll(frame, CARD.clean);
  const entries = await page.evaluate(() => history.length);
  await Promise.all([
    page.waitForRequest(/\?embed=/),
    frame.getByRole('button', { name: 'Try again' }).click(),
  ]);
  expect(await shownChance(frame)).toBe(printedChance('credit-card', CARD.clean));
  expect(await eventNames(page)).toEqual(['ready', 'start', 'result']);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});
