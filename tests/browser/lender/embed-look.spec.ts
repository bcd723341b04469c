import { decode } from 'fast-png';
import { card, frameOf, test } from '../../support/browser/bank';
import { expect, expectAccessible, QUICK } from '../../support/browser/fixtures';

const OUR_ACCENT = 'rgb(11, 93, 102)';
const TEXT = { light: 'rgb(41, 35, 29)', dark: 'rgb(244, 238, 230)' };

const setAttribute = (page, name, value) =>
  page.locator('#one').evaluate((element, pair) => element.setAttribute(...pair), [name, value]);

/** The color on the screen at the frame's left edge, beside the form. */
async function colorBesideForm(page) {
  const { x, y } = await page.locator('#one iframe').boundingBox();
  const { data } = decode(await page.screenshot({ clip: { x: x + 4, y: y + 100, width: 1, height: 1 } }));
  return [...data.slice(0, 3)];
}

test('a font is named or inherited, comes before ours, and fetches nothing', async ({ page, bank }) => {
  const webFont = '@font-face { font-family: Brand; src: url(/brand.woff2) }';
  const app = await bank(page, `<style>${webFont}</style>${card(`font="'Times New Roman', serif"`)}`);
  const button = frameOf(page).locator('[type=submit]');
  await expect(button).toHaveCSS('font-family', /^"Times New Roman", serif, system-ui/);
  const requests = app.log.length;

  await page.evaluate(() => (document.body.style.fontFamily = 'Brand, Georgia'));
  await setAttribute(page, 'font', 'inherit');
  await expect(button).toHaveCSS('font-family', /^Brand, Georgia, system-ui/);
  await page.evaluate(() => (document.body.style.fontFamily = 'monospace'));
  await expect(button).toHaveCSS('font-family', /^monospace, system-ui/);
  for (const font of ['url(/brand.woff2)', 'serif; color: red', 'var(--font)', 'initial', '"Open', '12px']) {
    await setAttribute(page, 'font', 'serif');
    await expect(button).toHaveCSS('font-family', /^serif/);
    await setAttribute(page, 'font', font);
    await expect(button, font).toHaveCSS('font-family', /^system-ui/);
  }
  expect(app.log).toHaveLength(requests);
});

test('an accent that is no color by itself is ignored, with a warning', async ({ page, bank }) => {
  await bank(page, card());
  const button = frameOf(page).locator('[type=submit]');
  await button.waitFor();
  for (const accent of [
    ...['transparent', '#0000', 'rgb(200 0 0 / 0)', 'inherit', 'initial', 'unset', 'revert', 'revert-layer'],
    ...[
      'currentColor',
      'color-mix(in srgb, currentcolor, red)',
      'var(--x)',
      'rgb(var(--x))',
      'env(x)',
      'bleu',
    ],
  ]) {
    await setAttribute(page, 'accent', 'black');
    await expect(button).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    const warned = page.waitForEvent('console', (message) => message.text().includes('accent attribute'));
    await setAttribute(page, 'accent', accent);
    await expect(button, accent).toHaveCSS('background-color', OUR_ACCENT);
    await warned;
  }
  for (const accent of ['color(srgb 0 0 0.502)', 'hsl(240 100% 25%)', 'rgb(0 0 128 / 0.8)']) {
    await setAttribute(page, 'accent', 'black');
    await expect(button).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    await setAttribute(page, 'accent', accent);
    await expect(button, accent).toHaveCSS('background-color', /^rgb\(0, 0, 12[789]\)/);
  }
});

for (const colorScheme of ['light', 'dark']) {
  test.describe(`on a device set to ${colorScheme}`, () => {
    test.use({ colorScheme });

    test('a transparent background shows the host’s, and the theme follows it', async ({ page, bank }) => {
      await bank(page, card('background="transparent"'));
      const body = frameOf(page).locator('body');
      await body.locator('form').waitFor();
      for (const [style, behind, theme] of [
        ['background:#fff8e0', [255, 248, 224], 'light'],
        ['background:#102040;color:#fff', [16, 32, 64], 'dark'],
        ['background:#102040;color-scheme:dark', [16, 32, 64], 'dark'],
        ['background:#fff8e0;color:#000;color-scheme:light dark', [255, 248, 224], 'light'],
        ['background:linear-gradient(#201020,#201020);color:#fff', [32, 16, 32], 'dark'],
      ]) {
        await page.evaluate((css) => (document.documentElement.style = css), style);
        await expect(body, style).toHaveCSS('color', TEXT[theme]);
        await expect.poll(() => colorBesideForm(page), style).toEqual(behind);
      }
    });
  });
}

test(
  'the background stays ours unless asked, and where text would be lost',
  QUICK,
  async ({ page, bank }) => {
    await bank(page, `<style>html { background: #fff8e0 }</style>${card()}`);
    await frameOf(page).locator('form').waitFor();
    await expect.poll(() => colorBesideForm(page)).toEqual([250, 246, 239]);
    await setAttribute(page, 'background', 'transparent');
    await expect.poll(() => colorBesideForm(page)).toEqual([255, 248, 224]);
    await expectAccessible(page);
    await setAttribute(page, 'theme', 'dark');
    await expect.poll(() => colorBesideForm(page)).toEqual([23, 20, 17]);
    await setAttribute(page, 'theme', 'auto');
    await page.evaluate(() => (document.documentElement.style.background = '#999'));
    await expect.poll(() => colorBesideForm(page)).toEqual([250, 246, 239]);
  },
);

test('the page’s language is followed as it changes, and the person can still switch', async ({
  page,
  bank,
}) => {
  await bank(page, `<div id="around" lang="es-MX">${card().replace('credit-card', 'card')}</div>`);
  const frame = frameOf(page);
  await expect(frame.getByText('Paso 1 de')).toBeVisible();
  await expect(page.locator('#one iframe')).toHaveAttribute('title', 'Cálculo de elegibilidad');
  await page.locator('#around').evaluate((around) => around.removeAttribute('lang'));
  await expect(frame.getByText('Step 1 of')).toBeVisible();
  await page.evaluate(() => (document.documentElement.lang = 'es'));
  await frame.getByRole('button', { name: 'English' }).click();
  await setAttribute(page, 'accent', 'navy');
  await expect(frame.locator('[type=submit]')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await expect(frame.getByText('Step 1 of')).toBeVisible();
});

test.describe('in a browser that is set to Spanish', () => {
  test.use({ locale: 'es-US' });

  test('the page’s language comes first, unless we lack it', async ({ page, bank }) => {
    await bank(page, card().replace('credit-card', 'card'));
    await expect(frameOf(page).getByText('Step 1 of')).toBeVisible();
    await page.evaluate(() => (document.documentElement.lang = 'fr'));
    await expect(frameOf(page).getByText('Paso 1 de')).toBeVisible();
  });
});
