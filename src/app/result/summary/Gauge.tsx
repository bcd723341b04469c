import type { ReactElement } from 'react';
import { inHundred } from '../../../core/explain/display';
import type { LikelyRange } from '../../../core/explain/uncertainty';

/** Part of a half circle that runs from 0 to 100. */
function Arc({ name, radius, from = 0, to = 100 }: ArcProps): ReactElement {
  return (
    <path
      className={name}
      d={`M${-radius} 0A${radius} ${radius} 0 0 1 ${radius} 0`}
      pathLength={100}
      strokeDasharray={`${to - from} 200`}
      strokeDashoffset={-from}
    />
  );
}

interface ArcProps {
  name: string;
  radius: number;
  from?: number;
  to?: number;
}

/** The chance as a filled arc, with its likely range inside. The words beside it say the same. */
export function Gauge({ approval, range }: { approval: number; range?: LikelyRange }): ReactElement {
  return (
    <svg className="gauge" viewBox="-50 -50 100 56" aria-hidden="true">
      <Arc name="track" radius={44} />
      <Arc name="filled" radius={44} to={inHundred(approval)} />
      {range && <Arc name="range" radius={32} from={inHundred(range.low)} to={inHundred(range.high)} />}
    </svg>
  );
}
