import type { ReactElement } from 'react';
import type { Asking } from '../../core/declare/asking';
import { questionOptions, specialAnswers, type Question } from '../../core/declare/declaration';
import { csvLine } from '../../table/write';
import { download } from '../components/download';

function accepted(question: Question): string {
  if (question.type !== 'number')
    return questionOptions(question)
      .map(({ value }) => value)
      .join(', ');
  const { unit, period } = question;
  if (unit === 'money') return period ? `an amount per ${period}` : 'an amount';
  return unit === 'plain' || unit === 'count' ? 'a number' : `a number (${unit})`;
}

export function Template({ check }: { check: Asking }): ReactElement {
  const questions = check.questions.filter(({ onlyInFiles }) => !onlyInFiles);
  return (
    <section className="card">
      <h2>What the file needs</h2>
      <p className="hint">
        One row per applicant, with these columns or those of the training data. Common names, such as Income
        or FICO, work too. A blank cell means “Not sure”. Other columns are kept.
      </p>
      <button
        type="button"
        onClick={() =>
          download(`${check.declaration.id}-template.csv`, csvLine(questions.map(({ id }) => id)))
        }
      >
        Download a blank template
      </button>
      <ul className="needed-columns small">
        {questions.map((question) => (
          <li key={question.id}>
            <code>{question.id}</code>{' '}
            <span>
              {question.name}:{' '}
              {[accepted(question), ...specialAnswers(question).map(({ value }) => value)].join(', or ')}
              {question.mayBeAbsent && ' (optional)'}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
