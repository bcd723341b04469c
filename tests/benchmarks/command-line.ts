import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadDataset } from '../../model-training/learn/clean/load';
import { openSources } from '../../model-training/cli/disk/files';
import { quantile, sortedFinite } from '../../model-training/learn/dataset/dataset';
import { makeFolds, validationProtocol } from '../../model-training/learn/evaluate/cross-validate';
import { readRecipe } from '../../model-training/declare/recipe';
import { RECIPES } from '../../model-training/declare/recipes';
import { PROVENANCE } from '../../model-training/declare/recipes/provenance';
import { withCommas } from '../../src/core/counts';
import { DATA } from '../real-data/folder';
import { readJson } from '../support/cli';
import { QUIET } from '../support/tables';
import { hmdaFile, marketplaceFile, personalLoanFile } from './large-files';
import { GET_PEER, hasPeer, ours, peer, percentile, record, unpacking } from './measure';

/** The rows of Kaggle's Lending Club file, unless OWNODDS_ROWS asks for a quicker run. */
const FULL_SIZE = Number(process.env.OWNODDS_ROWS ?? 2_260_701);

const NATIONAL_YEAR = 12_000_000;

function lacks(what) {
  const reason = !existsSync(DATA) ? `there is no ${DATA}; set OWNODDS_DATA` : !hasPeer && GET_PEER;
  if (reason) record(what, `skipped, as ${reason}`);
  return Boolean(reason);
}

/** Each check, with the most of the untuned peer's time that training it may take. The mortgage has a tuned peer. */
const TRAINING_TARGETS = { card: 0.6, mortgage: undefined, 'credit-card': 1 };

/** It runs once, as it takes minutes. */
function besideTunedPeer(own, folder) {
  const { seconds, settings, auc } = peer('tune_mortgage', folder);
  record(
    `the same beside a peer that tries ${settings} settings in each fit`,
    `${seconds.toFixed(1)} s (AUC ${auc.toFixed(4)}), so ${(own / seconds).toFixed(2)} times`,
    own <= 0.6 * seconds,
  );
}

export function train(files) {
  if (lacks('train')) return;
  for (const [id, target] of Object.entries(TRAINING_TARGETS)) {
    const folder = join(DATA, PROVENANCE.get(id).data.folder);
    // In turn, so that both meet the same state of the machine.
    const runs = Array.from({ length: 5 }, () => [
      ours(['train', id, folder, '--out', files.path(id)]),
      peer(`train_${id.replace('-', '_')}`, folder),
    ]);
    const [own, theirs] = [0, 1].map((side) =>
      percentile(
        runs.map((run) => run[side].seconds),
        0.5,
      ),
    );
    record(
      `train ${id}, median of 5`,
      `${own.toFixed(2)} s; pandas + XGBoost ${theirs.toFixed(2)} s, so ${(own / theirs).toFixed(2)} times`,
      target && own <= target * theirs,
    );
    if (id === 'mortgage') besideTunedPeer(own, folder);
  }
}

export async function score(files) {
  const csv = await personalLoanFile(files.path('million.csv'), 1_000_000);
  const runs = Array.from({ length: 3 }, () => ours(['score', 'personal-loan', csv], files.path('ours.csv')));
  const [, { seconds, megabytes, stderr }] = runs.sort((a, b) => a.seconds - b.seconds);
  record(
    'score, 1,000,000 generated rows, memory',
    `${megabytes.toFixed(0)} MB`,
    megabytes < 400 && stderr.includes('Scored 1,000,000 of'),
  );
  const judged = ours([
    'validate',
    'personal-loan',
    csv,
    '--outcome',
    'loan_status',
    '--good',
    '0',
    '--kind',
    'decision',
  ]);
  record(
    'validate, the same rows',
    `${judged.seconds.toFixed(1)} s, ${judged.megabytes.toFixed(0)} MB`,
    judged.megabytes < 400,
  );
  if (!hasPeer) return record('score, time', `${seconds.toFixed(1)} s; ${GET_PEER}`);
  const { trees } = peer('train_personal', csv, files.path('peer.json'));
  const theirs = peer('score_personal', files.path('peer.json'), csv, files.path('theirs.csv'));
  record(
    'score, time, median of 3',
    `${seconds.toFixed(1)} s; pandas + XGBoost (${trees} trees) ${theirs.seconds.toFixed(1)} s, so ${(seconds / theirs.seconds).toFixed(2)} times`,
    seconds <= 0.12 * theirs.seconds,
  );
}

