import { confusionRates } from '../report/confusion';
import { reportedSkill } from '../report/report';
import { figure, note, type Block, type TableData } from './blocks';
import { CROSS_VALIDATED_SKILL } from './evidence';
import type { Subject } from './subject';

export function howTested({ report: { settings, weighted } }: Subject): Block {
  const repeated =
    settings.repeats > 1 ? `, repeated ${settings.repeats} times (the charts show the first)` : '';
  return note(
    `Every figure comes from predictions for people the model had not seen: ${settings.folds}-fold cross-validation by person${repeated}, with all tuning inside the training folds, and before ceilings and rules.${weighted ? ' All are weighted.' : ''}`,
  );
}

/** A curve of shares against shares, which is judged by the diagonal. */
export interface DiagonalChart {
  across: string;
  up: string;
  points: [across: number, up: number][];
  table: TableData;
}

export function rocChart({ report: { cutoffs }, formats }: Subject): DiagonalChart {
  const [across, up] = ['Bad rows approved', 'Good rows approved'];
  const points = cutoffs.map((counts): [number, number] => [
    counts.approvedBad / (counts.approvedBad + counts.refusedBad),
    confusionRates(counts).recall,
  ]);
  const rows = points.map((point, i) =>
    [cutoffs[i].cutoff, ...point].map((share) => figure(share, formats.percent)),
  );
  return { across, up, points, table: { name: 'ROC curve', columns: ['Cut-off', across, up], rows } };
}

export function measuresTable(subject: Subject): TableData {
  const { report, formats } = subject;
  const { metrics } = report;
  const measures = {
    'AUC, the mean of the folds': metrics.auc,
    'Gini, 2 × AUC − 1': 2 * metrics.auc - 1,
    'KS, over the recorded cut-offs': Math.max(...rocChart(subject).points.map(([bad, good]) => good - bad)),
    'Log loss': metrics.logLoss,
    'Brier score': metrics.brier,
    [`${CROSS_VALIDATED_SKILL}, over telling everyone the average`]: reportedSkill(report),
    'Calibration error, the mean gap between predicted and observed': metrics.calibrationError,
  };
  const rows = Object.entries(measures).map(([name, value]) => [name, figure(value, formats.threePlaces)]);
  return { name: 'Measures', columns: ['Measure', 'Held out'], rows };
}

export const TOO_FEW_TO_CALIBRATE = note('There are too few rows to show calibration.');

export function calibrationChart({
  report,
  formats: { count, percent },
}: Subject): DiagonalChart | undefined {
  if (report.calibration.length === 0) return undefined;
  const [across, up] = ['Predicted good', 'Observed good'];
  const points = report.calibration.map((bin): [number, number] => [bin.predicted, bin.observed]);
  const rows = report.calibration.map((bin, i) => [
    String(i + 1),
    figure(bin.rows, count),
    ...points[i].map((share) => figure(share, percent)),
  ]);
  const columns = ['Group, by chance', 'Rows', across, up];
  return { across, up, points, table: { name: 'Calibration', columns, rows } };
}
