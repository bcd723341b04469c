import { gzipSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { readGrid } from '../../../model-training/products/grid/read-grid';
import { gridRows, pastedRows } from '../../../model-training/products/grid/rows';
import { blobSource } from '../../../src/table/bytes/source';
import { openDocument, workbook } from '../../support/rows/workbooks';

const rowsOf = (content, options = {}) =>
  gridRows(blobSource('boats', new Blob([content])), { notice() {}, ...options });

const ROWS = [
  ['Score', '3 years', '5 years'],
  ['700+', '6,5', '7,5'],
];
const TABBED = 'Score\t3 years\t5 years\r\n700+\t6,5\t7,5\r\n';

test.each([
  ['semicolons', 'Score;3 years;5 years\n700+;6,5;7,5'],
  ['quotes', '\ufeffScore,3 years,5 years\r700+, "6,5", "7,5"\r'],
  ['a declared separator', 'sep=|\nScore|3 years|5 years\n700+|6,5|7,5\n'],
  ['UTF-16', Buffer.from(`\ufeff${TABBED}`, 'utf16le')],
  ['gzip', gzipSync(strToU8(TABBED))],
  ['.xlsx', workbook({ Boats: ROWS })],
  ['.ods', openDocument(ROWS)],
])('reads a file saved with %s', async (_, content) => {
  expect(await rowsOf(content)).toEqual(ROWS);
});

test.each([
  ['a spreadsheet', TABBED],
  ['Markdown', '| Score | 3 years | 5 years |\n|:--|--:|--:|\n| 700+ | 6,5 | 7,5 |\n'],
  ['a PDF', 'Score   3 years   5 years\n700+    6,5       7,5'],
])('reads text pasted from %s', (_, text) => {
  expect(pastedRows(text)).toEqual(ROWS);
});

test('titles and blank rows keep the addresses of the spreadsheet', async () => {
  const rows = [[], ['', 'Boats'], [], ['', 'Score', 'APR'], ['', '700+', '6%']];
  for (const content of [workbook({ Boats: rows }), rows.join('\n')])
    expect(readGrid(await rowsOf(content)).addresses).toEqual([['C5']]);
});

test('a limit that is merged across the tiers holds for each', async () => {
  const rows = [
    ['Term', '700+', '640-699'],
    ['60 mo', '6%', '8%'],
    ['Max DTI', '45%'],
  ];
  const { tiers } = readGrid(await rowsOf(workbook({ Boats: rows }, { merged: 'B3:C3' }))).grid;
  expect(tiers.map(({ limits }) => limits.maxDebtToIncome)).toEqual([45, 45]);
});

test('reads the sheet that is asked for, and says when it chose one itself', async () => {
  const book = workbook({ Boats: ROWS, Cars: [['Cars']] });
  const notices = [];
  expect(await rowsOf(book, { sheet: 'cars' })).toEqual([['Cars']]);
  expect(await rowsOf(book, { notice: (text) => notices.push(text) })).toEqual(ROWS);
  expect(notices).toEqual([expect.stringContaining('boats: read the sheet "Boats", and not "Cars"')]);
});

test.each([
  'Score,APR\n700+,9,9\n',
  'Score,APR,\n700+,9,9\n',
  'Score,3 years,5 years\n700+,9,9,10,4\n',
  'Score,APR,Annual fee\n700+,9,9,\n',
  'Score,APR,Annual fee\n700+,9,9\n640-699,12,9,25\n',
  'Term,Min loan,700+\n60 mo,$12,000,6%\n',
])('a comma inside a number is never taken for a separator in %j', (text) => {
  expect(() => readGrid(pastedRows(text))).toThrow(/^cell .*Put quotes around numbers that have commas/);
});

test.each([
  ['too many rows', '700+,5%\n'.repeat(3000), 'boats: this has over 500 rows'],
  ['too much text', 'x'.repeat(2e6), 'boats: this has over a million characters'],
  ['an open quote', 'Score,APR\n700+,"5%\n', 'boats: line 2: a quote is never closed'],
  ['single spaces', 'Score 36 mo 60 mo\n700+ 5% 6%', 'boats: spaces do not show'],
  ['a PDF', '%PDF-1.7', 'boats: this is a PDF'],
])('refuses %s', async (_, content, message) => {
  await expect(rowsOf(content)).rejects.toThrow(message);
});
