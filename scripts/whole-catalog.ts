import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport, type Plugin } from 'vite';

const APP = 'src/app';
const WORDS = join(APP, 'words');

/** The path of each message, such as `form.back`. A list counts as one. */
function messagePaths(catalog: object): string[] {
  return Object.entries(catalog).flatMap(([name, value]) =>
    typeof value === 'object' && !Array.isArray(value)
      ? messagePaths(value).map((path) => `${name}.${path}`)
      : name,
  );
}

/** By name, not by type: some file must name the message's section, and read it or look it up in its group. */
function isUsed(path: string, sources: string[]): boolean {
  const names = path.split('.');
  const [group, message] = names.length > 1 ? names.slice(-2) : [path, path];
  const read = new RegExp(`\\.${message}\\b|\\b${group}\\[`);
  // The advice is looked up whole, a level above its sentences.
  const lookedUp = new RegExp(`\\b${names[0]}(\\[|\\.${group}\\b(?!\\.))`);
  const section = new RegExp(`\\b${names[0]}\\b`, 'i');
  return sources.some(
    (code) => section.test(code) && (read.test(code) || (names.length > 2 && lookedUp.test(code))),
  );
}

/** What is wrong with the catalogs: an English message that no source reads, or that a language lacks or adds. */
export function catalogFaults(english: object, others: Record<string, object>, sources: string[]): string[] {
  const paths = messagePaths(english);
  const unused = paths.filter((path) => !isUsed(path, sources)).map((path) => `${path} is never shown`);
  const unmatched = Object.entries(others).flatMap(([language, catalog]) => {
    const own = messagePaths(catalog);
    return [
      ...paths.filter((path) => !own.includes(path)).map((path) => `${language} lacks ${path}`),
      ...own
        .filter((path) => !paths.includes(path))
        .map((path) => `${language} has ${path}, and English does not`),
    ];
  });
  return [...unused, ...unmatched];
}

interface CatalogModule {
  en: object;
  enStart: object;
  enOffline: object;
  enResult: object;
  enLender: { offers: object };
  catalog: { words: object; start: object; offline: object; result: object; lender: { offers: object } };
}

const load = async (file: string): Promise<CatalogModule> =>
  (await runnerImport<CatalogModule>(`./${WORDS}/${file}`, { logLevel: 'warn' })).module;

/** Fails the build on a missing or unused message. */
export const wholeCatalog: Plugin = {
  name: 'whole-catalog',
  apply: 'build',
  async buildStart() {
    const { offers } = (await load('en/lender.ts')).enLender;
    const start = (await load('en/start.ts')).enStart;
    const offline = (await load('en/offline.ts')).enOffline;
    const english = {
      ...(await load('en/index.ts')).en,
      ...(await load('en/result.ts')).enResult,
      start,
      offline,
      offers,
    };
    const others: Record<string, object> = {};
    for (const folder of readdirSync(WORDS, { withFileTypes: true })) {
      if (!folder.isDirectory() || folder.name === 'en') continue;
      const { catalog } = await load(`${folder.name}/index.ts`);
      others[folder.name] = {
        ...catalog.words,
        ...catalog.result,
        start: catalog.start,
        offline: catalog.offline,
        offers: catalog.lender.offers,
      };
    }
    const sources = readdirSync(APP, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name) && !name.startsWith('words'))
      .map((name) => readFileSync(join(APP, name), 'utf8'));
    const faults = catalogFaults(english, others, sources);
    if (faults.length > 0) this.error(`${WORDS}: ${faults.join('; ')}`);
  },
};
