import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Check } from '../../core/check';
import type { Wording } from '../answers/wording';
import { Field } from './Field';
import { stepsOf } from './steps';

interface Props {
  check: Check;
  wording: Wording;
  children: ReactNode;
}

/**
 * Gives every step the height of the tallest, follow-ups included. A host can measure its frame, and
 * would otherwise see it grow when someone says they have paid late.
 */
export function SteadyHeight({ check, wording, children }: Props): ReactElement {
  const [height, setHeight] = useState<number>();
  useEffect(() => {
    let width = innerWidth;
    function remeasure(): void {
      if (width !== innerWidth) setHeight(undefined);
      width = innerWidth;
    }
    addEventListener('resize', remeasure);
    return () => removeEventListener('resize', remeasure);
  }, []);

  return (
    <div className="steady" style={{ minHeight: height }}>
      <div>{children}</div>
      {height === undefined && (
        // Laid out once, before any paint, and then removed.
        <div className="steady" inert ref={(all) => void (all && setHeight(all.offsetHeight))}>
          {stepsOf(check).map(({ index, questions }) => (
            <div key={index}>
              {questions.map((question) => (
                <Field
                  key={question}
                  check={check}
                  question={{ ...check.questions[question], id: `unseen_${question}` }}
                  wording={wording}
                />
              ))}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
