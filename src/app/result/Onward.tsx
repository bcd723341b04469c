import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Plan } from '../../core/plan/plans';
import { isUndecided } from '../../core/plan/side-by-side';
import { Figures } from './Figures';
import { Method } from './Method';
import { NextSteps } from './next/NextSteps';
import { OtherChecks } from './OtherChecks';
import type { Result } from './result';
import { SideBySide } from './side-by-side/SideBySide';
import { WhatIf } from './what-if/WhatIf';
import { YourAnswers } from './YourAnswers';

function Comparisons({ undecided, ...result }: Result & { undecided: boolean }): ReactElement[] {
  return result.comparisons
    .filter(({ rows }) => isUndecided(rows, result.given) === undecided)
    .map((comparison) => <SideBySide key={comparison.title} {...result} comparison={comparison} />);
}

/** The person's answers and the ways on, after any other folds. */
export function Closing({ children, ...result }: Result & { children: ReactNode }): ReactElement {
  return (
    <div className="closing">
      <div className="card folded">
        {children}
        <YourAnswers {...result} />
        <button type="button" className="link no-print" onClick={() => print()}>
          {result.words.details.print}
        </button>
      </div>
      {!result.example && <OtherChecks current={result.scorer.check.declaration.id} />}
    </div>
  );
}

/** All that follows the number and its reasons. Trying a plan fills in what-if. */
export function Onward(result: Result): ReactElement {
  const [tried, setTried] = useState<{ times: number; plan?: Plan }>({ times: 0 });
  const panel = useRef<HTMLDivElement>(null);
  const tryPlan = useCallback((plan: Plan) => {
    setTried(({ times }) => ({ times: times + 1, plan }));
    panel.current?.scrollIntoView({ block: 'nearest' });
    panel.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className="onward">
      <Comparisons {...result} undecided />
      <NextSteps {...result} onTry={tryPlan} />
      <div className="workings">
        <Comparisons {...result} undecided={false} />
        <Figures {...result} />
        <div ref={panel} tabIndex={-1} className="no-print">
          <WhatIf key={tried.times} {...result} plan={tried.plan} />
        </div>
      </div>
      <Closing {...result}>
        <Method {...result} />
      </Closing>
    </div>
  );
}
