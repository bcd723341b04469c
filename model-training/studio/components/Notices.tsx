import type { ReactElement } from 'react';
import { asSentence } from '../sentence';

/** What the command line would print as warnings. */
export function Notices({ title, notices }: { title: string; notices: string[] }): ReactElement | undefined {
  if (notices.length === 0) return undefined;
  return (
    <div className="callout caution">
      <h2>{title}</h2>
      <ul>
        {notices.map((notice, i) => (
          <li key={i}>{asSentence(notice)}</li>
        ))}
      </ul>
    </div>
  );
}
