import type { ReactElement } from 'react';
import { withoutFlags, type Update } from './messages';

/** Why a file failed, in the command line's words, with several missing columns as a list. */
export function NotScored({ message, missing = [] }: Extract<Update, { state: 'failed' }>): ReactElement {
  const [lead, advice] = missing.length > 1 ? message.split(` ${missing.join(', ')}. `) : [message];
  return (
    <div className="callout problem" role="alert">
      <h2>The file could not be scored</h2>
      {advice && (
        <>
          <p>{lead}:</p>
          <ul>
            {missing.map((column) => (
              <li key={column}>{column}</li>
            ))}
          </ul>
        </>
      )}
      <p>{withoutFlags(advice ?? message)}.</p>
    </div>
  );
}
