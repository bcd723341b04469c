import type { ReactElement } from 'react';
import { isAsked } from '../../core/answer/answers';
import { Link } from '../components/Link';
import { placeToChange, formSteps } from '../answers/steps';
import { useResultWords } from '../words/result';
import { Fold } from './Fold';
import type { Result } from './result';
import { ownAnswer } from './written';

export function YourAnswers(result: Result): ReactElement {
  const { scorer, assessment, example } = result;
  const { check } = scorer;
  const words = useResultWords().details;
  const asked = formSteps(check)
    .flatMap(({ questions }) => questions)
    .filter((question) => isAsked(check, assessment.values, question));
  return (
    <Fold title={example ? words.exampleAnswers : words.answers} className="answers" printed>
      <dl>
        {asked.map((question) => (
          <div key={question}>
            <dt>{check.questions[question].name}</dt>
            <dd>{ownAnswer(result, question)}</dd>
            {!example && (
              <dd className="no-print">
                <Link to={placeToChange(check, question)}>
                  {words.change}
                  <span className="visually-hidden">: {check.questions[question].name}</span>
                </Link>
              </dd>
            )}
          </div>
        ))}
      </dl>
    </Fold>
  );
}
