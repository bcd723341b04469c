import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { contradictionsIn } from '../../core/answers';
import { rangeChecker } from '../../core/caveats';
import { bandOf, inHundred } from '../../core/display';
import { applyChanges, type Plan } from '../../core/plans';
import { readNumber, type Reading } from '../answers/drafts';
import type { Wording } from '../answers/wording';
import { AmountInput } from '../components/AmountInput';
import { Failure } from '../components/Failure';
import { useLoaded } from '../use-loaded';
import { AmountCurve } from './AmountCurve';
import { dialsFor, type Dial } from './dials';
import { signed, type Result } from './result';

/** What the box shows, and what it means. They are kept apart so that showing a value never rounds it. */
interface Setting {
  text: string;
  reading: Reading;
}

const settingOf = (value: number, wording: Wording): Setting => ({
  text: wording.plain(value),
  reading: value,
});

function DialControl({
  dial,
  setting,
  wording,
  change,
}: {
  dial: Dial;
  setting: Setting;
  wording: Wording;
  change(setting: Setting): void;
}): ReactElement {
  const { asked, min, max, step, from } = dial;
  const id = `what_if_${asked.id}`;
  const error = typeof setting.reading === 'string' ? setting.reading : undefined;
  const value = typeof setting.reading === 'number' ? setting.reading : from;
  return (
    <div className="dial">
      <label htmlFor={id}>{asked.name}</label>
      <AmountInput
        id={id}
        name={id}
        question={asked}
        wording={wording}
        value={setting.text}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        onChange={({ target }) =>
          change({ text: target.value, reading: readNumber(asked, { text: target.value }, wording) })
        }
      />
      <input
        type="range"
        aria-label={`${asked.name}, slider`}
        aria-valuetext={wording.answer(asked, value)}
        {...{ min, max, step, value }}
        onChange={({ target }) => change(settingOf(target.valueAsNumber, wording))}
      />
      {error && (
        <p id={`${id}-error`} className="error">
          {error}
        </p>
      )}
    </div>
  );
}

export function WhatIf({ scorer, assessment, wording, plan }: Result & { plan?: Plan }): ReactElement | null {
  const { check } = scorer;
  const dials = useMemo(() => dialsFor(check, assessment.values), [check, assessment]);
  const settingsFor = (changes: Plan['changes'] = []): Setting[] =>
    dials.map(({ question, from }) =>
      settingOf(changes.find((change) => change.question === question)?.to ?? from, wording),
    );
  const [settings, setSettings] = useState(() => settingsFor(plan?.changes));

  const {
    value: trial,
    error,
    retry,
  } = useLoaded(
    useCallback(async () => {
      const changes = dials.map(({ question }, i) => ({ question, to: Number(settings[i].reading) }));
      const values = applyChanges(check, assessment.values, changes);
      const usable =
        changes.every(({ to }) => !Number.isNaN(to)) && contradictionsIn(check, values).length === 0;
      return usable ? (await scorer.assess([values]))[0] : null;
    }, [check, scorer, assessment, dials, settings]),
  );
  if (dials.length === 0) return null;

  const now = inHundred(assessment.approval);
  const gain = trial ? inHundred(trial.approval) - now : 0;
  const curved = dials.find(({ asked }) => asked.id === check.declaration.curve);
  const outsideOf = rangeChecker(check);
  const newlyOutside =
    trial && outsideOf(trial).find(({ id }) => !outsideOf(assessment).some((known) => known.id === id));
  return (
    <section className="card what-if">
      <h2>What if…</h2>
      <p className="hint">Try other figures. Your answers stay as they are.</p>
      <div className="compare" aria-live="polite" aria-atomic="true">
        <p>
          Now <strong>{now} in 100</strong> {bandOf(assessment.approval).name}
        </p>
        <p className="changed">
          With changes <strong>{trial ? `${inHundred(trial.approval)} in 100` : '–'}</strong>{' '}
          {trial
            ? `${bandOf(trial.approval).name}${gain ? ` (${signed(gain)})` : ''}`
            : trial === null && 'Check the figures'}
        </p>
      </div>
      {error !== undefined && <Failure what="The model" error={error} retry={retry} />}
      {dials.map((dial, i) => (
        <DialControl
          key={dial.question}
          dial={dial}
          setting={settings[i]}
          wording={wording}
          change={(setting) => setSettings(settings.with(i, setting))}
        />
      ))}
      <p className="small" aria-live="polite">
        {trial?.failedRules[0]
          ? `${trial.failedRules[0].reason}.`
          : newlyOutside && `${newlyOutside.name} is now outside what the data covers.`}
      </p>
      <button type="button" className="link" onClick={() => setSettings(settingsFor())}>
        Reset to my answers
      </button>
      {curved && <AmountCurve scorer={scorer} dial={curved} trial={trial ?? assessment} wording={wording} />}
    </section>
  );
}
