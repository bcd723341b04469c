import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { GridError, readGrid } from '../../../model-training/products/grid/read-grid';
import { gridRows } from '../../../model-training/products/grid/rows';
import { blobSource } from '../../../src/table/bytes/source';
import { workbook } from '../../support/rows/workbooks';

const NAMES = [
  ['D', 'C', 'B', 'A', 'A+'],
  ['Tier 5', 'Tier 4', 'Tier 3', 'Tier 2', 'Tier 1'],
  ['Poor', 'Fair', 'Good', 'Very good', 'Excellent'],
];
const dollars = (amount) => [`$${amount.toLocaleString('en-US')}`, amount, `${amount / 1000}k`];
const percents = (percent) => [`${percent}%`, percent, percent / 100];
/** Each limit's headings, values and spellings. */
const TIER_LIMITS = {
  maxLoanToValue: [['Max LTV', 'Maximum loan-to-value'], [80, 100, 125], percents],
  maxDebtToIncome: [['Max DTI', 'DTI (max)'], [36, 43, 50], percents],
  maxAmount: [['Max amount', 'Maximum loan'], [7500, 40000], dollars],
  maxTerm: [['Max term'], [48, 72], (months) => [months, `${months} mo`, `${months / 12} years`]],
};
const TERM_LIMITS = {
  minAmount: [['Min loan', 'Minimum amount'], [500, 12000], dollars],
  feePercent: [['Origination fee'], [1, 2.5], (percent) => [`${percent}%`]],
};
const RATE_SPELLINGS = [
  (rate) => `${rate}%`,
  (rate) => `${rate.toFixed(3)} % APR`,
  (rate) => rate,
  (rate) => String(rate).replace('.', ','),
  (rate) => Number((rate / 100).toFixed(6)),
];

const transposed = (rows) => rows[0].map((_, column) => rows.map((cells) => cells[column]));
const blanks = (count) => Array(count).fill('');

/** Random choices that fast-check can shrink and replay. */
function chooser(generate) {
  const number = (min, max) => generate(fc.integer, { min, max });
  const one = (...options) => options[number(0, options.length - 1)];
  const some = (options) => options.filter(() => one(false, true));
  return { number, one, some };
}

function randomGrid({ number, one, some }) {
  const lows = [...some([300, 580, 620, 660]), 720];
  const names = one([], ...NAMES);
  const tiers = lows.map((low, at) => ({
    ...(names[at] && { name: names[at] }),
    scores: [low, (lows[at + 1] ?? 851) - 1],
    limits: {},
  }));
  const highs = [...some([12, 24, 36]), 60, ...some([84, 180])];
  const terms = highs.map((to, at) => ({ from: (highs[at - 1] ?? 0) + 1, to, limits: {} }));
  const rates = tiers.map(() => terms.map(() => one(number(100, 2999) / 100, number(2, 20), null, 0)));
  rates[0][0] = 12.5;
  return { tiers, terms, rates };
}

/** A field is a heading, then a cell for each tier or term. This also sets the limits that it writes. */
function limitFields(owners, limits, { one, some }) {
  return some(Object.entries(limits)).map(([name, [headings, values, spellings]]) => {
    const cells = owners.map((owner, at) => {
      const value = one(...values, undefined);
      if (value === undefined) return at === 1 ? 'none' : one('', 'N/A');
      owner.limits[name] = value;
      return one(...spellings(value));
    });
    return [one(...headings), ...cells];
  });
}

function scoreRange([low, high], { one }) {
  if (high === 850) return one(`${low}+`, `${low} and up`, `≥ ${low}`, `over ${low - 1}`, `${low}-900`);
  if (low === 300) return one(`${high} or less`, `below ${high + 1}`, `<${high + 1}`, `0-${high}`);
  return one(`${low}-${high}`, `${high} – ${low}`, `${low} to ${high}`);
}

function tierFields(tiers, choose) {
  const field = (heading, cell) => [heading, ...tiers.map(cell)];
  const range = ({ scores }) => scoreRange(scores, choose);
  const minimums = field('Min score', ({ scores }) => scores[0]);
  const scores = choose.one(
    [field(choose.one('Credit score', 'FICO'), range)],
    [minimums, field('Max score', ({ scores }) => scores[1])],
    [field('Score', ({ scores }) => `${scores[0]}+`)],
    ...(tiers.length > 1 ? [[minimums]] : []),
  );
  if (!tiers[0].name) return scores;
  const together = field('Tier', (tier) =>
    choose.one(`${tier.name} (${range(tier)})`, `${tier.name}: ${range(tier)}`),
  );
  return choose.one([field(choose.one('Tier', 'Grade'), ({ name }) => name), ...scores], [together]);
}

