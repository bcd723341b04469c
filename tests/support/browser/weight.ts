import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { APPLICANTS } from '../rows/applicants';
import { complete, resultSettled } from './journey';

export const BUDGETS = { firstQuestion: 120_000, fullResult: 260_000 };

/** The gzipped size of everything the page fetches until its first question, and until its result is whole. */
export async function pageWeight(page, host, id) {
  // The script for offline use is fetched on a timer once the page has loaded, and nothing waits for it.
  const fetched = () =>
    [
      ...new Set(
        host.log.map(({ url }) => new URL(url, host.origin).href.slice(host.url.length) || 'index.html'),
      ),
    ]
      .filter((name) => !name.includes('/updates-'))
      .reduce((bytes, name) => bytes + gzipSync(readFileSync(join(host.root, name))).length, 0);
  await page.goto(`${host.url}#/${id}`);
  await page.locator('form input').first().waitFor();
  const firstQuestion = fetched();
  await complete(page, APPLICANTS[id]);
  await resultSettled(page);
  return { firstQuestion, fullResult: fetched() };
}
