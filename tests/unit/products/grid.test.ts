import { describe, expect, test } from 'vitest';
import { GridError, readGrid } from '../../../model-training/products/grid/read-grid';

/** Rows are parted by ` // ` or a line end, and cells by `|`. */
const rowsOf = (text) => text.split(/\n| \/\/ /).map((line) => line.split('|').map((cell) => cell.trim()));
const read = (text) => readGrid(rowsOf(text));
const gridOf = (text) => read(text).grid;
const scoresOf = (text) => gridOf(text).tiers.map(({ scores }) => scores);
const termsOf = (text) => gridOf(text).terms.map(({ from, to }) => [from, to]);
const listing = (heading, cells) => `${heading}|APR // ${cells.map((cell) => `${cell}|7%`).join(' // ')}`;
const transposed = (rows) => rows[0].map((_, column) => rows.map((cells) => cells[column] ?? ''));

const BOATS = `Harbor Savings boat loans
Rates as of March 3, 2027

Grade      |          | Gold  | Silver  | Bronze
FICO       |          | 725+  | 724-665 | below 665
Max LTV    |          | 110%  | 1       | 90
Term       | Min loan
Up to 48   |          | 6.1%  | 7.1%    | 9.1%*
49-96      | 15k      | 6.6%  | 7.6%    | N/A

*With automatic payments.`;

