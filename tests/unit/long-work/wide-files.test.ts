import { afterEach, describe, expect, test, vi } from 'vitest';
import { readRecipe } from '../../../model-training/declare/recipe';
import { initRecipe } from '../../../model-training/draft/init';
import { loadDataset } from '../../../model-training/learn/clean/load';
import { upTo } from '../../../model-training/learn/dataset/dataset';
import { seeded } from '../../../model-training/learn/dataset/random';
import { placeKnots } from '../../../model-training/learn/fit/axis';
import { buildBlocks } from '../../../model-training/learn/fit/design/blocks';
import { buildDesign } from '../../../model-training/learn/fit/design/design';
import { fit, fitPlain } from '../../../model-training/learn/fit/fit';
import { coldStart, solve } from '../../../model-training/learn/fit/solve/solve';
import { INTERCEPT, mainTerm, pairTerm } from '../../../model-training/learn/fit/terms';
import { toCsv } from '../../support/cli';
import { wideRows } from '../../support/rows/wide';
import { QUIET, sourceOf } from '../../support/tables';

afterEach(() => vi.restoreAllMocks());

const REQUEST = { outcome: 'status', good: ['repaid'], kind: 'repayment', currency: 'USD', allColumns: true };

const fileOf = (shape) => sourceOf(toCsv(wideRows(shape)));

function examplesOf(shape) {
  const rows = wideRows(shape);
  const names = Object.keys(rows[0]).slice(0, -1);
  return {
    // Every third direction is wrong, so that bounds hold.
    features: names.map((id, i) => ({ id, direction: ['up', 'none', 'down'][i % 3], options: [] })),
    columns: names.map((name) => Float64Array.from(rows, (row) => row[name])),
    good: Uint8Array.from(rows, ({ status }) => Number(status === 'repaid')),
    person: upTo(rows.length),
  };
}

describe('a wide model', () => {
  const examples = examplesOf({ columns: 70, rows: 2500, together: (values) => values[1] * values[61] });
  const rows = upTo(2500);

  test.each([
    ['equal rows', undefined],
    ['weighted rows', Float64Array.from(rows, (row) => 0.25 + (row % 4) / 2)],
  ])('gets by blocks the weights that one solve gives, on %s', (_, weight) => {
    const weighted = { ...examples, weight };
    const axes = placeKnots(weighted, rows);
    const terms = [INTERCEPT, ...axes.map(({ fine }) => mainTerm(fine)), pairTerm(axes[0], axes[2])];
    const blocks = buildBlocks(terms, weighted, rows);
    const [byBlocks, atOnce] = [blocks, [buildDesign(terms, weighted, rows)]].map((design) => [
      ...solve(design, rows.subarray(500), 3, coldStart(design), 1e-9),
    ]);
    expect(blocks.length).toBeGreaterThan(10);
    expect(byBlocks).toEqual(atOnce.map((value) => expect.closeTo(value, 3)));
    expect(byBlocks.filter((value) => value === 0).length).toBeGreaterThan(20);
  });

  test('comes out the same each time', () => {
    expect(fitPlain(examples, rows).weights).toEqual(fitPlain(examples, rows).weights);
  });

  test('finds a pair of far-apart columns', () => {
    const pairs = fit(examples, rows, seeded(1)).terms.filter(({ axes }) => axes.length === 2);
    expect(pairs[0].axes.map(({ feature }) => feature)).toEqual([1, 61]);
  });
});

describe.each([
  [
    { columns: 45, options: 190, rows: 4000 },
    /too many options: .* limit of 5,000\. The most are in measure.q/i,
  ],
  [{ columns: 501, rows: 150 }, /too many columns: 501 would be scored, over the limit of 500/],
])('a file of %o', (shape, cause) => {
  const file = fileOf(shape);

  test('is refused by init, which says how to score less', async () => {
    const drafting = initRecipe(file, REQUEST, QUIET);
    await expect(drafting).rejects.toThrow(cause);
    await expect(drafting).rejects.toThrow(/--exclude.*without --all-columns/);
  });

  test('is refused by train before a row is read', async () => {
    const { check, training } = readRecipe(
      await initRecipe(fileOf({ ...shape, columns: 1 }), REQUEST, QUIET),
    );
    const wide = { training, check: { ...check, features: Array(shape.columns).fill(check.features[0]) } };
    await expect(loadDataset(wide, [], QUIET)).rejects.toThrow(cause);
  });
});

describe('progress', () => {
  async function newsOfInit(msPerLook) {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => {
      now += msPerLook;
      return now;
    });
    const progress = vi.fn();
    await initRecipe(fileOf({ columns: 3, rows: 300 }), REQUEST, { ...QUIET, progress });
    return progress.mock.calls;
  }

  test('a slow init tells each step, with its share where that is known', async () => {
    expect(await newsOfInit(2000)).toEqual(
      expect.arrayContaining([
        ['Read 300 rows', undefined],
        ['Counting each column’s values: 3 of 4', 2 / 4],
        ['Finding each column’s type: 2 of 3', 1 / 3],
        ['Looking for leaks: 3 of 3', 2 / 3],
        ['Finding each column’s direction: 1 of 3', 0],
      ]),
    );
  });

  test('a quick one only names its file', async () => {
    expect(await newsOfInit(1)).toEqual([['Reading file.csv']]);
  });
});
