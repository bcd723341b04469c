import { useCallback, type ReactElement } from 'react';
import { isAsked } from '../../core/answer/answers';
import { inHundred } from '../../core/explain/display';
import { affordability } from '../../core/plan/highest';
import type { Assessment } from '../../core/score/scorer';
import { Failure } from '../components/Failure';
import { useLoaded } from '../use-loaded';
import { useResultWords } from '../words/result';
import { Fold } from './Fold';
import { PriceDates } from './PriceDates';
import type { Result } from './result';
import { TakeOver } from './TakeOver';
import { assumptions, figuresInLine, knockOns, shownFigures } from './written';

interface AmountProps extends Result {
  title: string;
  note: string;
  question: number;
  found?: Assessment;
  limit?: string;
  inDoubt?: boolean;
}

function Amount({ title, note, question, found, limit, inDoubt, ...result }: AmountProps): ReactElement {
  const { formatter, scorer, words } = result;
  if (!found) {
    return (
      <div>
        <h3>{title}</h3>
        <p className="small">{inDoubt ? words.figures.noSureHighest : words.figures.noHighest}</p>
      </div>
    );
  }
  const edits = [{ question, to: found.values[question] }];
  const amount = formatter.answer(scorer.check.questions[question], found.values[question]);
  return (
    <div>
      <h3>{title}</h3>
      <p className="figure">{amount}</p>
      <p className="small">
        {knockOns(result, edits, found.values)} {limit}
      </p>
      <Fold title={words.figures.more}>
        <p>
          {note} {words.figures.there(inHundred(found.approval))} {figuresInLine(result, found.values)}
        </p>
        <TakeOver {...result} edits={edits} name={amount} />
      </Fold>
    </div>
  );
}

/** How far the check's main amount could go, beside what would be comfortable. */
function Highest(result: Result): ReactElement | null {
  const { scorer, assessment, percents, words } = result;
  const { value, error, retry } = useLoaded(
    useCallback(() => affordability(scorer, assessment.values, percents), [scorer, assessment, percents]),
  );
  const { highest, declaration } = scorer.check;
  if (!highest || !declaration.highest || !isAsked(scorer.check, assessment.values, highest.question))
    return null;
  const { title, note, comfortable } = declaration.highest;
  const limit = `${value?.limit ?? ''} ${value?.inDoubt ? words.figures.leavesRoom : ''}`;
  const shared = { ...result, question: highest.question, inDoubt: value?.inDoubt };
  return (
    <div className="highest" aria-busy={!value && error === undefined}>
      {error !== undefined && <Failure what="figure" error={error} retry={retry} />}
      {value && <Amount {...shared} title={title} note={note} found={value.highest} limit={limit} />}
      {value?.highest && comfortable && <Amount {...shared} {...comfortable} found={value.comfortable} />}
    </div>
  );
}

/** What the check worked out from the answers, what it assumed, and how far its main amount could go. */
export function Figures(result: Result): ReactElement | null {
  const { scorer, assessment } = result;
  const { check } = scorer;
  const words = useResultWords().figures;
  const figures = shownFigures(result, assessment.values);
  const assumed = assumptions(result);
  if (figures.length === 0 && !check.highest) return null;
  return (
    <section className="card worked-out">
      <h2>{words.heading}</h2>
      <dl>
        {figures.map(({ name, text }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {assumed && <p className="assumed small">{assumed}</p>}
      {result.comparisons.length === 0 && <PriceDates {...result} />}
      {figures.length > 0 && (
        <Fold title={words.explained}>
          {figures.map(({ name, shown }) => (
            <p key={name}>{words.named(name, shown)}</p>
          ))}
        </Fold>
      )}
      <Highest {...result} />
    </section>
  );
}
