import type { ReactElement } from 'react';
import type { Option as Choice, Question } from '../../core/declare/declaration';
import { questionOptions } from '../../core/declare/declaration';
import { isOffered } from '../../core/declare/offered';
import { LISTINGS } from '../checks';
import { Link } from '../components/Link';
import { standsAlone } from '../navigation';
import { useWords } from '../words';
import type { Control } from './control';
import { Option } from './Option';

/** Beyond this many options a list is easier than a screenful of buttons. */
const MOST_RADIOS = 14;
const NOT_SURE = '?';

export const isList = (question: Question): boolean => questionOptions(question).length > MOST_RADIOS;

function Options({
  question,
  draft,
  describedBy,
  invalid,
  formatter,
  change,
}: Control<Question>): ReactElement {
  const words = useWords();
  const worded = questionOptions(question).map((option, i): Choice => ({
    ...option,
    label: formatter.answer(question, i),
  }));
  const declared = question.type === 'yes-no' ? worded.toReversed() : worded.filter(isOffered);
  const options = question.notSure
    ? [...declared, { value: NOT_SURE, label: words.amounts.notSure }]
    : declared;
  const chosen = draft.notSure ? NOT_SURE : draft.text;
  const choose = (value: string): void =>
    change(value === NOT_SURE ? { text: '', notSure: true } : { text: value });
  if (isList(question)) {
    return (
      <select
        id={`${question.id}-input`}
        name={question.id}
        value={chosen}
        aria-describedby={describedBy}
        aria-invalid={invalid}
        onChange={(event) => choose(event.target.value)}
      >
        {[{ value: '', label: words.form.chooseOne }, ...options].map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div className={question.type === 'yes-no' ? 'entry' : 'options'}>
      {options.map(({ value, label, hint }) => (
        <Option
          key={value}
          type="radio"
          name={question.id}
          value={value}
          checked={chosen === value}
          onChange={() => choose(value)}
        >
          <span>
            {label} {hint && <small>{hint}</small>}
          </span>
        </Option>
      ))}
    </div>
  );
}

/** Points to the check that fits the chosen option better, if the person can go there from here. */
function BetterCheck({ question, draft }: Control<Question>): ReactElement | null {
  if (question.type !== 'choice' || !standsAlone()) return null;
  const see = question.options.find(({ value }) => value === draft.text)?.see;
  const onSite = see && LISTINGS.some(({ id }) => id === see.check);
  return (
    <div aria-live="polite">
      {onSite && (
        <p className="callout see">
          <Link to={{ check: see.check, onlyUnanswered: true }}>{see.label}</Link>
        </p>
      )}
    </div>
  );
}

export function ChoiceControl(control: Control<Question>): ReactElement {
  return (
    <>
      <Options {...control} />
      <BetterCheck {...control} />
    </>
  );
}
