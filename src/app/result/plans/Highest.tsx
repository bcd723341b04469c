import { useCallback, type ReactElement } from 'react';
import { isAsked } from '../../../core/answer/answers';
import { inHundred } from '../../../core/explain/display';
import { affordability } from '../../../core/plan/highest';
import type { Assessment } from '../../../core/score/scorer';
import { Failure } from '../../components/Failure';
import { useLoaded } from '../../use-loaded';
import { Fold } from '../Fold';
import { Part } from '../Part';
import type { Result } from '../result';
import { TakeOver } from '../TakeOver';
import { figuresInLine, knockOns } from '../written';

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
      <Fold title={words.figures.more} printed>
        <p>
          {knockOns(result, edits, found.values)} {limit}
        </p>
        <p className="no-print">
          {note} {words.figures.there(inHundred(found.approval))} {figuresInLine(result, found.values)}
        </p>
        <TakeOver {...result} edits={edits} name={amount} />
      </Fold>
    </div>
  );
}

/** How far the check's main amount could go, beside what would be comfortable. */
export function Highest(result: Result): ReactElement | null {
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
    <Part className="how-much" icon="amount" title={words.figures.howMuch}>
      <div className="highest" aria-busy={!value && error === undefined}>
        {error !== undefined && <Failure what="figure" error={error} retry={retry} />}
        {value && <Amount {...shared} title={title} note={note} found={value.highest} limit={limit} />}
        {value?.highest && comfortable && <Amount {...shared} {...comfortable} found={value.comfortable} />}
      </div>
    </Part>
  );
}
