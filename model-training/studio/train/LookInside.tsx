import { startTransition, useState, type ReactElement } from 'react';
import { Published } from '../components/Published';
import type { Model } from '../state';

const VIEWS = [
  ['about', 'The model’s page'],
  ['form', 'The form'],
  ['example', 'An example result'],
] as const;

/** The app's own screens on the new model. */
export function LookInside({ model: { files, report } }: { model: Model }): ReactElement {
  const [{ start, presses }, setView] = useState({ start: 'about' as (typeof VIEWS)[number][0], presses: 0 });
  return (
    <section className="look-inside" aria-labelledby="look-inside">
      <div className="actions no-print">
        <h2 id="look-inside">Look inside</h2>
        <div className="actions">
          {VIEWS.map(([view, name]) => (
            <button
              key={view}
              type="button"
              aria-pressed={view === start}
              onClick={() => startTransition(() => setView({ start: view, presses: presses + 1 }))}
            >
              {name}
            </button>
          ))}
        </div>
      </div>
      <Published presses={presses} files={files} report={report} start={start} />
    </section>
  );
}
