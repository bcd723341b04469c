import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { findContradictions } from '../../../core/answer/answers';
import { flatteredFeatures } from '../../../core/explain/caveats';
import { applyChanges, type Edit } from '../../../core/plan/changes';
import { chanceBand, inHundred } from '../../../core/explain/display';
import { holdingCeiling } from '../../../core/explain/explanation';
import type { Plan } from '../../../core/plan/plans';
import type { Assessment } from '../../../core/score/scorer';
import { Failure } from '../../components/Failure';
import { useLoaded } from '../../use-loaded';
import { useResultWords } from '../../words/result';
import { AmountCurve } from './AmountCurve';
import { ChoiceControl } from './ChoiceControl';
import { DialControl } from './DialControl';
import { whatIfDials, type Dial } from './dials';
import { readSettings, type Setting } from './settings';
import type { Result } from '../result';
import { figuresInLine, knockOns, signed } from '../written';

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

/** What holds a result down, or makes it less sure. */
function caution({ scorer, formatter, words }: Result, trial: Assessment): string {
  const limit = trial.failedRules.at(0)?.reason ?? holdingCeiling(scorer.check, trial);
  const unusual = flatteredFeatures(scorer.check, trial).map(({ name }) => name);
  if (limit) return `${limit}.`;
  return unusual.length > 0 ? words.why.unusual(formatter.list(unusual)) : '';
}

/** What else moved with the changes, and the figures that they give. */
function Outcome({
  edits,
  trial,
  ...result
}: Result & { edits: Edit[]; trial?: Assessment | null }): ReactElement {
  return (
    <>
      <p className="besides">{trial && knockOns(result, edits, trial.values)}</p>
      <p className="small">{trial && figuresInLine(result, trial.values)}</p>
      <p className="small" aria-live="polite">
        {trial && caution(result, trial)}
      </p>
    </>
  );
}

export function WhatIf({ plan, ...result }: Result & { plan?: Plan }): ReactElement | null {
  const { scorer, assessment, formatter, percents } = result;
  const { check } = scorer;
  const words = useResultWords().whatIf;
  const dials = useMemo(
    () => whatIfDials(check, assessment.values, words.waiting),
    [check, assessment, words],
  );
  const [settings, setSettings] = useState(
    () => new Map<number, Setting>(plan?.changes.map((change) => [change.question, change])),
  );
  const [charted, setCharted] = useState(false);
  const turn = useCallback(
    (question: number, setting: Setting) => setSettings((all) => new Map(all).set(question, setting)),
    [],
  );
  const { readings, edits, usable } = useMemo(
    () => readSettings({ scorer, assessment, formatter, percents }, dials, settings),
    [scorer, assessment, formatter, percents, dials, settings],
  );

  const {
    value: trial,
    error,
    retry,
  } = useLoaded(
    useCallback(async () => {
      const values = applyChanges(check, assessment.values, edits, percents);
      return usable && findContradictions(check, values).length === 0
        ? (await scorer.assess([values]))[0]
        : null;
    }, [check, scorer, assessment, percents, edits, usable]),
    { urgent: true },
  );
  const curved = dials.find(
    (dial): dial is Dial => 'step' in dial && dial.asked.id === check.declaration.curve,
  );
  // While the changes cannot be scored, the chart's dot is at the person's own answers, and so is its line.
  const isScored = Boolean(trial);
  const withEdit = useCallback(
    (edit: Edit) => applyChanges(check, assessment.values, isScored ? [...edits, edit] : [edit], percents),
    [check, assessment, percents, edits, isScored],
  );
  if (dials.length === 0) return null;

  return (
    <section className="card what-if">
      <h2>{words.heading}</h2>
      <Compare now={assessment} trial={trial} />
      {error !== undefined && <Failure what="figure" error={error} retry={retry} />}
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
      <Outcome {...result} edits={edits} trial={edits.length > 0 ? trial : undefined} />
      <button type="button" className="link" onClick={() => setSettings(new Map())}>
        {words.reset}
      </button>
      {curved && (
        <details className="fold curve-fold" onToggle={({ currentTarget }) => setCharted(currentTarget.open)}>
          <summary>{words.showCurve}</summary>
          {charted && (
            <AmountCurve
              scorer={scorer}
              dial={curved}
              trial={trial ?? assessment}
              withEdit={withEdit}
              formatter={formatter}
            />
          )}
        </details>
      )}
    </section>
  );
}
