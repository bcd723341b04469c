import type { ClipboardEvent, ReactElement } from 'react';
import { TABLE_ENDINGS } from '../../../../src/table/bytes/file-names';
import { Activity } from '../../components/Activity';
import { SelectField, TextArea } from '../../components/fields';
import { Notices } from '../../components/Notices';
import { PickFiles } from '../../components/PickFiles';
import { dropTasks } from '../../task';
import type { ProductDraft } from '../draft/product';
import { changeRates, readRates } from '../draft/rates';
import { productFieldId } from '../faults';
import { chooseGrid } from '../files/open';
import { useRateSheet, type TypedProduct } from '../state';
import { HowItWasRead } from './HowItWasRead';
import { MarkedGrid } from './MarkedGrid';

const EXAMPLE = [
  'Score\t36 months\t60 months',
  '720+\t5.49%\t5.99%',
  '660-719\t7.25%\t7.75%',
  '600-659\t11.50%\tN/A',
].join('\n');

/** So many lines are a grid even if a cell is bad. Mixed into the old one, its fault would make no sense. */
const WHOLE_GRID = 3;

/** Next month's grid is meant to take the place of this one, wherever the cursor is. Undo still brings it back. */
function replaceWithWholeGrid({ clipboardData, currentTarget }: ClipboardEvent<HTMLTextAreaElement>): void {
  const text = clipboardData.getData('text/plain');
  const lines = text.trim().split('\n').length;
  if (lines >= WHOLE_GRID || (lines > 1 && readRates({ text }).reading)) currentTarget.select();
}

const longDate = (day: string): string =>
  new Date(day).toLocaleDateString('en-US', { dateStyle: 'long', timeZone: 'UTC' });

function SheetField({ product }: { product: TypedProduct }): ReactElement | undefined {
  const { from } = product.rates;
  if (!from?.sheets) return undefined;
  const { names, chosen } = from.sheets;
  const options = names.map((name): [string, string] => [name, name]);
  return (
    <div className="settings">
      <SelectField
        label="Sheet"
        value={chosen}
        options={chosen ? options : [['', 'Choose one'], ...options]}
        onChange={(sheet) => void chooseGrid(product, from.file, sheet)}
      />
    </div>
  );
}

export function RatesField({ product, draft }: { product: TypedProduct; draft: ProductDraft }): ReactElement {
  const { submitted, effective, datedBy } = useRateSheet();
  const { key, rates } = product;
  const { rows, reading, cell } = draft.rates;
  const isEmpty = rates.text.trim() === '' && !rates.awaited;
  function type(text: string): void {
    dropTasks('openGrid');
    changeRates(key, { text });
  }
  return (
    <div className="rates">
      <TextArea
        id={productFieldId('rates')}
        label="Rates"
        hint="Copy the grid from your spreadsheet or web page, with its headings, and paste it here. A whole new grid replaces the last."
        error={submitted || !isEmpty ? draft.faults.get('rates') : undefined}
        placeholder={EXAMPLE}
        rows={7}
        wrap="off"
        value={rates.text}
        onChange={type}
        onPaste={replaceWithWholeGrid}
      />
      {cell && <MarkedGrid rows={rows} text={rates.text} {...cell} />}
      <div className="actions">
        <PickFiles accept={TABLE_ENDINGS.join()} open={([file]) => chooseGrid(product, file)}>
          Choose a CSV or workbook
        </PickFiles>
        <span className="small">
          {rates.from ? `From ${rates.from.file.name}` : 'or drop it on this page.'}
        </span>
      </div>
      <SheetField product={product} />
      <Activity of="openGrid" />
      <Notices title="Noticed while reading" notices={rates.from?.notices ?? []} />
      <div role="status">
        {datedBy === key && reading?.effective === effective && (
          <p className="callout">The effective date is now {longDate(effective)}, as this grid says.</p>
        )}
      </div>
      {reading && <HowItWasRead {...reading} />}
    </div>
  );
}