describe('layouts', () => {
  test('a column of notes is passed over, and listed', () => {
    const { grid, passedOver } = read('Score|APR|Notes // 700+|7%|With autopay // 640-699|9%|');
    expect([grid.rates, passedOver]).toEqual([[[9], [7]], ['C2: With autopay']]);
  });

  test('reads tiers across, with a title, limits both ways and a footnote', () => {
    expect(read(BOATS)).toEqual({
      grid: {
        tiers: [
          { name: 'Bronze', scores: [300, 664], limits: { maxLoanToValue: 90 } },
          { name: 'Silver', scores: [665, 724], limits: { maxLoanToValue: 100 } },
          { name: 'Gold', scores: [725, 850], limits: { maxLoanToValue: 110 } },
        ],
        terms: [
          { from: 1, to: 48, limits: {} },
          { from: 49, to: 96, limits: { minAmount: 15000 } },
        ],
        rates: [
          [9.1, null],
          [7.1, 7.6],
          [6.1, 6.6],
        ],
      },
      addresses: [
        ['E8', 'E9'],
        ['D8', 'D9'],
        ['C8', 'C9'],
      ],
      calledApr: false,
      effective: '2027-03-03',
      passedOver: [
        'A1: Harbor Savings boat loans',
        'A2: Rates as of March 3, 2027',
        'A11: *With automatic payments.',
      ],
    });
  });

  test('reads the same grid on its side', () => {
    expect(readGrid(transposed(rowsOf(BOATS).slice(3, 9))).grid).toEqual(gridOf(BOATS));
  });

  test.each([
    'Score|36 mo|60 mo // 700+|5%|6% // 640-699|7%|8%',
    '|36|60 // 700+|5|6 // 640-699|7|8',
    'Term (months)|700|640 // 36|5|7 // 60|6|8',
    'Score / Years|3|5 // 700+|5.0|6.0 // 640+|7.0|8.0',
    'New cars|700+|640-699 // Up to 36|5%|7% // 60|6%|8%',
    'Min score|700|640 // Max score|850|699 // 3 yr|5%|7% // 5 yr|6%|8%',
    'Min score|3 years|5 years // 700|5%|6% // 640|7%|8%',
    'Rates // Min score|3 years|5 years // 700|5%|6% // 640|7%|8%',
    'Credit score||Term in years // Min|Max|3|5 // 700|999|5%|6% // 640|699|7%|8%',
    'Term|Credit score|Credit score // Term|700+|640-699 // 36|5%|7% // 60|6%|8%',
    '|36 months|60 months // Score|APR|APR // 700+|5%|6% // 640-699|7%|8%',
    'Score|36-month APR|60-month APR //  // 700+|5%|6% //  // 640-699|7%|8%',
    'Score|Term|Rate // 700+|36|5% // 700+|60|6% // 640-699|36|7% // 640-699|60|8%',
    'Score|Term|Rate // 700+|36|5% // |60|6% // 640-699|36|7% // |60|8%',
    'Term|Min score|Rate // 36|700|5% // |640|7% // 60|700|6% // |640|8%',
    '|700+||640-699| // Term|36|60|36|60 // APR|5%|6%|7%|8%',
    'Min score|Min term|Max term|APR // 700|1|36|5% // 700|37|60|6% // 640|1|36|7% // 640|37|60|8%',
  ])('reads %s', (text) => {
    expect(gridOf(text)).toEqual({
      tiers: [
        { scores: [640, 699], limits: {} },
        { scores: [700, 850], limits: {} },
      ],
      terms: [
        { from: 1, to: 36, limits: {} },
        { from: 37, to: 60, limits: {} },
      ],
      rates: [
        [7, 8],
        [5, 6],
      ],
    });
  });

  test('in a long list, a limit goes by tier or by term, as its values do', () => {
    const { tiers, terms } = gridOf(`Score|Term|Max LTV|Min loan|APR
      700+|36|110%||5% // 700+|60|110%|9k|6% // 640+|36|90%||7% // 640+|60|90%|9k|8%`);
    expect(tiers.map(({ limits }) => limits)).toEqual([{ maxLoanToValue: 90 }, { maxLoanToValue: 110 }]);
    expect(terms.map(({ limits }) => limits)).toEqual([{}, { minAmount: 9000 }]);
  });

  test('a grid with no terms has one, and its limits go by tier', () => {
    expect(gridOf('Score|APR|Annual fee|Max term // Any, or none|18.5%|$29|60 mo')).toEqual({
      tiers: [{ scores: [300, 850], unscored: true, limits: { yearlyFee: 29, maxTerm: 60 } }],
      terms: [{ from: 1, to: 600, limits: {} }],
      rates: [[18.5]],
    });
  });

  test('a grid with no scores takes everyone, and a minimum score goes by term', () => {
    expect(gridOf('Product|Min score|Rate // 15-year fixed|620|5.875% // 30-year fixed|660|6,125')).toEqual({
      tiers: [{ scores: [300, 850], unscored: true, limits: {} }],
      terms: [
        { from: 1, to: 180, limits: { minScore: 620 } },
        { from: 181, to: 360, limits: { minScore: 660 } },
      ],
      rates: [[5.875, 6.125]],
    });
  });

  test.each([
    ['Score|APR // 700+|5%', true],
    ['Score|Rate // 700+|5% APR', true],
    ['Our APRs // Score|60 mo // 700+|5%', true],
    ['Effective Apr 1, 2027 // Score|Rate // 700+|5%', false],
    ['Score|Rate // 700+|5% // Fees raise the APR', false],
  ])('knows whether the prices are called APR in %s', (text, called) => {
    expect(read(text).calledApr).toBe(called);
  });

  test.each([
    ['Effective 02/03/2027', '2027-02-03'],
    ['Effective date:|2027-02-03', '2027-02-03'],
    ['Effective February 3|2027', '2027-02-03'],
    ['Rates as of 3 Feb 2027', '2027-02-03'],
    ['Effective 25/02/27', '2027-02-25'],
    ['Effective 02.03.2027', undefined],
    ['Effective 02/30/2027', undefined],
    ['Printed 02/03/2027', undefined],
    ['Effective 02/03/2027 // Prime as of 01/05/2027', undefined],
  ])('finds the date in %s', (title, date) => {
    expect(read(`${title} // Score|APR // 700+|5%`).effective).toBe(date);
  });
});

describe('scores', () => {
  test.each([
    ...['740 +', '740 and up', '740 or higher', '740 & above', '>=740', '≥ 740', 'over 739', '> 739', '740'],
    ...['740-850', '850–740', '740 to 900', '740 - 999', 'FICO 740+', '740+¹'],
  ])('reads %s as 740 to 850', (cell) => {
    expect(scoresOf(listing('Score', [cell]))).toEqual([[740, 850]]);
  });

  test.each(['599 or less', 'below 600', '<600', '≤599', 'Under 600', 'up to 599', '0-599', '599 and below'])(
    'reads %s as 300 to 599',
    (cell) => expect(scoresOf(listing('Score', [cell]))).toEqual([[300, 599]]),
  );

  test.each([
    ['A+ (740+)', { name: 'A+', scores: [740, 850] }],
    ['Tier 1: 720-850', { name: 'Tier 1', scores: [720, 850] }],
    ['Very good 700 to 749', { name: 'Very good', scores: [700, 749] }],
    ['720+ (Excellent)', { name: 'Excellent', scores: [720, 850] }],
    ['E - below 600', { name: 'E', scores: [300, 599] }],
    ['599 or less / no score', { scores: [300, 599], unscored: true }],
    ['No score', { unscored: true }],
    ['All', { scores: [300, 850] }],
  ])('reads the tier %s', (cell, tier) => {
    expect(gridOf(listing('Tier', [cell])).tiers).toEqual([{ ...tier, limits: {} }]);
  });

  test('minimums run up to the next, and people with no score come first', () => {
    expect(scoresOf(listing('Min score', ['720', '0', 'No score', '650']))).toEqual([
      undefined,
      [300, 649],
      [650, 719],
      [720, 850],
    ]);
  });
});

