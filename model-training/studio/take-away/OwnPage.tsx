import type { ReactElement } from 'react';
import type { Brand } from '../../publish/site/brand';
import { Switch, TextField } from '../components/fields';
import { boundField, BrandFields } from '../components/BrandFields';
import type { BrandFaults } from '../typed-page';
import { editSite } from '../recipe/site';
import type { TypedSite } from '../state';

const PUBLISHED: Record<'summary' | 'full', string> = {
  summary: 'The questions, the model and a short model card. No audit, group rates or counts of bad loans.',
  full: 'Anyone can read the whole report: approval rates by race, sex and age, bad rates, and your file’s name and columns.',
};

export function OwnPage({
  site,
  brand,
  faults,
}: {
  site: TypedSite;
  brand: Brand;
  faults: BrandFaults;
}): ReactElement {
  const { publish = 'full' } = site;
  const fields = { page: site, faults, onChange: editSite };
  return (
    <section className="own-page" aria-labelledby="own-page">
      <h2 id="own-page">Make it your own page</h2>
      <div className="settings pairs">
        <BrandFields {...fields} brand={brand} nameUse="It heads the page, and results speak in it." />
        <TextField
          label="Apply link (optional)"
          hint="An https:// address. Every result gets an Apply button that leads there."
          inputMode="url"
          {...boundField(fields, 'applyUrl')}
        />
      </div>
      <h2>What the site publishes</h2>
      <Switch
        label="What the site publishes"
        value={publish}
        options={[
          ['summary', 'A summary'],
          ['full', 'The full report'],
        ]}
        onChange={(chosen) => editSite({ publish: chosen })}
      />
      <p className={publish === 'full' ? 'callout caution' : 'small'} aria-live="polite">
        {PUBLISHED[publish]}
      </p>
    </section>
  );
}
