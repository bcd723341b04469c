import type { ReactElement } from 'react';
import type { Brand } from '../../publish/site/brand';
import { Switch, TextField } from '../components/fields';
import { chooseLogo, fieldId, useOwnPage, type BrandFaults, type TypedPage } from './own-page';
import type { Publish } from './publishing';

const PUBLISHED: Record<Publish, string> = {
  summary: 'The questions, the model and a short model card. No audit, group rates or counts of bad loans.',
  full: 'Anyone can read the whole report: approval rates by race, sex and age, bad rates, and your file’s name and columns.',
};

function LogoField({ fault }: { fault?: string }): ReactElement {
  const fileName = useOwnPage(({ logo }) => logo?.fileName);
  const id = fieldId('logo');
  return (
    <div className="setting logo">
      <label htmlFor={id}>Logo (optional)</label>
      <input
        id={id}
        type="file"
        accept="image/png,image/jpeg,image/webp,image/gif,image/svg+xml"
        aria-describedby={`${id}-notes`}
        aria-invalid={Boolean(fault)}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void chooseLogo(file);
          // Otherwise the same file, once mended, could not be chosen again.
          target.value = '';
        }}
      />
      <div id={`${id}-notes`} aria-live="polite">
        {fault && <p className="error">{fault}</p>}
        <p className="small">
          {fileName ?? 'A PNG, JPEG, WebP, GIF or SVG image.'}{' '}
          {fileName && (
            <button type="button" className="link" onClick={() => useOwnPage.setState({ logo: undefined })}>
              Remove the logo
            </button>
          )}
        </p>
      </div>
    </div>
  );
}

const bound = (page: TypedPage, faults: BrandFaults, name: 'name' | 'accent' | 'applyUrl') => ({
  id: fieldId(name),
  value: page[name],
  error: page.submitted ? faults[name] : undefined,
  onChange: (value: string): void => useOwnPage.setState({ [name]: value }),
});

/** The lender's name, logo and color. */
export function BrandFields({
  brand,
  faults,
  nameUse,
}: {
  brand: Brand;
  faults: BrandFaults;
  nameUse: string;
}): ReactElement {
  const page = useOwnPage();
  return (
    <>
      <TextField
        label="Your name, as applicants know it"
        hint={`${nameUse} Without one the page says OwnOdds.`}
        {...bound(page, faults, 'name')}
      />
      <LogoField fault={faults.logo} />
      <div className="with-swatch">
        <TextField
          label="Color (optional)"
          hint="Such as #1a4fa0 or navy. It is darkened or lightened if text would be hard to read."
          {...bound(page, faults, 'accent')}
        />
        {brand.accent && <span className="swatch" style={{ background: brand.accent }} />}
      </div>
    </>
  );
}

interface Props {
  brand: Brand;
  faults: BrandFaults;
  publish: Publish;
  onPublish(publish: Publish): void;
}

export function OwnPage({ brand, faults, publish, onPublish }: Props): ReactElement {
  const page = useOwnPage();
  return (
    <section className="own-page" aria-labelledby="own-page">
      <h2 id="own-page">Make it your own page</h2>
      <div className="settings pairs">
        <BrandFields brand={brand} faults={faults} nameUse="It heads the page, and results speak in it." />
        <TextField
          label="Apply link (optional)"
          hint="An https:// address. Every result gets an Apply button that leads there."
          inputMode="url"
          {...bound(page, faults, 'applyUrl')}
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
        onChange={onPublish}
      />
      <p className={publish === 'full' ? 'callout caution' : 'small'} aria-live="polite">
        {PUBLISHED[publish]}
      </p>
    </section>
  );
}
