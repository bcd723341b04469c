import { useEffect, useRef, type MouseEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Fault } from '../fault';

function leadTo(event: MouseEvent, id: string, reveal?: () => void): void {
  event.preventDefault();
  if (reveal) flushSync(reveal);
  const control = document.getElementById(id);
  control?.scrollIntoView({ block: 'center' });
  control?.focus();
}

/** Takes the focus each time that `attempts` grows. */
export function Faults({
  faults,
  attempts,
}: {
  faults: Fault[];
  attempts: number;
}): ReactElement | undefined {
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [attempts]);
  if (faults.length === 0) return undefined;
  return (
    <div ref={summary} className="callout problem" role="alert" tabIndex={-1}>
      <h2>Before you go on</h2>
      <ul>
        {faults.map(({ at, message, reveal }, i) => (
          <li key={i}>
            {at ? (
              <a href={`#${at}`} onClick={(event) => leadTo(event, at, reveal)}>
                {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
