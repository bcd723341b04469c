import { useCallback, type ReactElement } from 'react';
import { inHundred } from '../../../core/explain/display';
import { timeline, type Month } from '../../../core/plan/waits';
import { ChanceLine, type ChancePoint } from '../../components/ChanceLine';
import { Failure } from '../../components/Failure';
import { Stressed } from '../../components/Stressed';
import { useLoaded } from '../../use-loaded';
import { Fold } from '../Fold';
import { Part } from '../Part';
import type { Result } from '../result';

const point = ({ months, approval }: Month): ChancePoint => ({ amount: months, chance: inHundred(approval) });

/** Months that people count by, for at most six ticks. */
const monthGap = (last: number): number => [1, 3, 6, 12].find((size) => last / size < 6) ?? 24;

function whatClears({ scorer: { check }, formatter, words }: Result, { cleared, values }: Month): string {
  if (!cleared) return words.timeline.ages;
  const rules = cleared.rules.map(({ reason }) => words.timeline.met(reason));
  const answers = cleared.questions.map((question) => {
    const asked = check.questions[question];
    return words.timeline.becomes(asked.name, formatter.answer(asked, values[question]));
  });
  return [...rules, ...answers].join(' ');
}

/** The chance over the coming months, for someone whom waiting helps. The list says all that the chart shows. */
export function Timeline(result: Result): ReactElement | null {
  const { scorer, assessment, formatter } = result;
  const words = result.words.timeline;
  const {
    value: months,
    error,
    retry,
  } = useLoaded(useCallback(() => timeline(scorer, assessment), [scorer, assessment]));
  if (error !== undefined) return <Failure what="figure" error={error} retry={retry} />;
  if (!months) return <div aria-busy="true" />;
  if (months.length === 0) return null;
  const marks = months.filter(({ cleared, isPeak }) => cleared || isPeak);
  const at = ({ months, approval }: Month): string =>
    words.at(formatter.amount(months, 'months'), inHundred(approval));
  return (
    <Part className="timeline" icon="when" title={words.heading}>
      <p className="peak no-print">
        <Stressed text={at(marks[marks.length - 1])} /> {words.provided}
      </p>
      <Fold title={words.byMonth} roomy printed>
        <p className="small">{words.caption}</p>
        <div className="plot no-print" aria-hidden="true">
          <ChanceLine
            points={months.map(point)}
            marked={marks.map(point)}
            gap={monthGap(months.length - 1)}
            label={(count) => (count === 0 ? words.now : formatter.plain(count))}
          />
        </div>
        {marks.map((month) => (
          <p key={month.months} className="mark">
            <Stressed text={at(month)} /> {whatClears(result, month)}
          </p>
        ))}
      </Fold>
    </Part>
  );
}
