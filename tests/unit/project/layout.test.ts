import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const matches = (page, pattern) =>
  [...readFileSync(page, 'utf8').matchAll(pattern)].map(([, found]) => found);

const anchors = (page) =>
  matches(page, /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('no folder holds over 15 source files', () => {
  const sizes = new Map();
  for (const root of ['src', 'model-training', 'scripts', 'tests']) {
    for (const path of readdirSync(root, { recursive: true }).filter((name) =>
      /\.(tsx?|js|css)$/.test(name),
    )) {
      const folder = dirname(join(root, path));
      sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
    }
  }
  expect([...sizes].filter(([, files]) => files > 15)).toEqual([]);
});

test.each(PAGES)('every link and source path in %s leads somewhere', (page) => {
  const brokenLinks = matches(page, /\]\((?!https:)([^)]+)\)/g).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchors(target).includes(anchor));
  });
  const paths = matches(page, /`((?:src|model-training|tests|scripts|core|app|batch|engine)\/[\w./-]+)`/g);
  const brokenPaths = paths.filter((path) => !existsSync(path) && !existsSync(join('src', path)));
  expect([...brokenLinks, ...brokenPaths]).toEqual([]);
});
