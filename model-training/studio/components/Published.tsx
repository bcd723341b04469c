import { lazy, Suspense, type ComponentProps, type ReactElement } from 'react';
import { Guard } from './Guard';

const Preview = lazy(async () => ({ default: (await import('../../../src/app/Preview')).Preview }));

/** The app's own screens. Their links lead elsewhere, so they start afresh each time that `presses` grows. */
export function Published({
  presses,
  ...preview
}: ComponentProps<typeof Preview> & { presses: number }): ReactElement {
  return (
    <div className="published">
      <Guard>
        <Suspense fallback={<p className="loading">Loading…</p>}>
          <Preview key={presses} {...preview} />
        </Suspense>
      </Guard>
    </div>
  );
}
