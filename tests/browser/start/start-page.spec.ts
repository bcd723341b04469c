import { cpSync } from 'node:fs';
import { expect, expectAccessible, QUICK, test } from '../../support/browser/fixtures';
import { holdBack } from '../../support/browser/requests';
import { shownChance } from '../../support/browser/journey';
import { expectNoEnglish } from '../../support/browser/languages';
import { expectLegible } from '../../support/browser/legible';
import { readJson, run } from '../../support/cli';
import { gradeLevel } from '../../support/reading-level';
import { CHECKS } from '../../support/rows/applicants';
import { START_CHECKS } from '../../support/start-checks';

test.use({ viewport: { width: 390, height: 664 } });

const addresses = (links) => links.evaluateAll((all) => all.map((link) => link.getAttribute('href')));

for (const language of ['en', 'es']) {
  test(
    `a phone’s first screen holds the heading, privacy and every choice: ${language}`,
    QUICK,
    async ({ page }) => {
      await page.goto(`./?lang=${language}`);
      const choices = page.locator('.choice');
      await expect(choices).toHaveCount(5);
      expect(new Set(await addresses(choices))).toEqual(new Set(START_CHECKS.map((id) => `#/${id}`)));
      for (const part of [page.locator('h1'), page.locator('.privacy'), ...(await choices.all())])
        await expect(part).toBeInViewport({ ratio: 1 });
      await expect(page.locator('.privacy')).toHaveCSS('height', '24px');
      const pictures = await choices.locator('svg').evaluateAll((all) => all.map((svg) => svg.innerHTML));
      expect(new Set(pictures).size).toBe(5);
      if (language === 'es') await expectNoEnglish(page);
      await expectAccessible(page);
    },
  );

  test(`with large text on a small phone no word breaks: ${language}`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 664 });
    for (const address of ['', '#/lenders']) {
      await page.goto(`./?lang=${language}${address}`);
      await page.locator(address ? '.analysts' : '.start').waitFor();
      await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
      await expectLegible(page);
    }
  });
}

test('even on a desktop it has at most 400 words, at grade 8 or lower', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto('');
  await page.locator('.choice-summary').first().waitFor();
  const text = await page.locator('body').innerText();
  expect(text.split(/\s+/).length).toBeLessThanOrEqual(400);
  expect(gradeLevel(text.split('\n').filter((line) => line.split(' ').length >= 4))).toBeLessThanOrEqual(8);
  expect(text).not.toMatch(/study model|Score a file/i);
});

test('each check’s example is one tap away', async ({ page }) => {
  await page.goto('');
  await page.getByRole('group', { name: 'Try an example' }).getByRole('link', { name: 'Car loan' }).click();
  expect(await shownChance(page)).toBeGreaterThan(1);
  await expect(page).toHaveURL(/#\/car-loan$/);
});

test('the start page waits for no script that the app must ask for, and a check fetches none of it', async ({
  page,
  context,
  site,
}) => {
  const isNeededScript = (url) => url.endsWith('.js') && !url.includes('/updates-');
  const fetched = () => site.log.map(({ url }) => url).join();
  await page.goto('#/card');
  await page.locator('form').waitFor();
  expect(fetched()).not.toContain('StartPage');

  const fresh = await context.newPage();
  const release = await holdBack(fresh, '**/assets/index-*.js');
  await fresh.goto('', { waitUntil: 'commit' });
  await expect.poll(fetched).toContain('StartPage');
  await fresh.waitForFunction(() => document.readyState === 'interactive');
  const early = await fresh.locator('[rel=modulepreload]').evaluateAll((all) => all.map(({ href }) => href));
  const asked = [];
  fresh.on('request', (request) => asked.push(request.url()));
  release();
  await expect(fresh.locator('.choice')).toHaveCount(5);
  expect(asked.filter((url) => isNeededScript(url) && !early.includes(url))).toEqual([]);
});

test.describe('the page for lenders and analysts', () => {
  test.use({ serviceWorkers: 'allow' });

  test(
    'leads to the studio, each model’s pages and the study models, offline too',
    QUICK,
    async ({ page, site }) => {
      await page.goto('');
      await page.getByText('Ready to work offline').waitFor();
      site.stop();
      await page.reload();
      await page.getByRole('link', { name: 'For lenders and analysts' }).click();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('For lenders and analysts');
      await expect(page).toHaveURL(/#\/lenders$/);
      const studies = CHECKS.filter((id) => !START_CHECKS.includes(id));
      expect(new Set(await addresses(page.locator('main a')))).toEqual(
        new Set([
          'studio/',
          ...CHECKS.flatMap((id) => [`#/${id}/about`, `#/${id}/batch`]),
          ...studies.map((id) => `#/${id}`),
        ]),
      );
      await expectAccessible(page);
    },
  );
});

test('a check whose id is "lenders" keeps its address', async ({ page, site, files }) => {
  cpSync('tests/formats/v4/model', files.path('model'), { recursive: true });
  for (const name of ['model/check.json', 'model/report.json'])
    files.write(name, JSON.stringify({ ...readJson(files.path(name)), id: 'lenders' }));
  site.root = files.path('site');
  run('site', '--out', site.root, files.path('model'));
  await page.goto('#/lenders');
  await page.locator('form').waitFor();
  await page.getByRole('link', { name: 'OwnOdds' }).click();
  await page.getByRole('link', { name: 'For lenders and analysts' }).click();
  await expect(page.getByRole('link', { name: 'Score a file' })).toHaveAttribute('href', '#/lenders/batch');
});

test('a site that has only study models offers those, and says what they are', async ({
  page,
  site,
  files,
}) => {
  site.root = files.path('site');
  run('site', '--out', site.root, 'home-loan', 'any-credit');
  await page.goto('');
  await expect(page.locator('.choice')).toContainText(Array(2).fill('no guide for a real person'));
});
