import { isLearned } from '../../../src/core/declare/declared-effect';
import { sum } from '../../../src/core/math';
import {
  SMALLEST_GROUP,
  type CurvePoint,
  type FeatureReport,
  type PairReport,
} from '../../../src/core/report/report';
import { specialValue } from '../../../src/core/declare/special';
import { pick, quantile, weightedMean, where, type Dataset } from '../dataset/dataset';
import { featureMix } from '../evaluate/drift';
import { featureEffects, type Network } from '../export/network';
import type { Axis } from '../fit/axis';
import type { Term } from '../fit/terms';
import { weightsAt } from '../dataset/weights';
import { countPeople } from './groups';

/** A pair's importance is taken from at most this many rows. */
const PAIR_ROWS = 1000;

/** A feature's position, and its value. */
type Known = [number, number];

/** Describes what the model learned: importances over `sample`, and curves for an otherwise average applicant. */
export function learnedCurves(
  dataset: Dataset,
  sample: Int32Array,
  terms: Term[],
  network: Network,
): { features: FeatureReport[]; pairs: PairReport[] } {
  const { features, columns } = dataset;
  const weight = weightsAt(dataset, sample);
  const effectsIn = featureEffects(network);

  /** For each case, the total effect when only these features are known. */
  function totalEffects(cases: Known[][]): number[] {
    const rows = cases.map((known) => {
      const row = features.map(() => NaN);
      for (const [feature, value] of known) row[feature] = value;
      return row;
    });
    return effectsIn(rows).map(sum);
  }
  const totalEffect = (known: Known[]): number => totalEffects([known])[0];

  const knotLabel = ({ feature }: Axis, knot: number): number | string =>
    features[feature].options[knot]?.label ?? knot;
  const isCommon = (feature: number, value: number): boolean =>
    countPeople(
      dataset,
      where(sample, (row) => columns[feature][row] === value),
    ) >= SMALLEST_GROUP;
  function shownKnots({ feature, knots }: Axis): number[] {
    const { options, declared } = features[feature];
    // A declared effect gives away nothing about anyone, however rare the answer.
    if (options.length > 0) return knots.filter((option) => declared || isCommon(feature, option));
    const stated = declared?.points?.map(([amount]) => amount) ?? [];
    return [...new Set([...(isLearned(features[feature]) ? knots : []), ...stated])].sort((a, b) => a - b);
  }
  const specialEffects = (feature: number): CurvePoint[] =>
    features[feature].specials.flatMap(({ label }, special) => {
      const value = specialValue(special);
      return isCommon(feature, value) ? { at: label, effect: totalEffect([[feature, value]]) } : [];
    });
  const curveAlong = (axis: Axis, fixed: Known[]): CurvePoint[] =>
    shownKnots(axis).map((knot) => ({
      at: knotLabel(axis, knot),
      effect: totalEffect([...fixed, [axis.feature, knot]]),
    }));

  const fine = terms.flatMap(({ axes }) => (axes.length === 1 ? axes : []));
  const effects = effectsIn(Array.from(sample, (row) => columns.map((column) => column[row])));

  function describePair(axes: Axis[]): PairReport {
    // The feature with fewer knots gives the lines, options before numbers.
    const width = ({ feature, knots }: Axis): number =>
      knots.length + (features[feature].options.length > 0 ? 0 : 1000);
    const [by, along] = axes.map(({ feature }) => fine[feature]).sort((a, b) => width(a) - width(b));
    const levels =
      features[by.feature].options.length > 0
        ? shownKnots(by)
        : [...new Set([0.15, 0.5, 0.85].map((share) => quantile(by.knots, share)))];
    const some = where(sample, (_, i) => i % Math.ceil(sample.length / PAIR_ROWS) === 0);
    const pairs = Array.from(some, (row) =>
      axes.map(({ feature }): Known => [feature, columns[feature][row]]),
    );
    const [first, second] = [0, 1].map((side) => totalEffects(pairs.map((pair) => [pair[side]])));
    const added = totalEffects(pairs).map((both, i) => Math.abs(both - first[i] - second[i]));
    return {
      features: [features[by.feature].id, features[along.feature].id],
      importance: weightedMean(added, weightsAt(dataset, some)),
      lines: levels.map((level) => ({
        at: knotLabel(by, level),
        curve: curveAlong(along, [[by.feature, level]]),
      })),
    };
  }

  return {
    features: features.map(({ id, name, unit, direction }, feature) => ({
      id,
      name,
      unit,
      direction,
      importance: weightedMean(
        effects.map((row) => (isLearned(features[feature]) ? Math.abs(row[feature]) : 0)),
        weight,
      ),
      curve: curveAlong(fine[feature], []),
      specials: specialEffects(feature),
      mix: isLearned(features[feature])
        ? featureMix(features[feature], pick(columns[feature], sample), weight)
        : undefined,
    })),
    pairs: terms.flatMap(({ axes }) => (axes.length === 2 ? describePair(axes) : [])),
  };
}
