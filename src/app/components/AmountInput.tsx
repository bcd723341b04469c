import type { InputHTMLAttributes, ReactElement } from 'react';
import type { NumberQuestion } from '../../core/declare/declaration';
import { readWrittenNumber } from '../../core/answer/written-number';
import type { NumberFormatter } from '../answers/formatter';

function unitAfter({ unit, period }: NumberQuestion, { words }: NumberFormatter): string | undefined {
  if (period === 'month') return words.amounts.units.month;
  if (unit === 'percent') return '%';
  return unit === 'years' || unit === 'months' ? words.amounts.units[unit] : undefined;
}

/**
 * A phone's keypad is the easiest to type on, but has no minus, letters or %. It serves for a term and a share, as the form
 * asks what a bare 7 or 20 meant. Other months may be any number of years, so they need letters.
 */
function keyboard({ unit, usual, min, whole, shareOf }: NumberQuestion): Props['inputMode'] {
  if (min < 0 || (unit === 'months' && !usual)) return 'text';
  return whole && !shareOf ? 'numeric' : 'decimal';
}

type Props = { question: NumberQuestion; formatter: NumberFormatter } & InputHTMLAttributes<HTMLInputElement>;

/** A text box with its unit beside it. Not `type="number"`, which would refuse `$52,000` and `52k`. */
export function AmountInput({ question, formatter, ...input }: Props): ReactElement {
  // A unit that was typed takes the place of ours: "20%" is not dollars, and "30 years" not months.
  const typedUnit = readWrittenNumber(formatter.words.amounts.inEnglish(String(input.value)))?.unit;
  const prefix = question.unit === 'money' && !typedUnit && formatter.currencySymbol;
  const suffix = (!typedUnit || typedUnit === 'money') && unitAfter(question, formatter);
  return (
    <span
      className={question.unit === 'money' ? 'amount wide' : 'amount'}
      data-invalid={input['aria-invalid']}
    >
      {prefix && <span aria-hidden="true">{prefix}</span>}
      {/* Autocomplete would store the answer in the browser, and a spell checker may send it away. */}
      <input type="text" inputMode={keyboard(question)} autoComplete="off" spellCheck={false} {...input} />
      {suffix && <span aria-hidden="true">{suffix}</span>}
    </span>
  );
}
