import { useState, type ReactElement } from 'react';
import { flatteredFeatures } from '../../core/explain/caveats';
import { inHundred } from '../../core/explain/display';
import { sum } from '../../core/math';
import { alsoAgainst, explain } from '../../core/explain/why';
import { useResultWords } from '../words/result';
import type { Result } from './result';
import { describe, signed } from './written';

const ROWS_SHOWN = 4;
const ROWS_WITH_REASONS = 3;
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
      <span className="points">{signed(points)}</span>
    </>
  );
}

const side = (points: number): string => (points > 0 ? 'favor' : 'against');

function Chart(result: Result): ReactElement {
  const words = useResultWords().why;
  const [unfolded, setUnfolded] = useState(false);
  const effects = explain(result.scorer.check, result.assessment);
  // One row more takes no more room than the row that would stand for it.
  const shown = effects.length > ROWS_SHOWN + 1 ? ROWS_SHOWN : effects.length;
  const rest = sum(effects.slice(shown).map(({ points }) => points));
  const all = [...effects.map(({ points }) => points), rest];

  const rows = effects.map(({ about, points, reason }, i) => {
    const { name, answer } = describe(result, about);
    return (
      <li key={i} className={`effect ${side(points)} ${i < shown || unfolded ? '' : 'print-only'}`}>
        <span className="subject">
          <strong>{name}</strong> <span>{answer}</span>
        </span>
        <Bar points={points} all={all} />
        {i < ROWS_WITH_REASONS && <span className="reason">{reason}</span>}
      </li>
    );
  });
  return (
    <ol className="ledger" aria-label={words.chart}>
      {rows.slice(0, shown)}
      {shown < effects.length && (
        <li className={`smaller no-print ${side(rest)}`}>
          <button
            type="button"
            className="link"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            {words.smaller(effects.length - shown)}
          </button>
          {!unfolded && <Bar points={rest} all={all} />}
        </li>
      )}
      {rows.slice(shown)}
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
    <section className="why">
      <header>
        <h2>{words.heading}</h2>
        <span className="small" aria-hidden="true">
          {words.column}
        </span>
      </header>
      <Chart {...result} />
      <p className="total small">
        {ruleFailed ? words.unmet : words.total(inHundred(baseline), inHundred(approval))}{' '}
        {against.length > 0 && words.stillAgainst(formatter.list(against))}
      </p>
      {unusual.length > 0 && <p className="unusual small">{words.unusual(formatter.list(unusual))}</p>}
      <p className="not-asked">{check.declaration.notAsked ?? words.notAsked}</p>
    </section>
  );
}
