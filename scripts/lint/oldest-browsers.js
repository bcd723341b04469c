import { createRequire } from 'node:module';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */

/** @type {import('@mdn/browser-compat-data').CompatData} */
export const COMPATIBILITY = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The oldest browsers that docs/marketer-and-web/embedding.md names, by their names in MDN's data. */
const OLDEST_BROWSERS = { chrome: 111, edge: 111, firefox: 115, safari: 16.4, safari_ios: 16.4 };

/**
 * The oldest browsers that lack a feature.
 * @param {Feature | undefined} feature
 */
export function browsersLacking(feature) {
  const support = Object.entries(feature?.__compat?.support ?? {});
  return Object.entries(OLDEST_BROWSERS).flatMap(([browser, oldest]) => {
    const releases = support.filter(([name]) => name === browser).flatMap(([, statements]) => statements);
    const supported = releases.some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: otherName }) =>
        !(flags || prefix || otherName) &&
        parseFloat(String(added).replace('≤', '')) <= oldest &&
        !(parseFloat(removed ?? '') <= oldest),
    );
    return releases.length === 0 || supported ? [] : `${browser} ${oldest}`;
  });
}
