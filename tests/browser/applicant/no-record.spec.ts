import { run, toCsv } from '../../support/cli';
import { expect, printedChance, test } from '../../support/browser/fixtures';
import { staticHost } from '../../support/browser/host';
import { complete } from '../../support/browser/journey';

/** Few repaid of those with no debt ratio or no job on file. */
const ROWS = Array.from({ length: 900 }, (_, i) => {
  const row = { dti: i % 5 ? 10 + (i % 41) : '', job: i % 7 ? ['Office', 'Sales'][i % 2] : '' };
  const repaid = row.dti && row.job ? i % 11 > 0 : i % 3 === 0;
  return { id: i + 1, ...row, status: repaid ? 'repaid' : 'lost' };
});

test('a blank in the lender’s records is no choice beside "Not sure"', async ({ page, files }) => {
  const [loans, model] = [files.write('own.csv', toCsv(ROWS)), files.path('model')];
  const recipe = run('init', loans, '--outcome', 'status', '--good', 'repaid').stdout;
  expect(JSON.parse(recipe).questions.map((asked) => (asked.special ?? asked.options).at(-1).value)).toEqual([
    'blank',
    'blank',
  ]);
  run('train', files.write('recipe.json', recipe), loans, '--out', model);
  run('site', '--out', files.path('site'), model);
  const host = await staticHost({ root: files.path('site') });
  await page.goto(`${host.url}#/own`);

  await expect(page.locator('form label:has([type=radio], [name^=dti_])')).toHaveText([
    /^Not sure/,
    /^Office/,
    /^Sales/,
    /^Not sure/,
  ]);
  const answers = { dti: 30, job: null };
  expect(await complete(page, answers)).toBe(printedChance(model, { ...answers, job: 'Not sure' }));
  host.stop();
});
