import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { listingOf } from '../../../src/core/catalogue';
import { InputError } from '../../../src/core/errors';
import { policySummary } from '../../../src/core/report';
import { readableJson } from '../../readable-json';
import { BUILT_IN, openModel, openReport } from '../model-folder';
import { PACKAGE_ROOT } from '../package-root';
import { notice } from '../terminal';
import type { Files } from '../write-files';
import { withCatalogue, withPolicy } from './page';

const APP = join(PACKAGE_ROOT, 'dist/app');
/** These belong to host pages, which the service worker leaves alone. */
const NOT_CACHED = /^(sw\.js|embed\.js|demo\/|licenses)/;

function builtApp(): Files {
  if (!existsSync(join(APP, 'sw.js'))) throw new InputError('the app is not built. Run npm run build');
  const names = readdirSync(APP, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(APP, name)).isFile(),
  );
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(APP, name))]),
  );
}

function precacheList(files: Files): object[] {
  return Object.entries(files)
    .filter(([url]) => !NOT_CACHED.test(url))
    .map(([url, content]) => {
      const digest = createHash('sha256').update(content).digest();
      // A hashed name is its own revision. Integrity stops a half-finished upload from being cached as a release.
      if (url.startsWith('assets/')) return { url, revision: null };
      return {
        url,
        revision: digest.toString('hex', 0, 8),
        ...(url.startsWith('models/') && { integrity: `sha256-${digest.toString('base64')}` }),
      };
    });
}

/** The built app with these models in it, or the built-in ones. It needs no build tool. */
export function assembleSite(names: string[]): Files {
  const files = builtApp();
  const listings = (names.length > 0 ? names : BUILT_IN).map((name) => {
    const opened = openModel(name, notice);
    const listing = listingOf(opened.model.check);
    if (`models/${listing.id}/check.json` in files)
      throw new InputError(`two models have the id "${listing.id}". Change the id in one check.json`);
    // A lender may edit the policy after training, and the model's page must state the one in force.
    const report = {
      ...openReport(opened.folder),
      policy: policySummary(opened.model.check.declaration.policy),
    };
    const all = { ...opened.files, 'report.json': readableJson(report) };
    for (const [file, content] of Object.entries(all)) files[`models/${listing.id}/${file}`] = content;
    return listing;
  });
  files['index.html'] = withPolicy(withCatalogue(String(files['index.html']), listings));
  files['demo/index.html'] = String(files['demo/index.html']).replace(
    'check="credit-card"',
    `check="${listings[0].id}"`,
  );
  files['sw.js'] = String(files['sw.js']).replace('self.__WB_MANIFEST', JSON.stringify(precacheList(files)));
  return files;
}
