import type { InputHTMLAttributes, ReactElement } from 'react';
import type { NumberQuestion } from '../../core/declare/declaration';
import { specialAnswers } from '../../core/declare/declaration';
import { isOffered } from '../../core/declare/offered';
import { YEARS_FROM } from '../answers/formatter';
import { givenWord, typedDraft } from '../answers/read-number';
import { AmountInput } from '../components/AmountInput';
import { useWords } from '../words';
import type { Control } from './control';
import { Option } from './Option';

interface Props extends Control<NumberQuestion> {
  /** What the draft means, or NaN while it means nothing yet. */
  value: number;
  /** The answer of which this one may be a percentage. */
  whole?: number;
}

/** An answer in place of the number. Ticking it clears the others, as typing clears it. */
function Instead({
  of,
  children,
  ...input
}: { of: string } & InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <Option type="checkbox" {...input}>
      {children}
      <span className="visually-hidden">: {of}</span>
    </Option>
  );
}

function UsualAmounts({ question, value, formatter, change }: Props): ReactElement | null {
  const words = useWords().form;
  const { id, name, unit, usual } = question;
  if (!usual) return null;
  const inYears = unit === 'months' && Math.max(...usual) >= YEARS_FROM;
  const label = (amount: number): string =>
    inYears ? formatter.amount(amount / 12, 'years') : formatter.answer(question, amount);
  return (
    <>
      <div className="entry" role="radiogroup" aria-label={words.usual(name)}>
        {usual.map((amount) => (
          <Option
            key={amount}
            type="radio"
            name={`${id}_usual`}
            value={amount}
            checked={value === amount}
            onChange={() => change({ text: formatter.plain(amount) })}
          >
            {label(amount)}
          </Option>
        ))}
      </div>
      <p className="or small">{words.orType}</p>
    </>
  );
}

function AmountWords({ question, draft, change }: Props): ReactElement | null {
  const words = useWords().form;
  if (!question.words) return null;
  const given = draft.notSure ? undefined : givenWord(question, draft);
  return (
    <>
      <p id={`${question.id}-words`} className="or small">
        {words.orWord}
      </p>
      <div className="entry" role="radiogroup" aria-labelledby={`${question.id}-words`}>
        {question.words.map((word) => (
          <Option
            key={word.value}
            type="radio"
            name={`${question.id}_word`}
            value={word.value}
            checked={word === given}
            onChange={() => change({ text: '', special: word.value })}
          >
            {word.label}
          </Option>
        ))}
      </div>
    </>
  );
}

/** Says how an amount was read, so that a slip of the thumb shows. */
function Echo({ question, draft, value, whole, formatter }: Props): ReactElement | null {
  const words = useWords().form;
  if (question.unit !== 'money') return null;
  const read = draft.text !== '' && !draft.notSure && !Number.isNaN(value);
  const answer = formatter.answer(question, value);
  const text = whole
    ? words.readAsShare(answer, formatter.amount(value / whole, 'share'), formatter.amount(whole, 'money'))
    : words.readAs(answer);
  const offer = question.shareOf && draft.text === '' && words.orShare;
  return <p className="echo small">{read ? text : offer}</p>;
}

export function NumberControl(props: Props): ReactElement {
  const { question, draft, describedBy, invalid, formatter, change } = props;
  const { id, name, period, notSure } = question;
  const { form: words, amounts } = useWords();
  const specials = specialAnswers(question).filter(isOffered);
  // "Per year" confirms one amount only, so a new amount may be asked about again.
  const monthly = draft.monthly || undefined;
  return (
    <>
      <UsualAmounts {...props} />
      <div className={period === 'year' ? 'entry with-period' : 'entry'}>
        <AmountInput
          id={`${id}-input`}
          name={id}
          question={question}
          formatter={formatter}
          value={draft.notSure ? '' : draft.text}
          aria-describedby={describedBy}
          aria-invalid={invalid}
          onChange={(event) => change({ ...typedDraft(question, event.target.value, formatter), monthly })}
        />
        {period === 'year' && (
          <select
            name={`${id}_period`}
            aria-label={words.period(name)}
            value={monthly ? 'month' : 'year'}
            onChange={(event) => change({ ...draft, monthly: event.target.value === 'month' })}
          >
            <option value="year">{words.perYear}</option>
            <option value="month">{words.perMonth}</option>
          </select>
        )}
        {specials.map(({ value, label }) => (
          <Instead
            key={value}
            of={name}
            name={`${id}_special`}
            value={value}
            checked={draft.special === value}
            onChange={({ target }) =>
              change({ text: '', monthly, special: target.checked ? value : undefined })
            }
          >
            {label}
          </Instead>
        ))}
        {notSure && (
          <Instead
            of={name}
            name={`${id}_not_sure`}
            checked={draft.notSure ?? false}
            onChange={({ target }) => change({ ...draft, special: undefined, notSure: target.checked })}
          >
            {amounts.notSure}
          </Instead>
        )}
      </div>
      <AmountWords {...props} />
      <Echo {...props} />
    </>
  );
}
