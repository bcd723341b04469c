import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, QUICK, test } from '../../support/browser/fixtures';
import { offerToInstall } from '../../support/browser/install';
import { answerAll, complete, shownChance } from '../../support/browser/journey';
import { holdBack } from '../../support/browser/requests';
import { readJson, run } from '../../support/cli';
import { APPLICANTS } from '../../support/rows/applicants';
import { START_CHECKS } from '../../support/start-checks';

const installButton = (page) => page.getByRole('button', { name: 'Install this app' });
/** The offer comes in the same script as this line. */
const offerIsLoaded = (page) => page.locator('.offline-status').waitFor({ state: 'attached' });

test(
  'installing is held back from the start, and offered only below one’s own result',
  QUICK,
  async ({ page }) => {
    const releaseApp = await holdBack(page, '**/assets/index-*.js');
    const releaseModel = await holdBack(page, '**/weights.bin');
    await page.goto('#/card', { waitUntil: 'commit' });
    await page.waitForFunction(() => document.readyState === 'interactive');
    expect(await offerToInstall(page)).toBe(true);
    releaseApp();
    await offerIsLoaded(page);
    await page.locator('form').waitFor();
    await expect(installButton(page)).toBeHidden();

    await answerAll(page, APPLICANTS.card);
    await page.locator('.working').waitFor();
    await expect(installButton(page)).toBeHidden();
    releaseModel();
    await expect(installButton(page)).toBeVisible();
    await expect(installButton(page)).not.toBeInViewport();
    await expectAccessible(page);
    expect(await page.evaluate(() => window.prompted)).toBeUndefined();
    await installButton(page).click();
    expect(await page.evaluate(() => window.prompted)).toBe(true);
    await expect(installButton(page)).toBeHidden();
  },
);

test('an example has no offer, and "No, thanks" holds for the visit and stores nothing', async ({ page }) => {
  await page.goto('#/card');
  await offerIsLoaded(page);
  await offerToInstall(page);
  await page.getByRole('button', { name: 'Try an example' }).click();
  await shownChance(page);
  await expect(installButton(page)).toBeHidden();

  await page.goBack();
  await complete(page, APPLICANTS.card);
  await page.getByRole('button', { name: 'No, thanks' }).click();
  expect(await offerToInstall(page)).toBe(true);
  await expect(installButton(page)).toBeHidden();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('an embed has no offer', async ({ page, site }) => {
  site.pages['/bank.html'] =
    `<!doctype html><script src="${site.url}embed.js"></script><ownodds-check check="card"></ownodds-check>`;
  await page.goto(`${site.origin}/bank.html`);
  const frame = page.frameLocator('iframe');
  await frame.locator('form').waitFor();
  await offerToInstall(page.frames()[1]);
  await complete(frame, APPLICANTS.card);
  await expect(installButton(frame)).toBeHidden();
});

test('the manifest has screenshots and a shortcut to each check, which are not saved offline', async ({
  page,
  built,
}) => {
  const { screenshots, shortcuts } = readJson(join(built, 'manifest.webmanifest'));
  expect(new Set(screenshots.map((shot) => shot.form_factor))).toEqual(new Set(['narrow', 'wide']));
  expect(new Set(shortcuts.map(({ url }) => url))).toEqual(new Set(START_CHECKS.map((id) => `./#/${id}`)));
  await page.goto(shortcuts[0].url);
  await expect(page.locator('form')).toContainText(shortcuts[0].name);
  for (const { src, sizes } of [...screenshots, ...shortcuts.flatMap(({ icons }) => icons)]) {
    const measured = await page.evaluate(async (address) => {
      const { width, height } = await createImageBitmap(await (await fetch(address)).blob());
      return `${width}x${height}`;
    }, src);
    expect(measured).toBe(sizes);
    expect(readFileSync(join(built, src)).length).toBeLessThan(100_000);
    expect(readFileSync(join(built, 'sw.js'), 'utf8')).not.toContain(src);
  }
  const devTools = await page.context().newCDPSession(page);
  expect((await devTools.send('Page.getAppManifest')).errors).toEqual([]);
});

for (const [whose, args, ids] of [
  ['a lender’s name', ['--name', 'Elm Bank'], START_CHECKS],
  ['a lender’s color', ['--accent', 'maroon'], START_CHECKS],
  ['some of the checks', ['mortgage', 'home-loan'], ['mortgage']],
  ['a lender’s own check', ['tests/formats/v4/model'], [readJson('tests/formats/v4/model/check.json').id]],
]) {
  test(`a site with ${whose} has its own shortcuts, and none of our screenshots`, ({ files }) => {
    run('site', '--out', files.path('site'), ...args);
    const manifest = readJson(files.path('site/manifest.webmanifest'));
    expect(manifest).not.toHaveProperty('screenshots');
    expect(existsSync(files.path('site/install/screenshots'))).toBe(false);
    expect(new Set(manifest.shortcuts.map(({ url }) => url))).toEqual(new Set(ids.map((id) => `./#/${id}`)));
    for (const { icons } of manifest.shortcuts)
      expect(existsSync(files.path('site', icons[0].src))).toBe(true);
  });
}
