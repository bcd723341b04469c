import { gzipSync, strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { APPLICANTS } from '../../support/rows/applicants';
import { toCsv } from '../../support/cli';
import { marketplaceLoans } from '../../support/rows/generated';
import { scorerFor } from '../../support/models';
import { scoreText } from '../../support/tables';
import { workbook } from '../../support/rows/workbooks';

const scorer = await scorerFor('personal-loan');
const base = APPLICANTS['personal-loan'];
const ROWS = [
  { name: 'Café Müller €', ...base, annual_income: 52_000.5, employment_years: 2.5 },
  {
    name: 'One, "two"\nthree',
    ...base,
    annual_income: 1_234_567,
    loan_amount: 9_250,
    housing: 'own',
    past_default: 'yes',
  },
  { name: 'Total Removals', ...base, employment_years: '', past_default: '', purpose: 'debt_consolidation' },
];
const CLEAN = toCsv(ROWS);
const saved = (rows, options) => Papa.unparse(rows, { newline: '\n', ...options });
const withCells = (change) =>
  ROWS.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, cell]) => [key, key === 'name' ? cell : change(cell, key)]),
    ),
  );
const amounts = (write) => withCells((cell, key) => (/income|amount/.test(key) ? write(cell) : cell));
const numbersIn = (locale) =>
  withCells((cell) => (typeof cell === 'number' ? cell.toLocaleString(locale) : cell));
const yesNo = (yes, no) => saved(withCells((cell) => ({ yes, no })[cell] ?? cell));
const withHeader = (change) => CLEAN.replace(/.*/, (header) => header.split(',').map(change).join(','));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const results = ({ rows }) =>
  rows.map((row) =>
    Object.entries(row)
      .filter(([key]) => /^(name|approval|probability|effect_|reason_|problem)/i.test(key))
      .map(([, cell]) => cell),
  );
const expected = results(await scoreText(scorer, CLEAN));

test('the clean file scores every row', () =>
  expect(expected.map((row) => Number(row[1]) > 0)).toEqual([true, true, true]));

test.each(
  Object.entries({
    'UTF-8 with a BOM and quoted names': `\ufeff${saved(ROWS, { quotes: true })}`,
    'UTF-16 little-endian': utf16(`\ufeff${CLEAN}`),
    'UTF-16 big-endian': utf16(`\ufeff${CLEAN}`).swap16(),
    'UTF-16 without a BOM': utf16(CLEAN),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    semicolons: saved(ROWS, { delimiter: ';' }),
    tabs: saved(ROWS, { delimiter: '\t' }),
    pipes: saved(ROWS, { delimiter: '|' }),
    'a sep= line': `sep=;\n${saved(ROWS, { delimiter: ';' })}`,
    'a space after each comma': saved(ROWS, { delimiter: ', ' }).replace('One, "two"', 'x'),
    'decimal commas and thousands points': saved(numbersIn('de-DE'), { delimiter: ';' }),
    'thousands commas': saved(numbersIn('en-US')),
    'thousands spaces': saved(numbersIn('fr-FR'), { delimiter: ';' }),
    'Indian groups': saved(numbersIn('en-IN')),
    'Swiss apostrophes': saved(numbersIn('de-CH')),
    'dollar signs': saved(amounts((cell) => `$${cell.toLocaleString('en-US')}`)),
    'euro signs': saved(
      amounts((cell) => cell.toLocaleString('de-DE', { style: 'currency', currency: 'EUR' })),
      { delimiter: ';' },
    ),
    exponents: saved(amounts((cell) => cell.toExponential())),
    'CRLF line ends': CLEAN.replaceAll('\n', '\r\n'),
    'CR line ends': CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': CLEAN.split('\n').reduce((text, line, i) => text + ['\r\n', '\n', '\r'][i % 3] + line),
    'headers in capitals with spaces': withHeader((name) => ` ${name.toUpperCase().replaceAll('_', ' ')} `),
    'categories in capitals with spaces': saved(withCells((cell) => ` ${String(cell).toUpperCase()} `)),
    'Y and N': yesNo('Y', 'N'),
    'true and false': yesNo('TRUE', 'false'),
    '1 and 0': yesNo('1', '0.0'),
    'NA for blank': saved(withCells((cell) => (cell === '' ? 'NA' : cell))),
    'n/a for blank': saved(withCells((cell) => (cell === '' ? 'n/a' : cell))),
    'reordered and extra columns': saved(
      ROWS.map((row) => ({ extra: 1, ...Object.fromEntries(Object.entries(row).reverse()) })),
    ),
    'a title above the header': `Applicants, March\nExported,2024-03-01\n\n${CLEAN}`,
    'empty rows': `${CLEAN.replace('\n', '\n\n  \n')},,,,,,,,\n\n`,
    'totals below': `${CLEAN}Total,,1326567.5,35250,,,,,\nTotal amount funded: 35250\n`,
    'a trailing separator': `${saved(ROWS.map((row) => ({ ...row, '': '' })))}`,
    spaces: saved(ROWS, { delimiter: ' ' }),
    'a workbook': workbook({ Applicants: [Object.keys(ROWS[0]), ...ROWS.map(Object.values)] }),
    gzip: gzipSync(strToU8(CLEAN)),
    'a zip with macOS clutter': zipSync({
      '__MACOSX/._a.csv': strToU8('\0\x05junk'),
      '.DS_Store': strToU8('\0'),
      'folder/a.csv': strToU8(CLEAN),
    }),
    'gzip inside a zip': zipSync({ 'a.csv.gz': gzipSync(strToU8(CLEAN)), 'README.txt': strToU8('Hello') }),
  }),
)('%s reads like the clean file', async (_, content) => {
  expect(results(await scoreText(scorer, content))).toEqual(expected);
});

