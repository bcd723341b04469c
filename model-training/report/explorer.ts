import { mean } from '../../src/core/maths';
import { SMALLEST_GROUP, type Box, type Distribution, type Report } from '../../src/core/report';
import { binOf, pick, quantile, sortedFinite, where, type Dataset } from '../dataset';
import { correlation, ranksOf } from '../evaluate/correlation';
import { groupsOf, mergedBins, peopleIn } from './groups';
import { rateEstimate } from './intervals';

const HISTOGRAM_BINS = 16;

export function explorerOf(dataset: Dataset): Report['explorer'] {
  const { income, good } = dataset;
  function averageIncome(rows: Int32Array): number | null {
    const known = income && where(rows, (row) => !Number.isNaN(income[row]));
    return known && peopleIn(dataset, known) >= SMALLEST_GROUP ? mean(pick(income, known)) : null;
  }
  return dataset.breakdowns
    .map((breakdown) => ({
      label: breakdown.label,
      groups: groupsOf(dataset, breakdown).map(({ name, rows, people }) => ({
        name,
        rows: rows.length,
        people,
        averageIncome: averageIncome(rows),
        goodRate: rateEstimate(mean(pick(good, rows)), people),
      })),
    }))
    .filter(({ groups }) => groups.length > 1);
}

/** The next of 1, 2, 5, 10, 20… at or above `value`. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([1, 2, 5].find((step) => step * power >= value) ?? 10)).toPrecision(1));
}

function histogramEdges(sorted: Float64Array): number[] {
  const [low, high] = [quantile(sorted, 0.01), quantile(sorted, 0.99)];
  const width = Math.max(
    high > low ? roundUp((high - low) / HISTOGRAM_BINS) : 1,
    sorted.every(Number.isInteger) ? 1 : 0,
  );
  const first = Math.floor(low / width) + 1;
  return Array.from({ length: Math.floor(high / width) - first + 1 }, (_, i) =>
    Number(((first + i) * width).toPrecision(12)),
  );
}

export function distributionsOf(dataset: Dataset, sample: Int32Array): Distribution[] {
  return dataset.features.flatMap(({ name, unit, options }, feature) => {
    const column = dataset.columns[feature];
    const sides = [0, 1].map((outcome) =>
      where(sample, (row) => dataset.good[row] === outcome && Number.isFinite(column[row])),
    );
    if (options.length > 0 || sides.some((rows) => peopleIn(dataset, rows) < SMALLEST_GROUP)) return [];
    const [bad, good] = sides.map((rows) => {
      const sorted = sortedFinite(pick(column, rows));
      return [0.05, 0.25, 0.5, 0.75, 0.95].map((share) => quantile(sorted, share)) as Box;
    });
    const edges = histogramEdges(sortedFinite(pick(column, sample)));
    const bins = mergedBins(
      dataset,
      (row) => (Number.isFinite(column[row]) ? binOf(edges, column[row]) : -1),
      edges.length + 1,
      true,
    );
    const histogram = bins.map(({ first, ...counts }, i) => ({
      from: i === 0 ? null : edges[first - 1],
      ...counts,
    }));
    return { name, unit, histogram, boxes: { good, bad } };
  });
}

export function correlationsOf(
  { features, columns, good }: Dataset,
  sample: Int32Array,
): Report['correlations'] {
  const ordered = features.flatMap(({ name, options, direction }, i) =>
    options.length > 2 && direction === 'none' ? [] : { name, values: columns[i] },
  );
  const all = [...ordered, { name: 'Good outcome', values: good }];
  const ranks = all.map(({ values }) => ranksOf(pick(values, sample)));
  const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return {
    names: all.map(({ name }) => name),
    values: ranks.map((a) => ranks.map((b) => orNull(correlation(a, b)))),
  };
}
