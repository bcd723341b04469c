import type { Values } from '../../src/core/declare/check';
import { withCommas } from '../../src/core/counts';
import type { EvidenceTest } from '../../src/core/declare/declaration';
import { inHundred } from '../../src/core/explain/display';
import { SMALLEST_GROUP } from '../../src/core/report/report';
import type { Assessment, Scorer } from '../../src/core/score/scorer';
import type { ByteSource } from '../../src/table/bytes/source';
import { Grouper } from '../learn/clean/breakdowns';
import type { TrainingOptions } from '../learn/clean/inputs';
import { readTabular } from '../learn/clean/tabular';
import { rounded } from '../learn/export/readable-json';
import { compileRecipe, type OutcomeColumn, type RecipeFile } from '../declare/recipe';
import { Decisions, type FittedCurve } from './validate/decisions';
import { Scorecard, type Figures } from './validate/scorecard';
import type { Trial } from '../declare/provenance';
import { fillGaps } from '../../src/core/gaps';

export interface Judged {
  assessment: Assessment;
  good: number;
  weight: number;
  group?: string;
}

/** Reads the decisions and scores each one. */
export async function judge(
  scorer: Scorer,
  recipe: RecipeFile,
  { judgeOn, by }: Pick<Trial, 'judgeOn' | 'by'>,
  sources: ByteSource[],
  options: TrainingOptions,
): Promise<Judged[]> {
  const { columns = recipe.columns, filters = recipe.filters } = judgeOn;
  const training = { ...recipe.training, ...judgeOn.training, person: undefined, breakdowns: by ? [by] : [] };
  const reading = compileRecipe({ ...recipe, columns, filters, training });
  const groupers = reading.training.breakdowns.map((breakdown) => new Grouper(breakdown));
  const rows: (Omit<Judged, 'assessment'> & { values: Values })[] = [];
  function add(values: Values, good: number, [group]: number[], _person?: number, weight = 1): void {
    rows.push({ values, good, weight, group: groupers[0]?.names[group] });
  }
  await readTabular(reading, reading.training.outcome as OutcomeColumn, sources, { groupers, add }, options);
  const assessments = await scorer.assess(rows.map(({ values }) => values));
  return rows.map((row, i) => ({ ...row, assessment: assessments[i] }));
}

export function curveFittedTo(judged: Judged[]): FittedCurve | undefined {
  const decisions = new Decisions();
  for (const { assessment, good, weight } of judged) decisions.add(assessment, good, weight);
  return decisions.bestCurve();
}

function headlineFigures(judged: Judged[]): Figures {
  const scorecard = new Scorecard();
  for (const { assessment, good, weight } of judged) scorecard.add(assessment.approval, good, weight);
  return scorecard.figures();
}

function groupFigures(judged: Judged[]): NonNullable<EvidenceTest['groups']> {
  const names = new Set(judged.flatMap(({ group }) => group ?? []));
  return [...names]
    .map((name) => {
      const { rows, predicted, observed } = headlineFigures(judged.filter(({ group }) => group === name));
      return { name, rows, predicted, observed };
    })
    .filter(({ rows }) => rows >= SMALLEST_GROUP)
    .sort((a, b) => a.predicted - b.predicted);
}

/** The check's mean chance in each group, beside the published rate. It has no skill, as the rows' own decisions play no part. */
function calibration(
  { against, finding, published = {} }: Trial,
  judged: Judged[],
  inputs: string[],
): EvidenceTest {
  const groups = groupFigures(judged)
    .filter(({ name }) => Object.hasOwn(published, name))
    .map((group) => ({ ...group, observed: published[group.name] }));
  return rounded({ against, finding, calibration: true, groups, inputs });
}

/** What a trial found, as the model's page shows it. `inputs` are the hashes of the files that it read. */
export function trialResult(trial: Trial, judged: Judged[], inputs: string[]): EvidenceTest {
  if (trial.published) return calibration(trial, judged, inputs);
  const { against, finding, by } = trial;
  const { rows, skill, auc, predicted, observed } = headlineFigures(judged);
  const written = {
    rows: withCommas(rows),
    skill: skill.toFixed(2).replace('-', '−'),
    auc: auc.toFixed(2),
    predicted: String(inHundred(predicted)),
    observed: String(inHundred(observed)),
  };
  return rounded({
    against,
    rows,
    skill,
    auc,
    predicted,
    observed,
    finding: fillGaps(finding, written),
    groups: by && groupFigures(judged),
    inputs,
  });
}
