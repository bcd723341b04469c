import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { BANDS, chanceBand, inHundred } from '../../core/explain/display';
import { isWorthShowing, type LikelyRange, type Uncertainty } from '../../core/explain/uncertainty';
import { isUndecided } from '../../core/plan/side-by-side';
import { Link } from '../components/Link';
import { Stressed } from '../components/Stressed';
import { placeToChange } from '../answers/steps';
import { useResultWords } from '../words/result';
import type { Result } from './result';
import { BetterBet } from './side-by-side/BetterBet';
import { rowName } from './written';

/** How many rare cases are named. More would bury the result. */
const RARE_CASES = 2;

/** The four bands, with a dot at the chance and a bar along its likely range. */
function Scale({ approval, range }: { approval: number; range?: LikelyRange }): ReactElement {
  const words = useResultWords().headline;
  const reached = chanceBand(approval).id;
  const span = ({ low, high }: LikelyRange): CSSProperties => ({
    left: `${inHundred(low) + 0.5}%`,
    right: `${99.5 - inHundred(high)}%`,
  });
  return (
    <div className="scale" aria-hidden="true">
      {BANDS.map(({ id, from }, i) => (
        <span
          key={id}
          className={id === reached ? `${id} reached` : id}
          style={{ width: `${(BANDS[i + 1]?.from ?? 100) - from}%` }}
        >
          {words.bands[id]}
        </span>
      ))}
      {range && <b style={span(range)} />}
      <i style={span({ low: approval, high: approval })} />
    </div>
  );
}

/** What the "Not sure" answers leave open: the likely range, the question that narrows it, and the rare cases beyond it. */
function Doubts({
  scorer: { check },
  example,
  formatter,
  ...open
}: Result & Uncertainty): ReactElement | null {
  const words = useResultWords().headline;
  const { low, high, questions, decisive } = open;
  const ranged = isWorthShowing(open);
  if (!ranged && decisive.length === 0) return null;
  const toQuestion = (question: number, text: string): ReactNode =>
    example ? text : <Link to={placeToChange(check, question)}>{text}</Link>;
  return (
    <div className="callout doubts">
      {ranged && (
        <p className="likely">
          <Stressed text={words.likely(inHundred(low), inHundred(high))} />
        </p>
      )}
      {ranged && questions.length > 0 && (
        <p className="settle">
          {questions.length === 1 ? words.settledBy : words.narrowedBy}{' '}
          {toQuestion(questions[0], check.questions[questions[0]].label)}
        </p>
      )}
      {decisive.slice(0, RARE_CASES).map(({ question, answer, approval }) => (
        <p key={question} className="rare">
          {toQuestion(question, check.questions[question].name)}
          {words.rare(formatter.answer(check.questions[question], answer), inHundred(approval))}
        </p>
      ))}
    </div>
  );
}

export function Headline(result: Result): ReactElement {
  const words = useResultWords().headline;
  const { assessment, uncertainty, comparisons } = result;
  const isRough =
    result.isRough || comparisons.some(({ rows }) => rows.some(({ isOwn, rough }) => isOwn && rough));
  const chosen = comparisons
    .find(({ rows }) => isUndecided(rows, result.given))
    ?.rows.find(({ isOwn }) => isOwn);
  const { approval } = assessment;
  const band = chanceBand(approval).id;
  return (
    <>
      <p className="chance estimate">
        <Stressed text={words.chance(inHundred(approval))} />
      </p>
      <p className={`verdict ${band}`}>
        <Stressed text={words.verdicts[band]} /> {isRough && words.rough}
      </p>
      <Scale
        approval={approval}
        range={uncertainty && isWorthShowing(uncertainty) ? uncertainty : undefined}
      />
      {chosen && <p className="callout better">{words.chosen(rowName(result, chosen))}</p>}
      <BetterBet {...result} />
      {uncertainty && <Doubts {...result} {...uncertainty} />}
    </>
  );
}
