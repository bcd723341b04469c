/** What the "Not sure" answers leave open. */
import type { ReactElement, ReactNode } from 'react';
import { inHundred } from '../../../core/explain/display';
import { placeToChange } from '../../answers/steps';
import { Link } from '../../components/Link';
import type { Result } from '../result';
import { shownRange } from './range';

/** How many rare cases are named. More would bury the result. */
const RARE_CASES = 2;

const toQuestion = ({ example, scorer }: Result, question: number, text: string): ReactNode =>
  example ? text : <Link to={placeToChange(scorer.check, question)}>{text}</Link>;

/** The question that narrows the likely range most. */
export function Settle(result: Result): ReactElement | null {
  const questions = shownRange(result)?.questions ?? [];
  if (questions.length === 0) return null;
  const words = result.words.headline;
  return (
    <p className="settle">
      {questions.length === 1 ? words.settledBy : words.narrowedBy}{' '}
      {toQuestion(result, questions[0], result.scorer.check.questions[questions[0]].label)}
    </p>
  );
}

/** The cases that are too rare for the likely range, and would decide the result. */
export function RareCases(result: Result): ReactNode {
  const { uncertainty, scorer, formatter, words } = result;
  return uncertainty?.decisive.slice(0, RARE_CASES).map(({ question, answer, approval }) => {
    const asked = scorer.check.questions[question];
    return (
      <p key={question} className="rare">
        {toQuestion(result, question, asked.name)}
        {words.headline.rare(formatter.answer(asked, answer), inHundred(approval))}
      </p>
    );
  });
}
