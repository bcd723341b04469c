import { expect } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Every request, as a method and an address, must be a plain GET for one of the site's own files. */
export function expectOnlyStaticFiles(asked, site) {
  for (const [method, url] of asked) {
    expect([method, url.slice(0, site.url.length), new URL(url).search]).toEqual(['GET', site.url, '']);
    expect(existsSync(join(site.root, url.slice(site.url.length).split('#')[0])), url).toBe(true);
  }
}

/** Holds back requests for `pattern` until the function that it returns is called. */
export async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, async (route) => {
    await released;
    await route.continue();
  });
  return release;
}
