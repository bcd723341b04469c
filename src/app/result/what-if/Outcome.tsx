import { memo, useMemo, useState, type ReactElement } from 'react';
import { flatteredFeatures } from '../../../core/explain/caveats';
import { holdingCeiling } from '../../../core/explain/explanation';
import type { Result } from '../result';
import { useDesktop } from '../use-desktop';
import { figuresInLine, knockOns } from '../written';
import { AmountCurve } from './AmountCurve';
import { ChangedRows } from './ChangedRows';
import type { Dial } from './dials';
import type { Trial } from './trial';

/** What holds a result down, or makes it less sure. */
function caution({ scorer, formatter, words }: Result, trial: Trial): string {
  const limit = trial.failedRules.at(0)?.reason ?? holdingCeiling(scorer.check, trial);
  const unusual = flatteredFeatures(scorer.check, trial).map(({ name }) => name);
  if (limit) return `${limit}.`;
  return unusual.length > 0 ? words.why.unusual(formatter.list(unusual)) : '';
}

interface Props {
  result: Result;
  /** Absent while the changes cannot be scored. */
  trial?: Trial;
  /** The dial whose amounts the chart runs along. */
  curved?: Dial;
}

/** All that follows the figure: the alternatives, what else moved with the changes, and the chart. */
export const Outcome = memo(function Outcome({ result, trial, curved }: Props): ReactElement {
  const { assessment, words } = result;
  const isDesktop = useDesktop();
  const [charted, setCharted] = useState(isDesktop);
  const unchanged = useMemo(() => ({ ...assessment, edits: [] }), [assessment]);
  const changed = trial?.edits.length ? trial : undefined;
  // On a phone the rows wait for a change, and then stay, so that nothing jumps as a dial passes its start.
  const [hasRows, setHasRows] = useState(isDesktop);
  if (changed && !hasRows) setHasRows(true);
  return (
    <>
      {hasRows && trial && <ChangedRows result={result} trial={trial} />}
      <div className="remarks">
        <p className="besides">{changed && knockOns(result, changed.edits, changed.values)}</p>
        <p className="small">{changed && figuresInLine(result, changed.values)}</p>
        <p className="small" aria-live="polite">
          {changed && caution(result, changed)}
        </p>
      </div>
      {curved && (
        <details
          className="fold curve-fold"
          open={charted}
          onToggle={({ currentTarget }) => setCharted(currentTarget.open)}
        >
          <summary>{words.whatIf.showCurve}</summary>
          {charted && <AmountCurve result={result} dial={curved} trial={trial ?? unchanged} />}
        </details>
      )}
    </>
  );
});
