import { useState, type ReactElement, type ReactNode } from 'react';
import { Faults } from '../components/Faults';
import type { Fault } from '../fault';
import { goTo, type Step } from '../steps';
import { showFaults } from './faults';

/** Continue, which lists the step's faults if it has any. `children` are the step's other actions. */
export function Onward({
  to,
  faults,
  children,
}: {
  to: Step;
  faults: Fault[];
  children?: ReactNode;
}): ReactElement {
  const [attempts, setAttempts] = useState(0);
  // A list that came back by itself would take the focus from someone who is typing.
  if (attempts > 0 && faults.length === 0) setAttempts(0);
  function goOn(): void {
    if (faults.length === 0) return goTo(to);
    showFaults();
    setAttempts(attempts + 1);
  }
  return (
    <div className="onward">
      {attempts > 0 && <Faults faults={faults} attempts={attempts} />}
      <div className="actions">
        <button type="button" className="primary" onClick={goOn}>
          Continue
        </button>
        {children}
      </div>
    </div>
  );
}
