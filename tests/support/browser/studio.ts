import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fromCsv, run } from '../cli';
import { staticHost } from './host';
import { complete } from './journey';

export const VAN_MARKS = { repaid: 'Good', 'written off': 'Bad' };

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const heading = (page, name) => page.getByRole('heading', { name, exact: true });

export const stepLink = (page, name) => button(page.getByRole('navigation', { name: 'Steps' }), name);

export const rowOf = (page, column) => page.locator('.column-row', { has: heading(page, column) });

export async function chooseFile(page, path) {
  await page.setInputFiles('#file', path);
  await heading(page, path.split(/[\\/]/).at(-1)).waitFor();
}

export async function markOutcome(page, column, marks) {
  await button(page, 'Continue').click();
  await page.getByLabel('Outcome column').selectOption(column);
  for (const [value, mark] of Object.entries(marks))
    await page.getByRole('radiogroup', { name: value, exact: true }).getByLabel(mark).check();
  await page.getByRole('radio', { name: 'Repayment' }).check();
}

export async function review(page) {
  await button(page, 'Continue').click();
  await heading(page, 'Review the columns').waitFor();
}

export async function confirmAll(page) {
  for (const box of await page.getByLabel('I confirm').all()) await box.check();
}

export async function confirmGuesses(page) {
  for (const box of await page.getByLabel('This is right').all()) await box.check();
}

export const keepRecipe = (page) => page.getByLabel('Keep the recipe from').check();

export async function train(page) {
  await button(page, 'Train the model').click();
  await heading(page, 'Your model').waitFor({ timeout: 150_000 });
}

/** The cells of one row of the figures: the new one, or the old and the new. */
export const figures = (page, name) =>
  page
    .locator('.figures tr', { has: page.getByRole('rowheader', { name, exact: true }) })
    .locator('.figure')
    .allTextContents();

export async function download(page, name, path) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  await file.saveAs(path);
  return path;
}

export function unzip(zip, folder) {
  for (const [name, content] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Downloads all three, and unpacks the zips. */
export async function takeAway(page, files) {
  await stepLink(page, 'Take it away').click();
  const unpacked = async (what) =>
    unzip(await download(page, `Download the ${what}`, files.path(`${what}.zip`)), files.path(what));
  return {
    recipe: await download(page, 'Download the recipe', files.path('studio-recipe.json')),
    model: await unpacked('model folder'),
    site: await unpacked('site'),
  };
}

/** The largest difference between two models' figures for any row of `csv`. */
export function largestGap(model, other, csv) {
  const [ours, theirs] = [model, other].map((folder) => fromCsv(run('score', folder, csv).stdout));
  const gaps = ours.flatMap((row, i) =>
    ['probability', 'approval'].map((name) => Math.abs(parseFloat(row[name]) - parseFloat(theirs[i][name]))),
  );
  return gaps.reduce((largest, gap) => Math.max(largest, gap));
}

/** Hosts an exported site, visits it once, stops the host and completes the check. Returns the chance shown. */
export async function completeOffline(page, root, answers) {
  const host = await staticHost({ root, base: '/our/check/' });
  try {
    await page.goto(host.url);
    await page.getByText('Ready to work offline').waitFor();
  } finally {
    host.stop();
  }
  await page.reload();
  await page.getByRole('link', { name: 'For lenders and analysts' }).click();
  await page.getByRole('link', { name: 'About this model' }).waitFor();
  await expect(page.locator('a[href^="studio"]')).toHaveCount(0);
  await page.goBack();
  await page.getByRole('link', { name: 'Check my chance' }).click();
  return complete(page, answers);
}
