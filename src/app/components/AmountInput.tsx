import type { InputHTMLAttributes, ReactElement } from 'react';
import type { NumberQuestion, Unit } from '../../core/declaration';
import type { Wording } from '../answers/wording';

const SUFFIXES: Partial<Record<Unit, string>> = { years: 'years', months: 'months', percent: '%' };

type Props = { question: NumberQuestion; wording: Wording } & InputHTMLAttributes<HTMLInputElement>;

/** A text box with its unit beside it. Not `type="number"`, which would refuse `$52,000` and `52k`. */
export function AmountInput({ question, wording, ...input }: Props): ReactElement {
  const prefix = question.unit === 'money' && wording.currencySymbol;
  const suffix = question.period === 'month' ? 'a month' : SUFFIXES[question.unit];
  return (
    <span className={question.unit === 'money' ? 'amount wide' : 'amount'}>
      {prefix && <span aria-hidden="true">{prefix}</span>}
      {/* Autocomplete would store the answer in the browser, and a spell checker may send it away. */}
      <input
        type="text"
        inputMode={question.min < 0 ? 'text' : question.whole ? 'numeric' : 'decimal'}
        autoComplete="off"
        spellCheck={false}
        {...input}
      />
      {suffix && <span aria-hidden="true">{suffix}</span>}
    </span>
  );
}
