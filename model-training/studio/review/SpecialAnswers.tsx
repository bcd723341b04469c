import { useId, useState, type ReactElement } from 'react';
import { categoryKey, isBlank } from '../../../src/core/answer/spelling';
import type { Special } from '../../draft/choices';
import { newSpecialAnswer, saysNoRecord } from '../../draft/2-find-types/special-answers';
import { TextField } from '../components/fields';

interface Props {
  answers: Special[];
  onChange(answers: Special[]): void;
}

const spellingKey = (spelling: string): string => (isBlank(spelling) ? '' : categoryKey(spelling));

const spelledOut = ({ spellings, value }: Special): string =>
  spellings.map((spelling) => (spelling ? `“${spelling}”` : 'a blank')).join(' or ') || `“${value}”`;

export function SpecialAnswers({ answers, onChange }: Props): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const has = (spelling: string): boolean =>
    answers.some(({ spellings }) => spellings.map(spellingKey).includes(spellingKey(spelling)));

  // The button that was pressed may be gone, so the focus needs somewhere to be.
  function change(changed: Special[]): void {
    onChange(changed);
    setError(undefined);
    document.getElementById(id)?.focus();
  }

  function addTyped(): void {
    const spelling = typed.trim();
    if (!spelling) return setError('Type the code as the file has it');
    if (has(spelling)) return setError('That is a special answer already');
    change([...answers, newSpecialAnswer(spelling, answers)]);
    setTyped('');
  }

  return (
    <fieldset className="group">
      <legend>Special answers</legend>
      <p className="small">
        A code or a blank with an effect of its own. Applicants see it once you word it as something that they
        can know, such as “No credit file”. Other blanks count as “Not sure”, which has no effect.
      </p>
      {answers.map((answer, i) => (
        <div key={answer.value} className="beside-field worded">
          <TextField
            label={`Words for ${spelledOut(answer)}`}
            hint={saysNoRecord(answer.label) ? 'Not on the form. It counts only in files.' : undefined}
            value={answer.label}
            onChange={(label) => onChange(answers.with(i, { ...answer, label }))}
          />
          <button type="button" className="link" onClick={() => change(answers.toSpliced(i, 1))}>
            Remove <span className="visually-hidden">{spelledOut(answer)}</span>
          </button>
        </div>
      ))}
      <div className="beside-field">
        <TextField
          id={id}
          label="Another code in the file"
          size={12}
          error={error}
          value={typed}
          onChange={setTyped}
          onKeyDown={({ key }) => key === 'Enter' && addTyped()}
        />
        <button type="button" onClick={addTyped}>
          Add the code
        </button>
        {!has('') && (
          <button
            type="button"
            className="link"
            onClick={() => change([...answers, newSpecialAnswer('', answers)])}
          >
            Make a blank a special answer
          </button>
        )}
      </div>
    </fieldset>
  );
}
