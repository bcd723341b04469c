import type { ReactElement } from 'react';
import type { Draft } from '../answers/draft';
import type { Slip } from '../answers/slips';
import { useWords } from '../words';

/** A button for each thing that a doubtful number could mean. */
export function Meanings({ slip, choose }: { slip: Slip; choose(draft: Draft): void }): ReactElement {
  return (
    <div className="entry meanings" role="group" aria-label={useWords().slips.choices}>
      {slip.choices.map(({ label, draft }) => (
        <button key={label} type="button" onClick={() => choose(draft)}>
          {label}
        </button>
      ))}
    </div>
  );
}
