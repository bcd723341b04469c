import { useCallback, useRef, useState, type ReactElement } from 'react';
import type { Plan } from '../../core/plans';
import { Plans } from './Plans';
import type { Result } from './result';
import { WhatIf } from './WhatIf';

/** The plans, and the what-if panel that trying one fills in. */
export function NextSteps(result: Result): ReactElement {
  const [tried, setTried] = useState<{ times: number; plan?: Plan }>({ times: 0 });
  const panel = useRef<HTMLDivElement>(null);
  const tryPlan = useCallback((plan: Plan) => {
    setTried(({ times }) => ({ times: times + 1, plan }));
    panel.current?.scrollIntoView({ block: 'nearest' });
    panel.current?.focus({ preventScroll: true });
  }, []);
  return (
    <>
      <Plans {...result} onTry={tryPlan} />
      <div ref={panel} tabIndex={-1} className="no-print">
        <WhatIf key={tried.times} {...result} plan={tried.plan} />
      </div>
    </>
  );
}