function termField(terms, { one }) {
  const [heading, cell] = one(
    ['Term', ({ from, to }) => (from === 1 ? `Up to ${to}` : `${from}-${to}`)],
    ['Loan term', ({ to }) => one(`${to} mo.`, `${to} months`, `${to / 12} yr`, `${to / 12}-year fixed`)],
    ['Term (months)', ({ to }) => to],
    ['Years', ({ to }) => to / 12],
  );
  return [heading, ...terms.map(cell)];
}

/** The headings of the rows above the prices share a column, and those of the columns beside them share a row. */
function crossed(above, beside, prices) {
  const top = above.map(([heading, ...cells]) => [heading, ...blanks(beside.length - 1), ...cells]);
  const [headings, ...sides] = transposed(beside);
  return [
    ...top,
    [...headings, ...blanks(prices[0].length)],
    ...sides.map((cells, at) => [...cells, ...prices[at]]),
  ];
}

function longList(byTier, byTerm, prices) {
  const [tierHeadings, ...tiers] = transposed(byTier);
  const [termHeadings, ...terms] = transposed(byTerm);
  const rows = tiers.flatMap((tier, i) => terms.map((term, j) => [...tier, ...term, prices[i][j]]));
  return [[...tierHeadings, ...termHeadings, 'APR'], ...rows];
}

function written(grid, choose) {
  const { one, some, number } = choose;
  const ordered = one(
    (items) => items,
    (items) => items.toReversed(),
  );
  const tiers = ordered(grid.tiers);
  // With one tier or one term, a long list does not show which of them a limit goes by.
  const listed = tiers.length > 1 && grid.terms.length > 1 && one(false, false, true);
  const byTier = [...tierFields(tiers, choose), ...limitFields(tiers, TIER_LIMITS, choose)];
  const byTerm = [
    termField(grid.terms, choose),
    ...(listed ? [] : limitFields(grid.terms, TERM_LIMITS, choose)),
  ];
  const spelling = one(...RATE_SPELLINGS);
  const price = (rate) => (rate === null ? one('N/A', '—', 'not offered') : spelling(rate));
  const prices = ordered(grid.rates).map((rates) => rates.map(price));

  const table = listed
    ? longList(byTier, byTerm, prices)
    : one(crossed(byTerm, byTier, prices), crossed(byTier, byTerm, transposed(prices)));
  const turned = listed ? table : one(table, transposed(table));
  const margin = blanks(number(0, 2));
  return [
    ...some([['Harbor Savings, boat loans'], ['Effective March 3, 2027'], []]),
    ...turned.map((cells) => [...margin, ...cells]),
    ...some([[], ['*Rates may change; ask us, or call 555-0100.']]),
  ];
}

function saved(rows, { one }) {
  const delimiter = one(',', ';', '\t', '|', undefined);
  return delimiter
    ? Papa.unparse(rows, { delimiter, newline: one('\n', '\r\n') })
    : workbook({ Rates: rows });
}

test('a grid reads back the same, however it is laid out, spelled and saved', async () => {
  const readsBack = fc.asyncProperty(fc.gen(), fc.context(), async (generate, context) => {
    const choose = chooser(generate);
    const grid = randomGrid(choose);
    const rows = written(grid, choose);
    context.log(Papa.unparse(rows));
    const source = blobSource('grid', new Blob([saved(rows, choose)]));
    expect(readGrid(await gridRows(source, { notice() {} })).grid).toEqual(grid);
  });
  await fc.assert(readsBack, { seed: 33, numRuns: 400 });
});

test('a cell that is spoiled or lost gives a grid or a clear error, never a crash', () => {
  const survives = fc.property(fc.gen(), (generate) => {
    const choose = chooser(generate);
    const rows = written(randomGrid(choose), choose).map((cells) => cells.map(String));
    for (let left = choose.number(1, 3); left > 0; left--) {
      const cells = choose.one(...rows);
      cells[choose.number(0, cells.length)] = choose.one('', 'call', '700', '5%', ...rows.flat());
    }
    try {
      const { tiers, terms, rates } = readGrid(rows).grid;
      expect(rates.map(({ length }) => length)).toEqual(tiers.map(() => terms.length));
    } catch (error) {
      if (!(error instanceof GridError)) throw error;
    }
  });
  fc.assert(survives, { seed: 33, numRuns: 300 });
});
