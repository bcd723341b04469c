import { mean, sum } from '../../src/core/maths';
import {
  policySummary,
  SMALLEST_GROUP,
  type InputFile,
  type Metrics,
  type Report,
} from '../../src/core/report';
import type { Cleaned } from '../clean/load';
import { binOf, type Dataset } from '../dataset';
import type { HeldOut, Protocol } from '../evaluate/cross-validate';
import { auc, brier, calibration, calibrationError, meanLogLoss, spread } from '../evaluate/metrics';
import { TUNING_ROWS, type Fitted } from '../fit/fit';
import { PENALTIES } from '../fit/penalty';
import { INNER_FOLDS, MAX_PAIRS } from '../fit/tune';
import type { Network } from '../network';
import { sampleOf, seeded, upTo } from '../random';
import { rounded } from '../readable-json';
import type { Recipe } from '../recipe';
import { curvesOf } from './curves';
import { correlationsOf, distributionsOf, explorerOf } from './explorer';
import { fairnessOf } from './fairness';
import { mergedBins } from './groups';

/** Importances, box plots and correlations are taken from at most this many rows. */
const DESCRIBED_ROWS = 10_000;
const CUTOFFS = Array.from({ length: 200 }, (_, i) => i / 200);

export function metricsOf(
  { good }: Dataset,
  { chances, folds }: HeldOut,
  { calibrationBins }: Protocol,
): Metrics {
  // A fold with one class only has no AUC.
  const foldAucs = folds.map((fold) => auc(fold.chances, fold.good)).filter(Number.isFinite);
  const overRepeats = (metric: (repeat: Float64Array) => number): number => mean(chances.map(metric));
  return {
    auc: mean(foldAucs),
    aucSpread: spread(foldAucs),
    foldAucs,
    calibrationError: overRepeats((repeat) => calibrationError(repeat, good, calibrationBins)),
    logLoss: overRepeats((repeat) => meanLogLoss(repeat, good)),
    brier: overRepeats((repeat) => brier(repeat, good)),
  };
}

function cutoffsOf(dataset: Dataset, chances: Float64Array): Report['cutoffs'] {
  const bins = mergedBins(dataset, (row) => binOf(CUTOFFS, chances[row]) - 1, CUTOFFS.length, false);
  return [...bins, { first: -1 }].map(({ first }, i) => {
    const [refused, approved] = [bins.slice(0, i), bins.slice(i)];
    return {
      cutoff: i === 0 ? 0 : (CUTOFFS[first] ?? 1),
      approvedGood: sum(approved.map(({ good }) => good)),
      approvedBad: sum(approved.map(({ bad }) => bad)),
      refusedGood: sum(refused.map(({ good }) => good)),
      refusedBad: sum(refused.map(({ bad }) => bad)),
    };
  });
}

interface Run {
  recipe: Recipe;
  cleaned: Cleaned;
  inputs: InputFile[];
  protocol: Protocol;
  heldOut: HeldOut;
  fitted: Fitted;
  network: Network;
}

export function buildReport({ recipe, cleaned, inputs, protocol, heldOut, fitted, network }: Run): Report {
  const { id, title, outcome, policy } = recipe.check.declaration;
  const { dataset } = cleaned;
  const { seed, ...validation } = protocol;
  const rows = dataset.good.length;
  const sample = sampleOf(upTo(rows), DESCRIBED_ROWS, seeded(seed));
  // Charts use the first repeat, so that their counts are counts of rows.
  const [chances] = heldOut.chances;
  const cutoff = outcome.kind === 'decision' ? 0.5 : 1 - policy.maxRisk;
  const unscoredMissing = dataset.breakdowns.map(({ label, names, group }) => ({
    column: `${label} (for the report only)`,
    rows: group.reduce((count, index) => count + Number(index === names.length - 1), 0),
  }));
  return rounded({
    formatVersion: 1,
    id,
    title,
    kind: outcome.kind,
    about: recipe.training.about,
    policy: policySummary(policy),
    inputs,
    seed,
    settings: {
      ...validation,
      innerFolds: INNER_FOLDS,
      tuningRows: TUNING_ROWS,
      penalties: PENALTIES,
      penalty: fitted.penalty,
      maxPairs: MAX_PAIRS,
    },
    cleaning: cleaned.cleaning,
    missing: [...dataset.missing, ...unscoredMissing],
    warnings: cleaned.leaks,
    rows,
    people: dataset.people,
    bad: rows - sum(dataset.good),
    metrics: metricsOf(dataset, heldOut, protocol),
    calibration: calibration(chances, dataset.good, protocol.calibrationBins).filter(
      (bin) => bin.rows >= SMALLEST_GROUP,
    ),
    cutoff,
    cutoffs: cutoffsOf(dataset, chances),
    ...curvesOf(dataset, sample, fitted.terms, network),
    fairness: fairnessOf(dataset, chances, cutoff),
    explorer: explorerOf(dataset),
    distributions: distributionsOf(dataset, sample),
    correlations: correlationsOf(dataset, sample),
  });
}
