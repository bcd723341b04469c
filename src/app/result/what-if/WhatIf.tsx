import { useCallback, useDeferredValue, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { chanceBand, inHundred } from '../../../core/explain/display';
import type { Plan } from '../../../core/plan/plans';
import type { Assessment } from '../../../core/score/scorer';
import { Failure } from '../../components/Failure';
import { useLoaded } from '../../use-loaded';
import { useResultWords } from '../../words/result';
import type { Result } from '../result';
import { signed } from '../written';
import { ChoiceControl } from './ChoiceControl';
import { DialControl } from './DialControl';
import { whatIfDials, type Dial } from './dials';
import { Outcome } from './Outcome';
import { readSettings, type Readings, type Setting } from './settings';
import { scoreTrial } from './trial';

/** `trial` is null while a box holds something that cannot be scored. */
function Compare({ now, trial }: { now: Assessment; trial?: Assessment | null }): ReactElement {
  const { whatIf: words, headline } = useResultWords();
  const band = ({ approval }: Assessment): string => headline.bands[chanceBand(approval).id];
  const chance = ({ approval }: Assessment): string => words.chance(inHundred(approval));
  const gain = trial ? inHundred(trial.approval) - inHundred(now.approval) : 0;
  return (
    <div className="compare" aria-live="polite" aria-atomic="true">
      <p>
        {words.now} <strong>{chance(now)}</strong> {band(now)}
      </p>
      <p className="changed">
        {words.changed} <strong>{trial ? chance(trial) : '–'}</strong>{' '}
        {trial && (gain === 0 ? band(trial) : words.band(band(trial), signed(gain)))}
        {trial === null && words.unusable}
      </p>
    </div>
  );
}

interface ScoredProps extends Pick<Readings, 'edits' | 'usable'> {
  result: Result;
  curved?: Dial;
  /** The dials, which a new figure need not draw again. */
  children: ReactNode;
}

/** The figure is painted with the key press, and the rest of the outcome after it. */
function Scored({ result, edits, usable, curved, children }: ScoredProps): ReactElement {
  const { scorer, assessment, percents } = result;
  const { value, error, retry } = useLoaded(
    useCallback(
      async () => (usable ? scoreTrial({ scorer, assessment, percents }, edits) : null),
      [scorer, assessment, percents, edits, usable],
    ),
    { urgent: true },
  );
  const trial = useDeferredValue(value ?? undefined);
  return (
    <div className="panels">
      <Compare now={assessment} trial={value} />
      <div className="dials">
        {error !== undefined && <Failure what="figure" error={error} retry={retry} />}
        {children}
      </div>
      <Outcome result={result} trial={trial} curved={curved} />
    </div>
  );
}

export function WhatIf(result: Result & { plan?: Plan }): ReactElement | null {
  const { scorer, assessment, formatter, percents, plan } = result;
  const { check } = scorer;
  const words = useResultWords().whatIf;
  const dials = useMemo(
    () => whatIfDials(check, assessment.values, words.waiting),
    [check, assessment, words],
  );
  const [settings, setSettings] = useState(
    () => new Map<number, Setting>(plan?.changes.map((change) => [change.question, change])),
  );
  const turn = useCallback(
    (question: number, setting: Setting) => setSettings((all) => new Map(all).set(question, setting)),
    [],
  );
  const { readings, edits, usable } = useMemo(
    () => readSettings({ scorer, assessment, formatter, percents }, dials, settings),
    [scorer, assessment, formatter, percents, dials, settings],
  );
  const curved = dials.find(
    (dial): dial is Dial => 'step' in dial && dial.asked.id === check.declaration.curve,
  );
  if (dials.length === 0) return null;

  return (
    <section className="card what-if">
      <h2>{words.heading}</h2>
      <Scored result={result} edits={edits} usable={usable} curved={curved}>
        {dials.map((dial, i) => {
          const { edit, ...shown } = readings[i];
          const control = { formatter, onChange: turn };
          return 'choices' in dial ? (
            <ChoiceControl key={dial.question} dial={dial} chosen={edit?.to} {...control} />
          ) : (
            <DialControl
              key={dial.question}
              dial={dial}
              to={edit?.to}
              percent={edit?.percent}
              {...shown}
              {...control}
            />
          );
        })}
        <button type="button" className="link" onClick={() => setSettings(new Map())}>
          {words.reset}
        </button>
      </Scored>
    </section>
  );
}