test.each([
  ['Term', ['Up to 36', '37-60', '61+'], '1-36 37-60 61-600'],
  ['Term', ['24-36', '48-60 mo.', 'over 5 years'], '24-36 37-60 61-600'],
  ['Term', ['1-3 years', '4 to 5 yrs'], '12-36 37-60'],
  ['Term', ['up to 60 months', 'up to 18 months', '2.5 years'], '1-18 19-30 31-60'],
  ['Term', ['180', '360'], '1-180 181-360'],
  ['Years', ['5', '10'], '1-60 61-120'],
  ['Term (months)', ['5', '10'], '1-5 6-10'],
])('reads terms under %s: %j', (heading, cells, expected) => {
  expect(termsOf(listing(heading, cells)).map((ends) => ends.join('-'))).toEqual(expected.split(' '));
});

test.each([
  ['Maximum loan-to-value', '1.2', { maxLoanToValue: 120 }],
  ['LTV', 'up to 95%', { maxLoanToValue: 95 }],
  ['Max DTI', '0.45', { maxDebtToIncome: 45 }],
  ['Max. PTI (%)', '15', { maxPaymentToIncome: 15 }],
  ['Min loan', '500', { minAmount: 500 }],
  ['Max amount', '$12,500', { maxAmount: 12500 }],
  ['Min income', '24k', { minIncome: 24000 }],
  ['Min monthly income', '$1,500', { minIncome: 18000 }],
  ['Min income', '$1,500/mo', { minIncome: 18000 }],
  ['Max term', '6 years', { maxTerm: 72 }],
  ['Min term (months)', '12', { minTerm: 12 }],
  ['Years since bankruptcy', '2', { monthsSinceBankruptcy: 24 }],
  ['Origination fee', '$75', { fee: 75 }],
  ['Origination fee', '0.015', { feePercent: 1.5 }],
  ['Origination fee (%)', '2', { feePercent: 2 }],
  ['Fee', '$50 + 1%', { fee: 50, feePercent: 1 }],
  ['Security deposit', '$300', { deposit: 300 }],
  ['Max LTV', 'N/A', {}],
  ['Annual fee', 'None', {}],
  ['Max amount', '', {}],
])('reads the limit %s of "%s"', (heading, cell, limits) => {
  expect(gridOf(`Score|${heading}|APR // 700+|${cell}|7%`).tiers[0].limits).toEqual(limits);
});

test.each([
  ['5.24%|5.24% APR|5.24%*', [5.24, 5.24, 5.24]],
  ['0.1349|0.009|0', [13.49, 0.9, 0]],
  ['0.9|5.9|9,9', [0.9, 5.9, 9.9]],
  ['0%|N/A|—', [0, null, null]],
  ['7|not offered|x', [7, null, null]],
])('reads the rates %s', (cells, rates) => {
  expect(gridOf(`Score|36|48|60 // 700+|${cells}`).rates).toEqual([rates]);
});

