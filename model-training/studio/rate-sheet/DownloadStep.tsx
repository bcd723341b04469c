import type { ReactElement } from 'react';
import { save } from '../../../src/app/components/download';
import { writeProductsFile, type ProductsFile } from '../../products/products-file';
import type { Brand } from '../../publish/site/brand';
import { Activity } from '../components/Activity';
import { Faults } from '../components/Faults';
import { StepHeading } from '../components/StepHeading';
import { Download } from '../take-away/Download';
import { Embedding } from '../take-away/Embedding';
import { attempt } from '../task';
import { useBuiltIns } from './built-in';
import { slug, type SheetDraft } from './draft/sheet';
import { allFaults } from './faults';
import { Review } from './Review';
import { siteModels, type PricedModel } from './site-models';
import { useRateSheet } from './state';

const named = (lender: string | undefined, ending: string): string =>
  [slug(lender ?? ''), ending].filter(Boolean).join('-');

async function saveSite(priced: PricedModel[], brand: Brand): Promise<void> {
  const models = priced.map(({ files, report, rateSheet }) => ({ files, report, rateSheet }));
  const zip = await attempt('packSite', { models, brand });
  if (zip) save(named(brand.name, 'site.zip'), zip);
}

function saveProducts(file: ProductsFile): void {
  save(named(file.name, 'products.json'), new Blob([writeProductsFile(file)], { type: 'application/json' }));
  useRateSheet.setState({ unsaved: false });
}

const embedded = ({ check, rateSheet }: PricedModel): { id: string; title: string } => ({
  id: check.declaration.id,
  title: rateSheet.products.map(({ product }) => product.name).join(' · '),
});

export function DownloadStep({ draft }: { draft: SheetDraft }): ReactElement {
  const { brand, file, rateSheet } = draft;
  const { models } = useBuiltIns();
  const priced = rateSheet && siteModels(rateSheet, models);
  return (
    <>
      <div className="card">
        <StepHeading>Download your site</StepHeading>
        <p className="intro">
          <strong>Everything on the site is public,</strong> your grids and limits too. Before you publish,
          your counsel must confirm that it meets Regulation Z (advertising rates) and Regulation B (fair
          lending). The studio cannot tell you that it does.
        </p>
        <Faults faults={allFaults(draft)} attempts={0} />
        {rateSheet && <Review rateSheet={rateSheet} />}
        <ul className="downloads">
          <Download
            what="site"
            primary
            disabled={!priced}
            onClick={() => priced && void saveSite(priced, brand)}
          >
            Your page as a zip, ready for any static host. Applicants’ answers stay on their devices.
          </Download>
          <Download what="products file" disabled={!file} onClick={() => file && saveProducts(file)}>
            All that you entered, in one file. Keep it, as the studio keeps nothing. When your rates change,
            open it here and paste the new ones.
          </Download>
        </ul>
        <Activity of="packSite" />
      </div>
      {priced && <Embedding checks={priced.map(embedded)} brand={brand} />}
    </>
  );
}
