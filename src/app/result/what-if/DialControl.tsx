import { memo, type ReactElement } from 'react';
import { PERCENT_STEP } from '../../../core/plan/levers';
import type { NumberFormatter } from '../../answers/formatter';
import { typedDraft } from '../../answers/read-number';
import { AmountInput } from '../../components/AmountInput';
import { Meanings } from '../../components/Meanings';
import { useResultWords } from '../../words/result';
import type { Dial } from './dials';
import type { Reading, Setting } from './settings';

/** The span of the slider for an answer that is given as a percentage. */
const PERCENTS = { min: 0, max: 50, step: PERCENT_STEP };

interface Props extends Omit<Reading, 'edit'> {
  dial: Dial;
  /** What the box means, if anything. */
  to?: number;
  percent?: boolean;
  formatter: NumberFormatter;
  onChange(question: number, setting: Setting): void;
}

export const DialControl = memo(function DialControl(props: Props): ReactElement {
  const { dial, text, to = dial.from, percent, error, slip, formatter, onChange } = props;
  const words = useResultWords();
  const { asked, question } = dial;
  const { min, max, step } = percent ? PERCENTS : dial;
  const id = `what_if_${asked.id}`;

  function settle(setting: Setting): void {
    onChange(question, setting);
    // The button that has the focus is about to go.
    document.getElementById(id)?.focus();
  }
  return (
    <div className="dial">
      {/* In this small box the period would crowd out the number. */}
      <label htmlFor={id}>
        {asked.name}{' '}
        {asked.period && <span className="small">{formatter.words.amounts.units[asked.period]}</span>}
      </label>
      <AmountInput
        id={id}
        name={id}
        question={{ ...asked, period: undefined }}
        formatter={formatter}
        value={text}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        onChange={({ target }) => onChange(question, typedDraft(asked, target.value, formatter))}
      />
      <input
        type="range"
        aria-label={words.whatIf.slider(asked.name)}
        aria-valuetext={percent ? formatter.amount(to, 'percent') : formatter.answer(asked, to)}
        {...{ min, max, step }}
        value={to}
        onChange={({ target }) => onChange(question, { question, to: target.valueAsNumber, percent })}
      />
      {error && (
        <p id={`${id}-error`} className="error">
          {error}
        </p>
      )}
      {slip && <Meanings slip={slip} choose={settle} />}
    </div>
  );
});
