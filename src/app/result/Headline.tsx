import type { ReactElement } from 'react';
import { BANDS, bandOf, inHundred, type Band } from '../../core/display';
import type { Result } from './result';

const SENTENCES: Record<Band['id'], string> = {
  low: 'A lender would probably say no to these answers today.',
  fair: 'With these answers it could go either way.',
  good: 'A lender is more likely than not to say yes.',
  'very-good': 'A lender is very likely to say yes.',
};

export function Headline({ assessment }: Result): ReactElement {
  const chance = inHundred(assessment.approval);
  const band = bandOf(assessment.approval);
  return (
    <>
      <p className="chance">
        About <strong>{chance}</strong> in 100
      </p>
      <p className="verdict">
        <span className={`band ${band.id}`}>{band.name} chance</span> {SENTENCES[band.id]}
      </p>
      <div className="scale" aria-hidden="true">
        {BANDS.map(({ id, name, from }, i) => (
          <span
            key={id}
            className={id === band.id ? `${id} reached` : id}
            style={{ width: `${(BANDS[i + 1]?.from ?? 100) - from}%` }}
          >
            {name}
          </span>
        ))}
        <i style={{ left: `${chance + 0.5}%` }} />
      </div>
    </>
  );
}
