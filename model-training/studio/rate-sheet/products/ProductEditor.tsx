import type { ReactElement } from 'react';
import { SelectField, TextArea, TextField } from '../../components/fields';
import { kindName, KINDS } from '../draft/kinds';
import { LIMITS, limitText, shownLimits, type LimitName } from '../draft/limits';
import type { ProductDraft } from '../draft/product';
import { productFieldId } from '../faults';
import { editProduct, useRateSheet, type TypedProduct } from '../state';
import { RatesField } from './RatesField';

const AS_OPENED = 'As your products file has it';

function KindField({ product, error }: { product: TypedProduct; error?: string }): ReactElement {
  const { key, name, kind, openedKind } = product;
  const kinds = openedKind && !kindName(openedKind) ? new Map([[AS_OPENED, openedKind], ...KINDS]) : KINDS;
  const chosen = kind ? (kindName(kind) ?? AS_OPENED) : '';
  const options = [...kinds.keys()].map((text): [string, string] => [text, text]);
  function choose(text: string): void {
    const hasOwnName = name.trim() !== '' && name !== chosen;
    editProduct(key, { kind: kinds.get(text), name: hasOwnName || text === AS_OPENED ? name : text });
  }
  return (
    <SelectField
      id={productFieldId('kind')}
      label="What it is"
      hint="This decides what applicants are asked."
      error={error}
      value={chosen}
      options={kind ? options : [['', 'Choose one'], ...options]}
      onChange={choose}
    />
  );
}

export function ProductEditor({
  product,
  draft,
}: {
  product: TypedProduct;
  draft: ProductDraft;
}): ReactElement {
  const submitted = useRateSheet((sheet) => sheet.submitted);
  const { key, limits } = product;
  const error = (name: string): string | undefined => (submitted ? draft.faults.get(name) : undefined);
  const field = (name: 'name' | 'membership' | 'disclosure' | 'applyUrl') => ({
    id: productFieldId(name),
    value: product[name],
    error: error(name),
    onChange: (value: string): void => editProduct(key, { [name]: value }),
  });
  function limitHint(name: LimitName): string {
    const value = draft.limits[name];
    return value === undefined ? `Such as ${LIMITS[name].example}` : `Read as ${limitText(name, value)}`;
  }
  return (
    <>
      <div className="settings pairs">
        <KindField product={product} error={error('kind')} />
        <TextField label="Product name" hint="As applicants will see it." {...field('name')} />
      </div>
      <RatesField product={product} draft={draft} />
      <fieldset className="group">
        <legend>Limits and fees (optional)</legend>
        <p className="hint">Leave empty any that you do not have, or that the grid already gives.</p>
        <div className="settings limits">
          {shownLimits(product).map((name) => (
            <TextField
              key={name}
              id={productFieldId(name)}
              label={LIMITS[name].label}
              hint={limitHint(name)}
              error={error(name)}
              value={limits[name] ?? ''}
              onChange={(text) => editProduct(key, { limits: { ...limits, [name]: text } })}
            />
          ))}
        </div>
      </fieldset>
      <fieldset className="group">
        <legend>Applying (optional)</legend>
        <div className="settings pairs">
          <TextField
            label="Apply link"
            hint="An https:// address. The product’s Apply button leads there."
            inputMode="url"
            {...field('applyUrl')}
          />
          <TextField
            label="Who can join"
            hint="Such as: Anyone who lives or works in Elm County."
            {...field('membership')}
          />
          <TextArea
            label="This product’s own disclosure"
            hint="The one for all your products comes in the next step."
            {...field('disclosure')}
          />
        </div>
      </fieldset>
    </>
  );
}
