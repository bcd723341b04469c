import { memo, useCallback, useEffect, type ReactElement } from 'react';
import type { Derived } from '../../../core/declare/check';
import { assumptionsInForce } from '../../../core/explain/assumed';
import { chanceBand, inHundred } from '../../../core/explain/display';
import type { Compared, Row } from '../../../core/plan/side-by-side';
import { useLoaded } from '../../use-loaded';
import type { Result } from '../result';
import { figureText, rowName } from '../written';
import { compareTrial, type Trial } from './trial';

function costText(result: Result, { instead, assessment: { values } }: Row, cost: Derived): string {
  const value = instead ? instead.get(cost.id) : cost.value;
  const isKnown = value && !Number.isNaN(value(values));
  // The column's heading says if an amount is assumed.
  return isKnown ? figureText(result, { ...cost, value }, values, String) : '–';
}

function ChanceCell({ row, words }: { row: Row } & Pick<Result, 'words'>): ReactElement {
  if (row.instead) return <td>–</td>;
  const { approval } = row.assessment;
  const band = chanceBand(approval).id;
  const text = row.rough ? words.headline.bands[band] : words.whatIf.chance(inHundred(approval));
  return <td className={`odds ${band}`}>{text}</td>;
}

/** A comparison's first figure is its main cost. */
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
            {cost && <td>{costText(result, row, cost)}</td>}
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
