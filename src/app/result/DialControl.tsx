import { memo, type ReactElement } from 'react';
import { readNumber, type Reading } from '../answers/drafts';
import type { Wording } from '../answers/wording';
import { AmountInput } from '../components/AmountInput';
import type { Dial } from './dials';

/** What the box shows, and what it means. They are kept apart so that showing a value never rounds it. */
export interface Setting {
  text: string;
  reading: Reading;
}

export const settingOf = (value: number, wording: Wording): Setting => ({
  text: wording.plain(value),
  reading: value,
});

interface Props {
  dial: Dial;
  setting: Setting;
  wording: Wording;
  onChange(dial: Dial, setting: Setting): void;
}

export const DialControl = memo(function DialControl({
  dial,
  setting,
  wording,
  onChange,
}: Props): ReactElement {
  const change = (changed: Setting): void => onChange(dial, changed);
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
});
