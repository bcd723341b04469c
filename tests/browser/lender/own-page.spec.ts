import { readFileSync } from 'node:fs';
import { readJson, run, scratch, serve } from '../../support/cli';
import { expect, expectAccessible, test } from '../../support/browser/fixtures';
import { staticHost } from '../../support/browser/host';
import { resultSettled, unfoldAll } from '../../support/browser/journey';
import { SCRIPTED_LOGO, trainOwnModel } from '../../support/own-model';
import { button, download, stepLink, unzip } from '../../support/browser/studio';

test.use({ serviceWorkers: 'allow' });

const NAME = 'Elm*Street Credit Union';
const APPLY = 'https://elm.example/apply';
let files, flags, own;

test.beforeAll(async () => {
  files = scratch();
  const logo = files.write('logo.svg', SCRIPTED_LOGO);
  flags = [trainOwnModel(files, 'summary'), '--name', NAME, '--logo', logo];
  flags.push('--accent', 'maroon', '--apply-url', APPLY);
  run('site', '--out', files.path('site'), ...flags);
  own = await staticHost({ root: files.path('site'), base: '/odds/' });
});
test.afterAll(() => {
  own.stop();
  files.remove();
});

const logoColor = (page) =>
  page.locator('.brand img').evaluate(async (image) => {
    await image.decode();
    const canvas = document.createElement('canvas').getContext('2d');
    canvas.drawImage(image, 0, 0, 30, 10);
    return [...canvas.getImageData(15, 5, 1, 1).data];
  });

test('every screen is the lender’s, and none speaks of us or of another lender', async ({ page }) => {
  async function expectOwn() {
    await unfoldAll(page);
    await expect(page.getByRole('banner')).toContainText(NAME);
    expect(await page.title()).toContain(NAME);
    expect(await page.locator('body').innerText()).not.toMatch(
      /OwnOdds|\b(a|the) lender|lenders|Score a file/i,
    );
    await expectAccessible(page);
  }
  await page.goto(own.url);
  await expectOwn();
  await page.getByRole('link', { name: 'Check my chance' }).click();
  await expect(page.locator('form [type=submit]')).toHaveCSS('background-color', 'rgb(128, 0, 0)');
  await expectOwn();
  await page.getByText('Try an example').click();
  await resultSettled(page);
  await expectOwn();
  await expect(page.getByText(`${NAME} decides only after you apply`)).toBeVisible();
  await expect(page.getByRole('link', { name: /^Apply/ })).toHaveAttribute('href', APPLY);

  await page.getByRole('link', { name: 'About this model' }).click();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Model card']);
  const { metrics } = readJson(files.path('model-summary/report.json'));
  await expect(page.locator('.tiles')).toContainText(metrics.auc.toFixed(2));
  await expectOwn();
});

test('a logo shows and runs no script, even at its own address on a host with no policy', async ({
  page,
}) => {
  await page.goto(own.url);
  expect(await logoColor(page)).toEqual([0, 128, 0, 255]);
  for (const name of ['logo.svg', 'icons/icon.svg']) {
    await page.goto(own.url + name);
    expect(await page.title()).toBe('');
  }
  own.pages['/as-given.svg'] = SCRIPTED_LOGO;
  await page.goto(`${own.origin}/as-given.svg`);
  expect(await page.title()).toBe('ran');
});

test('serve shows the same page under its policy, and offline', async ({ page, context }) => {
  const server = await serve(flags);
  try {
    await page.goto(server.url);
    await expect(page.locator('.offline-status')).toContainText('Ready to work offline');
  } finally {
    server.stop();
  }
  await context.setOffline(true);
  await page.reload();
  expect(await logoColor(page)).toEqual([0, 128, 0, 255]);
  await expect(page.locator('.button.primary')).toHaveCSS('background-color', 'rgb(128, 0, 0)');
});

test('an embed has the site’s name, color and link, unless its page gives others', async ({ page }) => {
  const check = (more) => `<ownodds-check check="vans" ${more}></ownodds-check>`;
  const other = 'accent="navy" apply-url="https://partner.example/"';
  const html = `<!doctype html><script src="${own.url}embed.js"></script>${check('')}${check(other)}`;
  const host = await staticHost({ name: '127.0.0.1', pages: { '/index.html': html } });
  await page.goto(host.url);
  const expected = [
    ['rgb(128, 0, 0)', APPLY],
    ['rgb(0, 0, 128)', 'https://partner.example/'],
  ];
  for (const [i, [color, link]] of expected.entries()) {
    const frame = page.locator('iframe').nth(i).contentFrame();
    await expect(frame.getByRole('banner')).toHaveText(NAME);
    await frame.getByText('Try an example').click();
    await expect(frame.getByRole('link', { name: /^Apply/ })).toHaveAttribute('href', link);
    await expect(frame.getByRole('link', { name: /^Apply/ })).toHaveCSS('background-color', color);
  }
  host.stop();
});

test('the studio makes the command line’s site and document, and publishes the audit only if told to', async ({
  page,
}) => {
  const [model] = flags;
  const names = ['check.json', 'model.json', 'weights.bin', 'report.json'];
  const read = (...path) => readFileSync(files.path(...path), 'utf8');
  const saveSite = async (name) =>
    unzip(await download(page, 'Download the site', files.path('site.zip')), files.path(name));
  await page.goto('studio/');
  await page.getByLabel('Open a model').setInputFiles(names.map((name) => `${model}/${name}`));
  await stepLink(page, 'Take it away').click();

  await page.getByLabel('Your name').pressSequentially(NAME);
  await page.getByLabel('Logo').setInputFiles(files.path('logo.svg'));
  await page.getByLabel('Color').pressSequentially('maroon');
  await page.getByLabel('Apply link').pressSequentially('elm.example');
  await expect(page.locator('.own-page .error')).toHaveCount(0);
  await button(page, 'Download the site').click();
  await expect(page.getByLabel('Apply link')).toBeFocused();
  await expect(page.locator('.own-page .error')).toContainText('not a secure web address');
  await expectAccessible(page);
  await page.getByLabel('Apply link').fill(APPLY);
  await expect(page.locator('pre')).toContainText(`check="vans" accent="#800000" apply-url="${APPLY}">`);

  await saveSite('zipped');
  // The service worker lists the digest of every file that an applicant gets.
  const digests = (site) =>
    read(site, 'sw.js')
      .match(/"[^"]+":"[0-9a-f]{64}"/g)
      .sort();
  expect(digests('zipped')).toEqual(digests('site'));
  expect(read('zipped/models/vans/report.json')).not.toContain('Asian');
  await page.getByLabel('The full report').check();
  await saveSite('whole');
  expect(read('whole/models/vans/report.json')).toContain('Asian');

  await page.getByLabel('A summary').check();
  await download(page, 'Download the document', files.path('studio.html'));
  run('document', model, '--out', files.path('cli.html'));
  expect(read('studio.html')).toBe(read('cli.html'));
});

test('the studio lists an example that misses, by the model as it is now', async ({ page }) => {
  const folder = 'tests/formats/v4/model';
  const check = readJson(`${folder}/check.json`);
  check.examples[0].chance = [0.6, 0.9];
  const others = ['model.json', 'weights.bin', 'report.json'].map((name) => `${folder}/${name}`);
  await page.goto('studio/');
  await page
    .getByLabel('Open a model')
    .setInputFiles([files.write('check.json', JSON.stringify(check)), ...others]);
  await stepLink(page, 'Take it away').click();
  await expect(page.locator('.to-mend')).toContainText(
    '“Too much van” gets 1 in 100, where 60 to 90 is expected',
  );
});
