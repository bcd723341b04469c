/** `npm run pictures`: draws the installed app's shortcut icons, and takes the screenshots that its manifest lists. */
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { chromium, expect, type Browser } from '@playwright/test';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { siteFromDisk } from '../model-training/cli/site/from-disk';
import { siteServer } from '../model-training/cli/site/server';
import { SHORTCUT_SIZE, shortcutIcon } from '../model-training/publish/site/installed-app';
import { Drawing, DRAWINGS } from '../src/app/start/CheckPicture';
import type { PictureName } from '../src/core/score/listing';
import { launchOptions } from '../tests/support/browser/browser';

interface Screenshot {
  src: string;
  sizes: string;
  form_factor: 'narrow' | 'wide';
}

const PIXEL_RATIOS = { narrow: 2, wide: 1 };

function save(path: string, bytes: Uint8Array): void {
  const file = join('public', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  console.log(`${file}: ${Math.round(bytes.length / 1000)} kB`);
}

/** In ink and not in our accent, as a lender's site has these too. The margin allows for a round mask. */
async function drawShortcuts(browser: Browser): Promise<void> {
  const page = await browser.newPage({ viewport: { width: SHORTCUT_SIZE, height: SHORTCUT_SIZE } });
  const tokens = readFileSync('src/app/tokens.css', 'utf8');
  const styles = `<style>${tokens} body { margin: 17%; color: var(--text); background: var(--page) }</style>`;
  for (const name of Object.keys(DRAWINGS) as PictureName[]) {
    await page.setContent(styles + renderToStaticMarkup(createElement(Drawing, { name })));
    save(shortcutIcon(name), await page.screenshot());
  }
}

async function takeScreenshot(browser: Browser, url: string, shot: Screenshot): Promise<void> {
  const scale = PIXEL_RATIOS[shot.form_factor];
  const [width, height] = shot.sizes.split('x').map((pixels) => Number(pixels) / scale);
  const page = await browser.newPage({
    viewport: { width, height },
    locale: 'en-US',
    reducedMotion: 'reduce',
  });
  await page.goto(url);
  const example = page.locator('.examples a[href="#/car-loan"]');
  await example.waitFor();
  if (shot.src.includes('result')) {
    await example.click();
    await page.locator('.result[data-backend]').waitFor();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await page.mouse.move(0, 0);
  }
  // Playwright writes no WebP, which is a third of a PNG's size.
  const devTools = await page.context().newCDPSession(page);
  const clip = { x: 0, y: 0, width, height, scale };
  const { data } = await devTools.send('Page.captureScreenshot', { format: 'webp', quality: 80, clip });
  save(shot.src, Buffer.from(data, 'base64'));
}

const manifest = readFileSync('public/manifest.webmanifest', 'utf8');
const { screenshots } = JSON.parse(manifest) as { screenshots: Screenshot[] };
const server = siteServer(await siteFromDisk([]));
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch(await launchOptions());
try {
  await drawShortcuts(browser);
  const { port } = server.address() as AddressInfo;
  for (const shot of screenshots) await takeScreenshot(browser, `http://127.0.0.1:${port}/`, shot);
} finally {
  await browser.close();
  server.close();
}
