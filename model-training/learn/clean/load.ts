import { layoutColumns, columnMapping } from '../../../src/batch/layout';
import { isLearned } from '../../../src/core/declare/declared-effect';
import { InputError } from '../../../src/core/errors';
import { sum } from '../../../src/core/math';
import type { CleaningStep } from '../../../src/core/report/report';
import { withCommas } from '../../../src/core/counts';
import type { ByteSource } from '../../../src/table/bytes/source';
import { pick, upTo, type Dataset } from '../dataset/dataset';
import { sampleRows, seeded } from '../dataset/random';
import type { Recipe } from '../../declare/recipe';
import { DatasetBuilder } from './builder';
import { readCardHistory } from './card/history';
import type { TrainingOptions } from './inputs';
import { findLeak } from './leaks';
import { counted, paced, type Progress } from '../dataset/progress';
import { unlikelyRepeats } from './repeats';
import { readTabular } from './tabular';
import { requireTrainableWidth } from '../dataset/width';

const MIN_PEOPLE = 100;
const MIN_PER_OUTCOME = 20;
export const LEAK_SAMPLE = 50_000;

export interface Cleaned {
  dataset: Dataset;
  cleaning: CleaningStep[];
  leaks: string[];
}

export function requireEnough(people: number, good: number, bad: number): void {
  if (people < MIN_PEOPLE) {
    throw new InputError(
      `too few rows: ${withCommas(good + bad)} with an outcome, of ${withCommas(people)} people. At least ${MIN_PEOPLE} people are needed`,
    );
  }
  if (good === 0 || bad === 0) {
    throw new InputError(
      `one class only: every row has the ${good ? 'good' : 'bad'} outcome. A model needs both`,
    );
  }
  if (Math.min(good, bad) < MIN_PER_OUTCOME) {
    throw new InputError(
      `too few rows of one outcome: ${good} good and ${bad} bad. At least ${MIN_PER_OUTCOME} of each are needed`,
    );
  }
}

function leakWarnings({ features, columns, good }: Dataset, { check }: Recipe, progress: Progress): string[] {
  const rows = sampleRows(upTo(good.length), LEAK_SAMPLE, seeded(1));
  return Array.from(counted(progress, 'Looking for leaks', features), ({ id, options }, i) => {
    const mapping = columnMapping(check.declaration.columns, { id });
    const name = layoutColumns({ mapping }).join(' with ') || id;
    const suspect = { name, values: pick(columns[i], rows), isCategory: options.length > 0 };
    const leak = findLeak(suspect, pick(good, rows), check.declaration.outcome.kind);
    return leak
      ? `${name} is a likely leak: ${leak.sign}. If it is recorded after the decision, leave it out`
      : [];
  }).flat();
}

/** Reads and cleans the sources as the recipe says, and warns of what would flatter a model. */
export async function loadDataset(
  recipe: Recipe,
  sources: ByteSource[],
  options: TrainingOptions,
): Promise<Cleaned> {
  const { outcome, person } = recipe.training;
  requireTrainableWidth(recipe.check.features.filter(isLearned), 'Leave some out of the recipe');
  const builder = new DatasetBuilder(recipe);
  const cleaning =
    outcome === 'card-history'
      ? await readCardHistory(recipe, sources, builder, options)
      : await readTabular(recipe, outcome, sources, builder, options);
  const dataset = builder.build();
  const rows = dataset.good.length;

  const named = outcome === 'card-history' || person;
  if (!named) Object.assign(dataset, unlikelyRepeats(dataset.columns));
  requireEnough(dataset.people, sum(dataset.good), rows - sum(dataset.good));
  if (dataset.people < rows) {
    const by =
      (Array.isArray(person) ? person.join(', ') : undefined) ??
      (typeof person === 'object' && 'column' in person ? person.column : undefined) ??
      (named ? 'identical applications' : 'identical answers');
    options.notice(
      `repeated people: ${withCommas(rows)} rows come from ${withCommas(dataset.people)} people, going by ${by}. Each person stays in one fold`,
    );
  }
  const leaks = leakWarnings(dataset, recipe, paced(options.progress));
  for (const leak of leaks) options.notice(leak);
  return { dataset, cleaning, leaks };
}