describe('in the Lending Club layout', async () => {
  const marketplace = await scorerFor('marketplace-loan');
  const rows = Array.from({ length: 20 }, marketplaceLoans(2));
  const approvals = async (changed, options) =>
    (await scoreText(marketplace, toCsv(changed), options)).rows.map((row) => row.approval || row.problem);
  const clean = await approvals(rows);
  const dated = (write, list = rows) =>
    list.map((row) => {
      const [issue_d, earliest_cr_line] = [row.issue_d, row.earliest_cr_line]
        .map((text) => new Date(`1 ${text} UTC`))
        .map((date) => write(date.getUTCFullYear(), date.getUTCMonth() + 1, date));
      return { ...row, issue_d, earliest_cr_line };
    });

  test.each(
    Object.entries({
      '2015-12-01': (_, __, date) => date.toISOString().slice(0, 10),
      '2015-12-01T00:00:00.000Z': (_, __, date) => date.toISOString(),
      '2015-12': (year, month) => `${year}-${month}`,
      '12/2015': (year, month) => `${month}/${year}`,
      '12/1/2015': (year, month) => `${month}/1/${year}`,
      '01/12/2015': (year, month) => `01/${month}/${year}`,
      '15/12/2015': (year, month) => `15/${month}/${year}`,
      '01.12.2015': (year, month) => `01.${month}.${year}`,
      'Dec-15': (_, __, date) =>
        date.toLocaleString('en-US', { month: 'short', year: '2-digit', timeZone: 'UTC' }).replace(' ', '-'),
      'December 1, 2015': (_, __, date) =>
        date.toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' }),
      'a spreadsheet’s day number': (_, __, date) => date / 86_400_000 + 25_569,
    }),
  )('dates like %s read the same', async (_, write) => expect(await approvals(dated(write))).toEqual(clean));

  test('percent signs read the same', async () => {
    expect(
      await approvals(rows.map((row) => ({ ...row, revol_util: `${row.revol_util}%`, dti: `${row.dti} %` }))),
    ).toEqual(clean);
    expect(clean.every((approval) => Number(approval) > 0)).toBe(true);
  });

  test('a date that could go either way is refused until the order is given', async () => {
    const either = dated((year, month) => `${month === 3 ? 4 : 3}/${month}/${year}`, rows.slice(0, 1));
    expect((await approvals(either))[0]).toMatch(/issue_d: .* is ambiguous.*--dates/);
    expect(await approvals(either, { dates: 'dmy' })).toEqual([clean[0]]);
  });
});

describe('what cannot be read is said', () => {
  test.each([
    [',', '1,234', 'point'],
    [';', '1,234', 'point'],
    [';', '1.234', 'comma'],
    [',', '1.234', 'comma'],
  ])('with "%s" between cells, a lone %s is ambiguous until settled', async (delimiter, amount, decimal) => {
    const file = saved([{ ...base, loan_amount: amount }], { delimiter });
    const { rows, summary } = await scoreText(scorer, file);
    expect(rows[0].approval).toBe('');
    expect(summary.problems).toEqual([
      { line: 2, problem: expect.stringMatching(/loan_amount: .* is ambiguous.*--decimal/) },
    ]);
    const [settled, plain] = await Promise.all([
      scoreText(scorer, file, { decimal }),
      scoreText(scorer, toCsv([{ ...base, loan_amount: 1234 }])),
    ]);
    expect(settled.rows[0].approval).toBe(plain.rows[0].approval);
  });

  test.each([
    ['an unclosed quote', `${CLEAN}"Oops,yes,1\n${CLEAN}`, /line 6: a quote is never closed/],
    ['an unclosed quote at the end', `${CLEAN}"Oops,yes,1\n`, /line 6: a quote is never closed/],
    [
      'a missing column',
      CLEAN.replace('loan_amount', 'wanted'),
      /missing column loan_amount \(“How much.+”\)\. Add it/,
    ],
    ['a repeated column', CLEAN.replace('name', 'housing'), /"housing" appears twice/],
    ['an empty file', '', /the file is empty/],
    [
      'a picture',
      Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0, 0, 1, 2, 3, 0, 0, 0),
      /not a text file/,
    ],
    ['a cut-off gzip', gzipSync(strToU8(CLEAN)).subarray(0, 90), /damaged or cut short/],
    ['a cut-off zip', zipSync({ 'a.csv': strToU8(CLEAN) }).subarray(0, 120), /damaged or cut short/],
    [
      'a zip with one changed byte',
      zipSync({ 'a.csv': strToU8(CLEAN) }, { level: 0 }).map((byte, i) => (i === 200 ? byte ^ 1 : byte)),
      /damaged/,
    ],
    [
      'two tables in a zip',
      zipSync({ 'a.csv': strToU8(CLEAN), 'b.csv': strToU8(CLEAN) }),
      /several files \(a\.csv, b\.csv\)/,
    ],
  ])('%s', (_, content, message) => expect(scoreText(scorer, content)).rejects.toThrow(message));

  test('lines passed over are named', async () => {
    const { notices } = await scoreText(scorer, `Applicants\n${CLEAN}Total,,5\n`);
    expect(notices).toEqual([
      'file.csv: passed over line 1: text above the header',
      'file.csv: passed over line 7: totals',
    ]);
  });
});
