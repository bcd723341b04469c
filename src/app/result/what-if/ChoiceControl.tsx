import { memo, type ReactElement } from 'react';
import { questionOptions } from '../../../core/declare/declaration';
import type { Edit } from '../../../core/plan/changes';
import type { NumberFormatter } from '../../answers/formatter';
import type { ChoiceDial } from './dials';

interface Props {
  dial: ChoiceDial;
  chosen?: number;
  formatter: NumberFormatter;
  onChange(question: number, edit: Edit): void;
}

export const ChoiceControl = memo(function ChoiceControl({
  dial,
  chosen,
  formatter,
  onChange,
}: Props): ReactElement {
  const { asked, question, choices } = dial;
  return (
    <fieldset className="dial-choice">
      <legend>{asked.name}</legend>
      {choices.map((choice) => (
        <label key={choice} className="tick">
          <input
            type="radio"
            name={`what_if_${asked.id}`}
            value={asked.type === 'number' ? choice : questionOptions(asked)[choice].value}
            checked={chosen === choice}
            onChange={() => onChange(question, { question, to: choice })}
          />
          {formatter.answer(asked, choice)}
        </label>
      ))}
    </fieldset>
  );
});
