import type { ReactElement } from 'react';
import { chanceBand, inHundred } from '../../../core/explain/display';
import { isUndecided } from '../../../core/plan/side-by-side';
import { Stressed } from '../../components/Stressed';
import type { Result } from '../result';
import { rowName } from '../written';
import { shownRange } from './range';
import { Gauge } from './Gauge';

/** The number, what it means, and how sure it is. */
export function Headline(result: Result): ReactElement {
  const words = result.words.headline;
  const { assessment, comparisons } = result;
  const isRough =
    result.isRough || comparisons.some(({ rows }) => rows.some(({ isOwn, rough }) => isOwn && rough));
  const chosen = comparisons
    .find(({ rows }) => isUndecided(rows, result.given))
    ?.rows.find(({ isOwn }) => isOwn);
  const { approval } = assessment;
  const band = chanceBand(approval).id;
  const range = shownRange(result);
  return (
    <div className={band}>
      <div className="number">
        <p className="chance estimate">
          <Stressed text={words.chance(inHundred(approval))} />
        </p>
        <Gauge approval={approval} range={range} />
      </div>
      <p className="verdict">
        <Stressed text={words.verdicts[band]} /> {isRough && words.rough}
      </p>
      {range && (
        <p className="likely">
          <Stressed text={words.likely(inHundred(range.low), inHundred(range.high))} />
        </p>
      )}
      {chosen && <p className="chosen">{words.chosen(rowName(result, chosen))}</p>}
    </div>
  );
}
