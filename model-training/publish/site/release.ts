import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { asText, type SiteFiles } from './files';

/** The build's note of which files each stage of offline use needs. It is no part of a site. */
const STAGES = 'stages.json';
/** These belong to host pages, to analysts and to the browser's install dialog. The service worker leaves them alone. */
const NOT_CACHED = /^(sw\.js|embed\.js|demo\/|studio\/|install\/|licenses)/;

const contentDigest = (content: string | Uint8Array): string =>
  bytesToHex(sha256(typeof content === 'string' ? utf8ToBytes(content) : content));

/** Adds files that the first screen needs, so that the service worker saves them first. */
export function withShellFiles(app: SiteFiles, added: SiteFiles): SiteFiles {
  const stages = JSON.parse(asText(app[STAGES])) as { shell: string[] };
  const shell = [...stages.shell, ...Object.keys(added)];
  return { ...app, ...added, [STAGES]: JSON.stringify({ ...stages, shell }) };
}

/** Writes the finished site's files into its service worker, as `src/offline/release.ts` reads them. */
export function withRelease({ [STAGES]: stages, ...site }: SiteFiles): SiteFiles {
  // In one order, so that the studio's site and the command line's are the same to the byte.
  const files = Object.entries(site).sort(([a], [b]) => (a < b ? -1 : 1));
  const cached = files.filter(([path]) => !NOT_CACHED.test(path));
  const digests = Object.fromEntries(cached.map(([path, content]) => [path, contentDigest(content)]));
  const release = JSON.stringify({ digests, ...JSON.parse(asText(stages)) });
  return {
    ...Object.fromEntries(files),
    'sw.js': asText(site['sw.js']).replace('OWNODDS_RELEASE', () => release),
  };
}
