import { existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../../src/core/errors';
import type { Report } from '../../../src/core/report';
import { withCommas } from '../../../src/table/limits';
import { loadDataset } from '../../clean/load';
import { readableJson } from '../../readable-json';
import { train } from '../../train';
import { describeInput, sourcesIn } from '../files';
import { openReport } from '../model-folder';
import { openRecipe } from '../open-recipe';
import { columns, notice, print, readOptions, say, type ReadFlags } from '../terminal';
import { fitOnThreads } from '../threads';
import { requireFolder, writeTogether } from '../write-files';

const OUTPUTS = ['check.json', 'model.json', 'weights.bin', 'report.json'];

const SUMMARY: [string, (report: Report) => string][] = [
  ['Rows', ({ rows }) => withCommas(rows)],
  ['People', ({ people }) => withCommas(people)],
  ['Bad outcomes', ({ bad }) => withCommas(bad)],
  ['AUC', ({ metrics }) => metrics.auc.toFixed(4)],
  ['Spread across folds', ({ metrics }) => metrics.aucSpread.toFixed(4)],
  ['Calibration error', ({ metrics }) => metrics.calibrationError.toFixed(4)],
  ['Log loss', ({ metrics }) => metrics.logLoss.toFixed(4)],
  ['Pair terms', ({ pairs }) => String(pairs.length)],
];

const figuresOf = (report: Report): string[] => SUMMARY.map(([, figure]) => figure(report));

function earlierFigures(folder: string): string[] | undefined {
  try {
    return existsSync(join(folder, 'report.json')) ? figuresOf(openReport(folder)) : undefined;
  } catch (error) {
    notice(`the earlier model's figures cannot be shown (${messageOf(error)})`);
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

export async function runTrain(
  name: string,
  paths: string[],
  flags: ReadFlags & { out: string },
): Promise<void> {
  requireFolder(flags.out);
  refuseToOverwrite([name, ...paths], flags.out);
  const recipe = openRecipe(name);
  const sources = sourcesIn(paths);
  const fitAll = fitOnThreads();
  const cleaned = await loadDataset(recipe, sources, readOptions(flags));
  const { files, report } = await train(
    recipe,
    cleaned,
    await Promise.all(sources.map(describeInput)),
    say,
    fitAll,
  );

  const [earlier, latest] = [earlierFigures(flags.out), figuresOf(report)];
  writeTogether(flags.out, { ...files, 'report.json': readableJson(report) });
  const { folds, repeats } = report.settings;
  await print(
    `${report.title}: ${folds}-fold cross-validation by person${repeats > 1 ? `, repeated ${repeats} times` : ''}\n`,
  );
  const lines = SUMMARY.map(([label], i) => (earlier ? [label, earlier[i], latest[i]] : [label, latest[i]]));
  await print(`${columns(earlier ? [['', 'old', 'new'], ...lines] : lines)}Saved in ${flags.out}\n`);
}
