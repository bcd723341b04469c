import { useEffect, useMemo, type ReactElement } from 'react';
import { Activity } from '../components/Activity';
import type { RateSheetStep } from '../steps';
import { loadBuiltIn, useBuiltIns } from './built-in';
import { DownloadStep } from './DownloadStep';
import { draftSheet, type SheetDraft } from './draft/sheet';
import { PageStep } from './PageStep';
import { ProductsStep } from './products/ProductsStep';
import { useOwnPage, useRateSheet } from './state';
import { TryStep } from './try/TryStep';
import './rate-sheet.css';

const PAGES: Record<RateSheetStep, (props: { draft: SheetDraft }) => ReactElement> = {
  Products: ProductsStep,
  'Your page': PageStep,
  'Try it': TryStep,
  Download: DownloadStep,
};

/** The steps from a rate sheet to a site. They fetch each check as a product comes to need it. */
export default function RateSheetPages({ step }: { step: RateSheetStep }): ReactElement {
  const typed = useRateSheet();
  const page = useOwnPage();
  const { models, failure } = useBuiltIns();
  const { products } = typed;
  useEffect(() => {
    if (failure) return;
    for (const { kind } of products) if (kind) void loadBuiltIn(kind.check);
  }, [products, failure]);
  const draft = useMemo(() => draftSheet(typed, page, models), [typed, page, models]);
  const Page = PAGES[step];
  return (
    <>
      {failure && (
        <div className="callout problem" role="alert">
          <h2>The applicant’s form could not be fetched</h2>
          <p>Check your connection. Your work is still here.</p>
          <button type="button" onClick={() => useBuiltIns.setState({ failure: undefined })}>
            Try again
          </button>
        </div>
      )}
      <Activity of="openProducts" />
      <Page draft={draft} />
    </>
  );
}