describe('errors name the cell', () => {
  const prices = (cells) => `Score|36 mo|60 mo // 700+|${cells}`;
  test.each([
    [listing('Score', ['700+', '640-689']), 'A2', 'no tier takes 690 to 699'],
    [listing('Score', ['700+', '640-700']), 'A2', 'overlaps "640-700" in A3'],
    [listing('Score', ['700+', '64-699']), 'A3', 'not a range of scores'],
    [listing('Score', ['700+', 'not 700+']), 'A3', 'not a range of scores'],
    [listing('Score', ['No score', '600+ or no score']), 'A3', 'Put them in one tier'],
    [listing('Score', ['700+', '']), 'A3', 'a blank is not a range of scores'],
    [listing('Tier', ['Gold', 'Silver']), 'A2', 'Add the scores of each tier'],
    ['Min score|Max score|APR // 750|700|5%', 'A2', 'above the highest score'],
    [listing('Term', ['15', '30']), 'A2', 'months or years'],
    [listing('Term', ['12-36', '36-60']), 'A3', 'overlaps'],
    [listing('Term', ['36', '5/1 ARM']), 'A3', 'not a term'],
    [prices('5%|'), 'C2', 'a blank is not a rate'],
    [prices('5%|call'), 'C2', 'not a rate'],
    [prices('5%|6% - 9%'), 'C2', 'not a rate'],
    [prices('5%|-6%'), 'C2', 'not a rate'],
    [prices('5%|6% // 640-699|TBD|TBD'), 'B3', 'not a rate'],
    [prices('5%|6% // 640-699'), 'B3', 'a blank is not a rate'],
    [prices('Prime + 2|Prime + 3'), 'C2', 'not a rate'],
    [prices('0.9|0.99'), 'B2', 'could be 0.9% or 90%'],
    [prices('0.059|6.9%'), 'B2', 'could be 0.059% or 5.9%'],
    [prices('0.059|0.069 // 640-699|7.9|0.089'), 'B3', 'among fractions'],
    [prices('5.14|524'), 'C2', 'not a likely rate'],
    [prices('5.14|524 // 640-699|7.9|8.9'), 'C2', 'not a likely rate'],
    [prices('0.0514%|6%'), 'B2', 'not a likely rate'],
    [prices('5%|6% // Autopay discount|0.25%|0.25%'), 'A3', 'a limit that is known'],
    [prices('5%|6% // Co-signer|no|yes'), 'A3', 'a limit that is known'],
    [prices('5%|6% // Max LTV: 120%'), 'A3', 'is a limit'],
    [prices('5%|6% // Max LTV|5|110'), 'B3', 'does not fit the heading "Max LTV" in A3'],
    [prices('5%|6% // Origination fee|2|2'), 'B3', '\\$75 or 1%'],
    [prices('5%|6% // Min income|2000|2000'), 'B3', 'month or the year'],
    [prices('5%|6% // Min loan|5|10'), 'B3', 'too small'],
    ['Score|36|48|60 // 700+|5%|6%|7% // Max DTI|45%', 'B3', 'own column or for all'],
    ['Score|APR|Intro period // 700+|15%|12 months', 'C1', 'a limit that is known'],
    ['Score|APR|Cash advance APR // 700+|15%|25%', 'C1', 'a limit that is known'],
    ['Score|36 mo|Max mileage // 700+|5%|100,000', 'C1', 'a limit that is known'],
    ['Vehicle age|700+|640-699 // 0-2 years|5%|6%', 'A1', 'a limit that is known'],
    ['Co-signer|no|yes // Score|700+|640-699 // 36 mo|5%|6%', 'A1', 'a limit that is known'],
    ['Score|APR // 700+|5%|needs a co-signer', 'C2', 'a limit that is known'],
    ['30-year fixed // Score|APR // 700+|5%', 'A1', 'no rates in line with it'],
    ['Min score|Term|APR // 740|up to 84|5% // 680|up to 72|7%', 'C3', 'no rate for 84 months'],
    [
      'Score|Term|Max LTV|APR // 700+|36|90%|5% // 700+|60|80%|6% // 640+|36|70%|7% // 640+|60|70%|8%',
      'C3',
      'one value for each tier',
    ],
    ['Term|Rate|APR // 15 years|5.5%|5.7%', 'C1', 'Keep the rate, and give any fees as limits'],
    ['Score|Term|APR // 700+|36|5% // 700+|60|6% // 640-699|36|7%', 'C4', 'no rate for 60 months'],
    ['Score|Term|APR // 700+|36|5% // 700+|36|6%', 'C3', 'same scores and term'],
    [`${prices('5%|6%')} //  // Used cars // ${prices('7%|8%')}`, 'A4', 'each product its own'],
    [`${prices('5%|6%')} //  // Score|72 mo|84 mo // 700+|7%|8%`, 'A4', 'each product its own'],
    ['Score|APR||Score|APR // 700+|5%||700+|6%', 'D1', 'each product its own'],
  ])('%s', (text, address, words) => {
    let error;
    try {
      read(text);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(GridError);
    expect(error.message).toMatch(new RegExp(`^cell ${address}: .*${words}`));
    expect(`${String.fromCharCode(65 + error.column)}${error.row + 1}`).toBe(address);
  });

  test.each(['', 'Just a title', 'Score|APR'])('"%s" has no rates', (text) => {
    expect(() => read(text)).toThrow('there are no rates here');
  });
});
