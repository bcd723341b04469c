import type { ReactElement } from 'react';
import type { Brand } from '../../publish/site/brand';
import { TextField } from './fields';
import { fieldId, openLogo, type BrandFaults, type TypedPage } from '../typed-page';

export interface PageProps {
  page: TypedPage;
  faults: BrandFaults;
  onChange(changed: Partial<TypedPage>): void;
}

function LogoField({ page, faults: { logo: fault }, onChange }: PageProps): ReactElement {
  const fileName = page.logo?.fileName;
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
          if (file) void openLogo(file).then((logo) => onChange({ logo }));
          // Otherwise the same file, once mended, could not be chosen again.
          target.value = '';
        }}
      />
      <div id={`${id}-notes`} aria-live="polite">
        {fault && <p className="error">{fault}</p>}
        <p className="small">
          {fileName ?? 'A PNG, JPEG, WebP, GIF or SVG image.'}{' '}
          {fileName && (
            <button type="button" className="link" onClick={() => onChange({ logo: undefined })}>
              Remove the logo
            </button>
          )}
        </p>
      </div>
    </div>
  );
}

export const boundField = ({ page, faults, onChange }: PageProps, name: 'name' | 'accent' | 'applyUrl') => ({
  id: fieldId(name),
  value: page[name],
  error: page.submitted ? faults[name] : undefined,
  onChange: (value: string): void => onChange({ [name]: value }),
});

/** The lender's name, logo and color. */
export function BrandFields({
  brand,
  nameUse,
  ...props
}: PageProps & { brand: Brand; nameUse: string }): ReactElement {
  return (
    <>
      <TextField
        label="Your name, as applicants know it"
        hint={`${nameUse} Without one the page says OwnOdds.`}
        {...boundField(props, 'name')}
      />
      <LogoField {...props} />
      <div className="with-swatch">
        <TextField
          label="Color (optional)"
          hint="Such as #1a4fa0 or navy. It is darkened or lightened if text would be hard to read."
          {...boundField(props, 'accent')}
        />
        {brand.accent && <span className="swatch" style={{ background: brand.accent }} />}
      </div>
    </>
  );
}
