import type { ReactElement } from 'react';
import { SMALLEST_GROUP, type Report } from '../../core/report';
import { DataTable } from '../components/DataTable';
import { count, decimals, figure, intervalColumn, percent, wholePercent, withInterval } from './figures';

const FOUR_FIFTHS = 0.8;

export function Fairness({ report: { fairness, cutoff } }: { report: Report }): ReactElement {
  if (fairness.length === 0) {
    return (
      <p className="hint">
        This data records no sex, age or marital status, so fairness could not be audited. That is no evidence
        that the model is fair.
      </p>
    );
  }
  const columns = [
    'People',
    intervalColumn('Approval rate'),
    intervalColumn('Ratio to best'),
    'Predicted good',
    intervalColumn('Observed good'),
    intervalColumn('AUC'),
  ];
  return (
    <>
      <p className="hint">
        The model never sees these columns, but other answers can stand in for them. A row counts as approved
        from a held-out chance of {wholePercent(cutoff)}, before any rule. Intervals are 95%. Groups under{' '}
        {SMALLEST_GROUP} people are merged, and an AUC needs {SMALLEST_GROUP} people of each outcome.
      </p>
      {fairness.map(({ label, groups }) => {
        const low = groups.filter(({ ratio }) => ratio && ratio.value < FOUR_FIFTHS).map(({ name }) => name);
        const rows = groups.map((group) => [
          group.name,
          figure(group.people, count),
          withInterval(group.approvalRate, percent),
          withInterval(group.ratio, decimals(2)),
          figure(group.predicted, percent),
          withInterval(group.observed, percent),
          withInterval(group.auc, decimals(2)),
        ]);
        return (
          <div key={label}>
            <h3>{label}</h3>
            {low.length > 0 && (
              <p className="callout problem">
                Approved at under four fifths of the best-treated group’s rate, which calls for a closer look:{' '}
                {low.join('; ')}.
              </p>
            )}
            <DataTable table={{ name: `Fairness: ${label}`, columns: ['Group', ...columns], rows }} />
          </div>
        );
      })}
    </>
  );
}
