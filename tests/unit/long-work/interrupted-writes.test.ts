import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { writeTogether } from '../../../model-training/cli/disk/write-files';
import { writeSite } from '../../../model-training/cli/disk/write-site';
import { withRecord } from '../../../model-training/publish/site/record';
import { scratch } from '../../support/cli';

/** `beforeChange` is called ahead of everything that changes the disk. */
const disk = vi.hoisted(() => ({ beforeChange: undefined }));

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const changes = ['mkdirSync', 'mkdtempSync', 'renameSync', 'rmdirSync', 'rmSync', 'writeFileSync'];
  const watched = (name) => (path, second, options) => {
    disk.beforeChange?.();
    return fs[name](path, second, options?.flush ? undefined : options);
  };
  return { ...fs, ...Object.fromEntries(changes.map((name) => [name, watched(name)])) };
});
vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
process.setMaxListeners(0);

const files = scratch();
afterAll(files.remove);

const OWN = { 'notes.txt': 'ours', 'models/ours.txt': 'ours too' };
const FIRST = { 'index.html': 'first', 'models/a/check.json': 'a', 'demo/site/deep/page.html': 'demo' };
const SECOND = { 'index.html': 'second', 'models/b/check.json': 'b' };
const THIRD = { 'index.html': 'third', 'models/a/check.json': 'a again', 'sw.js': 'worker' };

let folders = 0;
function folderWith(content) {
  folders++;
  const folder = files.path(String(folders));
  mkdirSync(folder);
  for (const [name, text] of Object.entries<string>(content)) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Every file's text, and every empty folder. */
const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((name) => {
      const path = join(folder, name);
      if (statSync(path).isFile()) return [[name, readFileSync(path, 'utf8')]];
      return readdirSync(path).length === 0 ? [[name, 'an empty folder']] : [];
    }),
  );

const STOP = new Error('stopped');

/** Runs `write`, calling `event` before each change from the nth on. Says whether it got that far. */
function fromChange(n, event, write) {
  let changes = 0;
  disk.beforeChange = () => {
    changes++;
    if (changes >= n) event(changes - n);
  };
  try {
    write();
  } catch (error) {
    if (error !== STOP) throw error;
  } finally {
    disk.beforeChange = undefined;
  }
  return changes >= n;
}

/** Like a killed process, it changes nothing more, not even to clear up. */
const killedAt = (n, write) =>
  fromChange(
    n,
    () => {
      throw STOP;
    },
    write,
  );

/** Calls `attempt` with 1, 2 and so on, until the write is over before that change. */
function atEveryChange(attempt) {
  let n = 1;
  while (attempt(n)) n++;
  expect(n).toBeGreaterThan(5);
}

function asAnotherProcess(write) {
  const { pid } = process;
  Object.defineProperty(process, 'pid', { value: process.ppid });
  try {
    write();
  } finally {
    Object.defineProperty(process, 'pid', { value: pid });
  }
}

describe.each([
  ['a new site', OWN],
  ['a site that replaces another', { ...OWN, ...withRecord(FIRST) }],
])('%s', (_, before) => {
  test.each([
    ['the same', SECOND],
    ['other', THIRD],
  ])('killed at any moment is followed by a whole one of %s models', (_, next) =>
    atEveryChange((n) => {
      const folder = folderWith(before);
      const killed = killedAt(n, () => writeSite(folder, SECOND));
      writeSite(folder, next);
      expect(contents(folder)).toEqual({ ...OWN, ...withRecord(next) });
      return killed;
    }),
  );

  test('survives a second kill while it clears up after the first', () =>
    atEveryChange((n) => {
      const folder = folderWith(before);
      killedAt(before === OWN ? 10 : 20, () => writeSite(folder, SECOND));
      expect(contents(folder)).not.toHaveProperty(['index.html']);
      const killed = killedAt(n, () => writeSite(folder, THIRD));
      writeSite(folder, FIRST);
      expect(contents(folder)).toEqual({ ...OWN, ...withRecord(FIRST) });
      return killed;
    }));

  test('lets a second run go first or refuses it, whenever that starts', () => {
    const refusals = new Set();
    atEveryChange((n) => {
      const folder = folderWith(before);
      function secondRun() {
        disk.beforeChange = undefined;
        try {
          asAnotherProcess(() => writeSite(folder, THIRD));
        } catch (error) {
          refusals.add(error.message.replace(folder, 'www'));
        }
      }
      const met = fromChange(n, secondRun, () => writeSite(folder, SECOND));
      expect(contents(folder)).toEqual({ ...OWN, ...withRecord(SECOND) });
      return met;
    });
    expect([...refusals]).toEqual([
      'another ownodds command is writing to www. Try again when it has finished',
    ]);
  });
});

test('a file that someone puts where a killed run had yet to write is still theirs', () => {
  const folder = folderWith({});
  killedAt(8, () => writeSite(folder, SECOND));
  expect(Object.keys(contents(folder)).join()).toContain('journal');
  writeFileSync(join(folder, 'index.html'), 'Our home page');
  expect(() => writeSite(folder, SECOND)).toThrow('would be lost');
  expect(contents(folder)).toEqual({ 'index.html': 'Our home page' });
});

test('a killed run holds nobody up once its process id has gone to another program', () => {
  const folder = folderWith({});
  asAnotherProcess(() => killedAt(4, () => writeSite(folder, FIRST)));
  utimesSync(join(folder, readdirSync(folder)[0]), 0, 0);
  writeSite(folder, SECOND);
  expect(contents(folder)).toEqual(withRecord(SECOND));
});

describe('a model', () => {
  const model = (text) => ({ 'check.json': text, 'weights.bin': text, 'report.json': text });
  const visible = (folder) =>
    Object.fromEntries(Object.entries(contents(folder)).filter(([name]) => !name.startsWith('.')));

  test('killed at any moment is the old one, the new one or without check.json, and never a mix', () =>
    atEveryChange((n) => {
      const folder = folderWith(model('old'));
      const killed = killedAt(n, () => writeTogether(folder, model('new')));
      const left = visible(folder);
      if ('check.json' in left) expect(left).toEqual(model(left['check.json']));
      writeTogether(folder, { 'other.json': 'later' });
      expect(contents(folder)).toEqual({ ...model(left['check.json'] ?? 'old'), 'other.json': 'later' });
      return killed;
    }));

  test('never lacks the one file that is being saved', () =>
    atEveryChange((n) => {
      const folder = folderWith(model('old'));
      const killed = killedAt(n, () => writeTogether(folder, { 'check.json': 'new' }));
      expect(visible(folder)).toEqual({ ...model('old'), 'check.json': expect.stringMatching(/old|new/) });
      return killed;
    }));
});
