import type { ReactElement } from 'react';
import { Fold } from './Fold';
import { PriceDates } from './PriceDates';
import type { Result } from './result';
import { assumptions, shownFigures } from './written';

/** What the check worked out from the answers, and what it assumed. */
export function Figures(result: Result): ReactElement | null {
  const figures = shownFigures(result, result.assessment.values);
  const assumed = assumptions(result);
  if (figures.length === 0) return null;
  return (
    <Fold title={result.words.figures.heading} className="worked-out" printed>
      <dl>
        {figures.map(({ name, text, shown }) => (
          <div key={name}>
            <dt>
              {name} <span className="small no-print">{shown}</span>
            </dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {assumed && <p className="small no-print">{assumed}</p>}
      {result.comparisons.length === 0 && <PriceDates {...result} />}
    </Fold>
  );
}
