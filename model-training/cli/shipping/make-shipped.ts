import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withCommas } from '../../../src/core/counts';
import type { EvidenceTest } from '../../../src/core/declare/declaration';
import { InputError, within } from '../../../src/core/errors';
import { evidenceStamp } from '../../../src/core/score/evidence';
import { readModel } from '../../../src/core/score/model';
import { createScorer } from '../../../src/core/score/scorer';
import { engine } from '../../../src/engine/node';
import type { ByteSource } from '../../../src/table/bytes/source';
import { loadDataset } from '../../learn/clean/load';
import { fillGaps } from '../../../src/core/gaps';
import { settleEvidence } from '../../learn/settle-evidence';
import { curveFittedTo, judge, trialResult, type Judged } from '../../judge/trial';
import type { Files, Provenance, Trial } from '../../declare/provenance';
import { readableJson, rounded } from '../../learn/export/readable-json';
import { readRecipe, type RecipeFile } from '../../declare/recipe';
import { RECIPES } from '../../declare/recipes';
import { PROVENANCE } from '../../declare/recipes/provenance';
import { train, type Trained } from '../../learn/train';
import { describeInput, openSources } from '../disk/files';
import { openModel, openReport } from '../disk/model-folder';
import { openRecipe } from '../disk/open-recipe';
import { readOptions, say } from '../terminal';
import { writeTogether } from '../disk/write-files';

const quiet = (): void => undefined;

/** The datasets under one folder, and what can be done with them. */
class Datasets {
  private readonly options = { ...readOptions({}), notice: quiet, progress: quiet };

  constructor(private readonly root: string) {}

  private sources({ folder, named = /./ }: Files): ByteSource[] {
    const path = join(this.root, folder);
    const found = existsSync(path) ? openSources([path]).filter(({ name }) => named.test(name)) : [];
    if (found.length === 0) throw new InputError(`${path} holds no data file whose name matches ${named}`);
    return found;
  }

  async hashes(files: Files[]): Promise<string[]> {
    const inputs = await Promise.all(files.flatMap((some) => this.sources(some)).map(describeInput));
    return inputs.map(({ sha256 }) => sha256);
  }

  async train(recipeFile: RecipeFile, files: Files): Promise<Trained> {
    const recipe = readRecipe(recipeFile);
    const sources = this.sources(files);
    const cleaned = await loadDataset(recipe, sources, this.options);
    return train(recipe, cleaned, await Promise.all(sources.map(describeInput)), quiet);
  }

  async judge(
    { files }: Trained,
    recipe: RecipeFile,
    trial: Pick<Trial, 'judgeOn' | 'by'>,
  ): Promise<Judged[]> {
    const model = readModel(files);
    const scorer = createScorer(model.check, await engine.load(model));
    return judge(scorer, recipe, trial, this.sources(trial.judgeOn), this.options);
  }
}

async function withFittedCurve(
  recipe: RecipeFile,
  { data, curve }: Provenance,
  datasets: Datasets,
): Promise<RecipeFile> {
  if (!curve) return recipe;
  const trained = await datasets.train(recipe, data);
  const judged = await datasets.judge(trained, recipe, { judgeOn: curve.fitTo });
  const fitted = curveFittedTo(judged);
  if (!fitted) throw new InputError(`${recipe.id}: no curve fits the decisions in ${curve.fitTo.folder}`);
  const source = fillGaps(curve.source, { rows: withCommas(judged.length) });
  const fittedTo = readModel(trained.files).check.fingerprint;
  const declared = rounded({ bar: fitted.bar, spread: fitted.spread, source, fittedTo });
  return { ...recipe, policy: { ...recipe.policy, curve: declared } };
}

/** Trains a built-in check, sets its curve, runs its trials and saves it in `out`. Returns the folder that it learned from. */
export async function makeShippedModel(id: string, dataFolder: string, out: string): Promise<string> {
  const declared = RECIPES.get(id);
  const provenance = PROVENANCE.get(id);
  if (!declared || !provenance) throw new InputError(`there is no built-in check "${id}"`);
  const datasets = new Datasets(dataFolder);
  const recipe = await withFittedCurve(declared, provenance, datasets);
  const shipped = await datasets.train(recipe, provenance.data);

  const models = new Map<Files | undefined, Trained>([[undefined, shipped]]);
  const tests: EvidenceTest[] = [];
  for (const trial of provenance.trials) {
    const { trainOn = provenance.data, judgeOn } = trial;
    const model = models.get(trial.trainOn) ?? (await datasets.train(recipe, trainOn));
    models.set(trial.trainOn, model);
    const judged = await datasets.judge(model, recipe, trial);
    const test = trialResult(trial, judged, await datasets.hashes([trainOn, judgeOn]));
    const figures = test.calibration
      ? 'a calibration'
      : `${test.rows} rows, skill ${test.skill}, AUC ${test.auc}`;
    say(`${test.against}: ${figures}. ${test.finding}`);
    tests.push(test);
  }

  const { declaration, fingerprint } = readModel(shipped.files).check;
  const evidence = { ...declaration.evidence, tests, stamp: evidenceStamp(declaration, fingerprint) };
  const checkFile = { ...JSON.parse(shipped.files['check.json']), evidence };
  writeTogether(out, {
    ...shipped.files,
    'check.json': readableJson(checkFile),
    'report.json': readableJson(shipped.report),
  });
  return join(dataFolder, provenance.data.folder);
}

/** Gives a shipped model its recipe's words and translations, which needs no data. */
export function rewordShippedModel(id: string): void {
  const { folder, files, model } = openModel(id);
  const { encoding, knownRow, fingerprint } = model.check;
  const { rows, people } = openReport(folder);
  const settled = settleEvidence(openRecipe(id).check.declaration, { fingerprint, rows, people });
  if (settled.warnings.length > 0) throw new InputError(`${id}: more than words has changed, so retrain it`);
  const reworded = {
    'check.json': readableJson({ ...settled.declaration, encoding, knownRow, fingerprint }),
  };
  // This refuses features that the weights were not trained for.
  within(id, () => readModel({ ...files, ...reworded }));
  writeTogether(folder, reworded);
}
