import { memo, useCallback, useEffect, type ReactElement } from 'react';
import { assumptionsInForce } from '../../../core/explain/assumed';
import type { Compared, Row } from '../../../core/plan/side-by-side';
import { useLoaded } from '../../use-loaded';
import type { Result } from '../result';
import { cellText, ChanceCell } from '../side-by-side/cells';
import { rowName } from '../written';
import { compareTrial, type Trial } from './trial';

/** A comparison's first figure is its main cost. The column's heading says if it is assumed. */
const Rows = memo(function Rows({ result, compared }: { result: Result; compared: Compared }): ReactElement {
  const { scorer, words } = result;
  const { title, rows, figures } = compared;
  const cost = figures.at(0);
  const isAssumed = ({ assessment }: Row): boolean =>
    assumptionsInForce(scorer.check, assessment.values, cost).length > 0;
  return (
    <table aria-label={words.whatIf.changed}>
      <thead>
        <tr>
          <th scope="col">{title}</th>
          <th scope="col">{words.sideBySide.chance}</th>
          {cost && <th scope="col">{rows.some(isAssumed) ? words.figures.marked(cost.name) : cost.name}</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i} aria-current={row.isOwn}>
            <th scope="row">{rowName(result, row)}</th>
            <ChanceCell row={row} words={words} />
            {cost && <td>{cellText(result, row, cost, String)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
});

/** The side-by-side alternatives in brief, for the changed answers. */
export function ChangedRows({ result, trial }: { result: Result; trial: Trial }): ReactElement | null {
  const { scorer, given, percents } = result;
  // If the model fails, what-if says so beside its figure.
  const { value: comparisons = [] } = useLoaded(
    useCallback(() => compareTrial({ scorer, given, percents }, trial), [scorer, given, percents, trial]),
  );
  const isShown = comparisons.length > 0;
  useEffect(() => {
    // On a phone they rise from the foot of the screen, and must not cover the dial in use.
    if (isShown) document.querySelector('.dials :focus')?.scrollIntoView({ block: 'nearest' });
  }, [isShown]);
  if (!isShown) return null;
  return (
    <div className="changed-rows">
      {comparisons.map((compared) => (
        <Rows key={compared.title} result={result} compared={compared} />
      ))}
    </div>
  );
}
