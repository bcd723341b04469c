import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Check } from '../../../src/core/declare/check';
import { checkMistakes } from '../../../src/core/declare/mistakes';
import { InputError, errorMessage, within } from '../../../src/core/errors';
import type { Report } from '../../../src/core/report/report';
import { readModel, type Model } from '../../../src/core/score/model';
import { loadDataset } from '../../learn/clean/load';
import { asPercent, describeCutOff, isCutOffAssumed, type CutOff } from '../../learn/cut-off';
import { languageNotices } from '../../declare/languages/notices';
import { readableJson } from '../../learn/export/readable-json';
import { droppedRowSentences, summaryFigures } from '../../learn/report/summary';
import { train } from '../../learn/train';
import { missedExamples } from '../../judge/review/examples';
import { readSiteBrand } from '../../publish/site/site-choices';
import { loadEngine } from '../load-engine';
import { describeInput, openSources } from '../disk/files';
import { BUILT_IN, openReport } from '../disk/model-folder';
import { openRecipe } from '../disk/open-recipe';
import { columns, notice, print, readOptions, say, type ReadFlags } from '../terminal';
import { fitOnThreads } from '../threads';
import { requireFolder, writeTogether } from '../disk/write-files';

const OUTPUTS = ['check.json', 'model.json', 'weights.bin', 'report.json'];

function earlierFigures(folder: string): Map<string, string> | undefined {
  try {
    return existsSync(join(folder, 'report.json')) ? summaryFigures(openReport(folder)) : undefined;
  } catch (error) {
    notice(`the earlier model's figures cannot be shown (${errorMessage(error)})`);
    return undefined;
  }
}

function refuseToOverwrite(inputs: string[], folder: string): void {
  const real = (paths: string[]): string[] =>
    paths
      .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
      .map((path) => realpathSync(path));
  const clash = real(inputs).find((path) => real(OUTPUTS.map((name) => join(folder, name))).includes(path));
  if (clash)
    throw new InputError(`--out: the model would overwrite the input ${clash}. Choose another folder`);
}

/** A share this far from the one that was asked for is worth a warning. */
const MISSED_SHARE = 0.02;

async function stateCutOff(
  cutOff: CutOff,
  { declaration }: Check,
  approve: number | undefined,
): Promise<void> {
  const assumed = isCutOffAssumed(declaration);
  await print(`${describeCutOff(cutOff, assumed)}${assumed ? ' Choose your own with --approve.' : ''}\n`);
  if (approve !== undefined && Math.abs(cutOff.approved - approve) > MISSED_SHARE)
    notice(
      `no cut-off approves ${asPercent(approve)}, as rules stop some borrowers or many score alike. ` +
        `The nearest approves ${asPercent(cutOff.approved)}`,
    );
}

/** A built-in check's own tests do this for it, so only other recipes load the vocabulary that it takes. */
async function tellWhatToMend(model: Model, report: Report, folder: string): Promise<void> {
  const { effectsAgainstSense } = await import('../../judge/review/against-sense');
  const { tryAndReview } = await import('../../judge/review/try-and-review');
  for (const effect of effectsAgainstSense(model.check, report)) notice(effect);
  const { concerns } = await tryAndReview(model, report, loadEngine);
  if (concerns.length > 0) say(`Before you publish it, see what to mend: ownodds review ${folder}`);
}

export async function runTrain(
  name: string,
  paths: string[],
  flags: ReadFlags & { out: string; approve?: number },
): Promise<void> {
  requireFolder(flags.out);
  refuseToOverwrite([name, ...paths], flags.out);
  const recipe = openRecipe(name);
  if (flags.approve !== undefined && recipe.check.declaration.outcome.kind === 'decision')
    throw new InputError('--approve: a model of decisions has no cut-off, as it learns whom you approve');
  within(name, () => readSiteBrand(recipe.check.declaration.site));
  const sources = openSources(paths);
  const fitAll = fitOnThreads();
  const cleaned = await loadDataset(recipe, sources, readOptions(flags));
  for (const drop of droppedRowSentences(cleaned.cleaning)) say(drop);
  const { files, report, cutOffs } = await train(
    recipe,
    cleaned,
    await Promise.all(sources.map(describeInput)),
    say,
    fitAll,
    flags.approve,
  );

  const earlier = earlierFigures(flags.out);
  writeTogether(flags.out, { ...files, 'report.json': readableJson(report) });
  const { folds, repeats } = report.settings;
  await print(
    `${report.title}: ${folds}-fold cross-validation by person${repeats > 1 ? `, repeated ${repeats} times` : ''}\n`,
  );
  const lines = [...summaryFigures(report)].map(([label, figure]) =>
    earlier ? [label, earlier.get(label) ?? '', figure] : [label, figure],
  );
  await print(`${columns(earlier ? [['', 'old', 'new'], ...lines] : lines)}Saved in ${flags.out}\n`);
  const model = readModel(files);
  const { check } = model;
  if (cutOffs) await stateCutOff(cutOffs.inForce, check, flags.approve);
  // Leaks in single columns were told while reading.
  for (const warning of report.warnings) if (!cleaned.leaks.includes(warning)) notice(warning);
  const misses = await missedExamples(model, loadEngine);
  for (const text of [...checkMistakes(check), ...misses]) notice(text);
  for (const text of languageNotices(check.declaration)) say(text);
  if (!BUILT_IN.includes(name)) await tellWhatToMend(model, report, flags.out);
}
