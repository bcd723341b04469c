import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Plan } from '../../core/plan/plans';
import { isUndecided, type Compared } from '../../core/plan/side-by-side';
import { InTurn, TakingTurns } from '../components/InTurn';
import { Figures } from './Figures';
import { Method } from './Method';
import { NextSteps } from './next/NextSteps';
import { OtherChecks } from './OtherChecks';
import { Highest } from './plans/Highest';
import { Timeline } from './plans/Timeline';
import type { Plans } from './plans/use-plans';
import type { Result } from './result';
import { SideBySide } from './side-by-side/SideBySide';
import { WhatIf } from './what-if/WhatIf';
import { Why } from './Why';
import { YourAnswers } from './YourAnswers';

/** A choice that the person has yet to make comes first. */
function Comparisons(result: Result): ReactElement[] {
  const isOpen = ({ rows }: Compared): number => Number(isUndecided(rows, result.given));
  return result.comparisons
    .toSorted((a, b) => isOpen(b) - isOpen(a))
    .map((comparison, i) => (
      <SideBySide key={comparison.title} {...result} comparison={comparison} folded={i > 0} />
    ));
}

/** The person's answers and the ways on, after any other folds. */
export function Closing({ children, ...result }: Result & { children: ReactNode }): ReactElement {
  return (
    <div className="closing folded">
      {children}
      <YourAnswers {...result} />
      {!result.example && <OtherChecks current={result.scorer.check.declaration.id} />}
      <button type="button" className="link no-print" onClick={() => print()}>
        {result.words.details.print}
      </button>
    </div>
  );
}

/** All that follows the summary, in the order in which a person asks. Trying a plan fills in what-if. */
export function Onward({ plans, told, ...result }: Result & { plans: Plans; told?: string }): ReactElement {
  const [tried, setTried] = useState<{ times: number; plan?: Plan }>({ times: 0 });
  const panel = useRef<HTMLDivElement>(null);
  const tryPlan = useCallback((plan: Plan) => {
    setTried(({ times }) => ({ times: times + 1, plan }));
    panel.current?.scrollIntoView({ block: 'nearest' });
    panel.current?.focus({ preventScroll: true });
  }, []);
  return (
    <TakingTurns value>
      <div className="onward">
        <InTurn>
          <Comparisons {...result} />
          <Why {...result} />
        </InTurn>
        <InTurn>
          <NextSteps {...result} plans={plans} told={told} onTry={tryPlan} />
          <Timeline {...result} />
          <Highest {...result} />
        </InTurn>
      </div>
      <InTurn>
        <div ref={panel} tabIndex={-1} className="no-print">
          <WhatIf key={tried.times} {...result} plan={tried.plan} />
        </div>
        <Closing {...result}>
          <Figures {...result} />
          <Method {...result} />
        </Closing>
      </InTurn>
    </TakingTurns>
  );
}
