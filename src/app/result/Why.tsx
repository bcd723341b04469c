import { useState, type ReactElement } from 'react';
import { flatteredFeatures } from '../../core/explain/caveats';
import { inHundred } from '../../core/explain/display';
import { sum } from '../../core/math';
import { alsoAgainst, explain, type Effect } from '../../core/explain/why';
import { isReason, mainReason } from '../../core/explain/main-reason';
import { useResultWords } from '../words/result';
import { Part } from './Part';
import type { Result } from './result';
import { describe, signed } from './written';

const ROWS_SHOWN = 3;
/** In points. For a smaller effect its name is enough. */
const WORTH_A_SENTENCE = 5;
/** In points. A floor on the scale keeps a small effect from looking large. */
const LEAST_SCALE = 10;

/** A bar from zero to `points`, on an axis that holds `all`. */
function Bar({ points, all }: { points: number; all: number[] }): ReactElement {
  const low = Math.min(0, ...all);
  const span = Math.max(LEAST_SCALE, Math.max(0, ...all) - low);
  const percent = (size: number): string => `${(100 * size) / span}%`;
  return (
    <>
      <span className="bar" aria-hidden="true">
        <i className="zero" style={{ left: percent(-low) }} />
        <i style={{ left: percent(Math.min(points, 0) - low), width: percent(Math.abs(points)) }} />
      </span>
      <span className="change">
        <span className="points">{signed(points)}</span> {useResultWords().why.unit}
      </span>
    </>
  );
}

const side = (points: number): string => (points > 0 ? 'favor' : 'against');

function Chart(result: Result): ReactElement {
  const words = useResultWords().why;
  const [unfolded, setUnfolded] = useState(false);
  const { check } = result.scorer;
  const effects = explain(check, result.assessment);
  const leading = effects.filter((effect) => isReason(check, effect)).slice(0, ROWS_SHOWN);
  const others = effects.filter((effect) => !leading.includes(effect));
  const rest = sum(others.map(({ points }) => points));
  const all = [...effects.map(({ points }) => points), rest];
  const told = mainReason(check, result.assessment)?.reason;

  function row(effect: Effect, i: number): ReactElement {
    const { about, points, reason } = effect;
    const { name, answer } = describe(result, about);
    const leads = leading.includes(effect);
    const isWorthASentence = Math.abs(points) >= WORTH_A_SENTENCE || result.assessment.failedRules.length > 0;
    return (
      <li key={i} className={`effect ${side(points)} ${leads || unfolded ? '' : 'print-only'}`}>
        <span className="subject">
          <strong>{name}</strong> <span>{answer}</span>
        </span>
        <Bar points={points} all={all} />
        {leads && reason !== told && isWorthASentence && <span className="reason">{reason}</span>}
      </li>
    );
  }
  return (
    <ol className="ledger" aria-label={words.chart}>
      {leading.map(row)}
      {others.length > 0 && (
        <li className={`smaller no-print ${side(rest)}`}>
          <button
            type="button"
            className="link"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            {words.smaller(others.length)}
          </button>
          {!unfolded && <Bar points={rest} all={all} />}
        </li>
      )}
      {others.map(row)}
    </ol>
  );
}

/** Each answer's effect, with a reason on the largest, and what else could decide it. */
export function Why(result: Result): ReactElement {
  const { scorer, assessment, formatter } = result;
  const { check } = scorer;
  const words = useResultWords().why;
  const { baseline, approval } = assessment;
  const ruleFailed = assessment.failedRules.length > 0;
  const against = ruleFailed ? alsoAgainst(check, assessment).map((id) => describe(result, id).name) : [];
  const unusual = flatteredFeatures(check, assessment).map(({ name }) => name);
  return (
    <Part className="why" icon="why" title={words.heading}>
      <p className="small column" aria-hidden="true">
        {words.column}
      </p>
      <Chart {...result} />
      <p className="total small">
        {ruleFailed ? words.unmet : words.total(inHundred(baseline), inHundred(approval))}{' '}
        {against.length > 0 && words.stillAgainst(formatter.list(against))}
      </p>
      {unusual.length > 0 && <p className="unusual small">{words.unusual(formatter.list(unusual))}</p>}
      <p className="not-asked small">{check.declaration.notAsked ?? words.notAsked}</p>
    </Part>
  );
}
