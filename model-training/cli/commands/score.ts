import { join } from 'node:path';
import type { LayoutName } from '../../../src/batch/layout';
import { scoreFile } from '../../../src/batch/score-table';
import { withCommas } from '../../../src/core/counts';
import { createScorer } from '../../../src/core/score/scorer';
import { engine } from '../../../src/engine/node';
import { recognizeHeader } from '../../declare/recognize-header';
import { fileSource } from '../disk/files';
import { openModel } from '../disk/model-folder';
import { notice, readOptions, say, type ReadFlags } from '../terminal';
import { requireOutFile } from '../disk/write-whole';
import { listProblems, writeTable } from '../table-output';

interface ScoreFlags extends ReadFlags {
  maxRisk?: number;
  layout?: LayoutName;
  out?: string;
}

export async function runScore(name: string, path: string, flags: ScoreFlags): Promise<void> {
  const { model, folder, files } = openModel(name, notice);
  const modelFiles = [...Object.keys(files), 'report.json'].map((file) => join(folder, file));
  if (flags.out !== undefined) requireOutFile(flags.out, [path, ...modelFiles]);
  if (flags.maxRisk && model.check.declaration.outcome.kind === 'decision')
    notice('--max-risk has no effect on a model of decisions');
  const source = fileSource(path);
  const scorer = createScorer(model.check, await engine.load(model), flags.maxRisk);
  const options = { ...readOptions(flags), layout: flags.layout, recognize: recognizeHeader };
  const { scored, unscored, withNotice, problems } = await writeTable(flags.out, (write) =>
    scoreFile(scorer, source, options, write),
  );
  listProblems(source.name, problems);
  const extras = [
    unscored && `${withCommas(unscored)} with a problem`,
    withNotice && `${withCommas(withNotice)} with a notice`,
  ];
  say(
    [`Scored ${withCommas(scored)} of ${withCommas(scored + unscored)} rows`, ...extras.filter(Boolean)].join(
      '; ',
    ),
  );
}
