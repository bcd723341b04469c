import { scoreFile } from '../../../src/batch/score-table';
import { createScorer } from '../../../src/core/scorer';
import { engine } from '../../../src/engine/node';
import { withCommas } from '../../../src/table/limits';
import { fileSource } from '../files';
import { openModel } from '../model-folder';
import { notice, print, readOptions, say, type ReadFlags } from '../terminal';

const PROBLEMS_LISTED = 5;

export async function runScore(
  name: string,
  path: string,
  flags: ReadFlags & { maxRisk?: number },
): Promise<void> {
  const { model } = openModel(name, notice);
  if (flags.maxRisk && model.check.declaration.outcome.kind === 'decision')
    notice('--max-risk has no effect on a model of decisions');
  const source = fileSource(path);
  const scorer = createScorer(model.check, await engine.load(model), flags.maxRisk);
  const { scored, unscored, withNotice, problems } = await scoreFile(
    scorer,
    source,
    readOptions(flags),
    print,
  );
  for (const { line, problem } of problems.slice(0, PROBLEMS_LISTED))
    notice(`${source.name}: line ${line}: ${problem}`);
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
