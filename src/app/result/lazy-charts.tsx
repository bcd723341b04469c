import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../components/Failure';

export const loadCharts = () => import('./charts');

export const EffectBars = lazy(async () => ({ default: (await loadCharts()).EffectBars }));
export const AmountLine = lazy(async () => ({ default: (await loadCharts()).AmountLine }));

/** A result never waits for its charts, nor fails with them: their tables say the same. */
export function WhenLoaded({ children }: { children: ReactNode }): ReactElement {
  return (
    <Boundary>
      <Suspense>{children}</Suspense>
    </Boundary>
  );
}