export async function fullSize(files) {
  const path = files.path('loans.csv.gz');
  const trainOn = async (rows) =>
    ours(['train', 'marketplace-loan', await marketplaceFile(path, rows), '--out', files.path('market')]);
  const tenth = await trainOn(Math.round(FULL_SIZE / 10));
  const full = await trainOn(FULL_SIZE);
  const floor = unpacking(path);
  record(
    `train marketplace-loan, ${withCommas(FULL_SIZE)} generated rows`,
    `${full.seconds.toFixed(0)} s, ${full.megabytes.toFixed(0)} MB; only unpacking its ${(floor.bytes / 1e9).toFixed(2)} GB takes ${floor.seconds.toFixed(1)} s, so ${(full.seconds / floor.seconds).toFixed(1)} times`,
    full.seconds <= 4 * floor.seconds && full.megabytes < 2000,
  );
  record(
    'the same at a tenth of the rows',
    `${tenth.seconds.toFixed(0)} s, so ${(full.seconds / tenth.seconds).toFixed(1)} times less`,
    full.seconds <= 10 * tenth.seconds,
  );
}

export async function nationalYear(files) {
  const path = files.path('hmda.csv.gz');
  const trainOn = async (rows) =>
    ours(['train', 'mortgage', await hmdaFile(path, rows), '--out', files.path('year')]);
  const tenth = await trainOn(NATIONAL_YEAR / 10);
  const full = await trainOn(NATIONAL_YEAR);
  const kept = withCommas(readJson(files.path('year/report.json')).rows);
  record(
    `train mortgage, ${withCommas(NATIONAL_YEAR)} generated rows, of which it keeps ${kept}`,
    `${full.seconds.toFixed(0)} s, ${full.megabytes.toFixed(0)} MB; a tenth takes ${tenth.seconds.toFixed(1)} s`,
    full.megabytes < 3000 && full.seconds <= 11 * tenth.seconds,
  );
}

function peerAuc(dataset, folds, files) {
  // Trees need no more than an order, so "never" can be any large number, and options go in one-hot.
  const columns = dataset.features.flatMap(({ options, direction }, i) => {
    const values = Array.from(dataset.columns[i], (value) => Math.min(value, 1e9));
    if (options.length > 2 && direction === 'none')
      return options.map((_, option) => ({
        values: values.map((value) => Number(value === option)),
        way: 0,
      }));
    return { values, way: { up: 1, down: -1, none: 0 }[direction] };
  });
  const examples = {
    columns: columns.map(({ values }) => values),
    directions: columns.map(({ way }) => way),
    good: [...dataset.good],
    person: [...dataset.person],
    weight: dataset.weight && [...dataset.weight],
    tests: folds.map(({ test }) => [...test]),
  };
  return peer('accuracy', files.write('examples.json', JSON.stringify(examples))).auc.toFixed(4);
}

/** Our model gives a blank no effect, but trees learn from it. With the median in its place, they cannot. */
function withBlanksFilled(column) {
  const median = quantile(sortedFinite(column), 0.5) ?? NaN;
  return column.map((value) => (Number.isNaN(value) ? median : value));
}

export async function accuracy(files) {
  if (lacks('accuracy')) return;
  for (const [id, declared] of RECIPES) {
    const recipe = readRecipe(declared);
    const folder = join(DATA, PROVENANCE.get(id).data.folder);
    const { dataset } = await loadDataset(recipe, openSources([folder]), QUIET);
    const folds = makeFolds(dataset, validationProtocol(recipe.training, dataset.good.length));
    ours(['train', id, folder, '--out', files.path(id)]);
    const { metrics } = readJson(files.path(id, 'report.json'));
    const filled = { ...dataset, columns: dataset.columns.map(withBlanksFilled) };
    record(
      `${id}, AUC on the same folds`,
      `${metrics.auc.toFixed(4)} (calibration error ${metrics.calibrationError.toFixed(4)}); monotone XGBoost ${peerAuc(dataset, folds, files)}, or ${peerAuc(filled, folds, files)} with blanks filled`,
    );
  }
}
