import type { ReactElement } from 'react';
import { TextArea, TextField } from '../components/fields';
import { StepHeading } from '../components/StepHeading';
import { BrandFields } from '../components/BrandFields';
import { fieldId } from '../typed-page';
import type { SheetDraft } from './draft/sheet';
import { pageFaults } from './faults';
import { Onward } from './Onward';
import { Review } from './Review';
import { editSheet, useOwnPage, useRateSheet } from './state';

/** A sentence that is longer than this gets a taller box. */
const ONE_LINE = 40;

function Spanish({ sentences }: { sentences: string[] }): ReactElement {
  const spanish = useRateSheet((sheet) => sheet.spanish);
  return (
    <fieldset className="group">
      <legend>Spanish (optional)</legend>
      <p className="hint intro">
        Applicants can switch the page to Spanish. Our words are model-translated, so have them reviewed.
        Yours stay in English unless you give them here.
      </p>
      <div className="settings pairs">
        {sentences.map((english) => (
          <TextArea
            key={english}
            label={`In Spanish: ${english}`}
            lang="es"
            rows={english.length > ONE_LINE ? 3 : 1}
            value={spanish.get(english) ?? ''}
            onChange={(text) => editSheet({ spanish: new Map(spanish).set(english, text) })}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function PageStep({ draft }: { draft: SheetDraft }): ReactElement {
  const typed = useRateSheet();
  const page = useOwnPage();
  const { brand, faults, sentences, rateSheet } = draft;
  const field = (name: 'effective' | 'disclosure' | 'maxApr') => ({
    id: fieldId(name),
    value: typed[name],
    error: typed.submitted ? faults.get(name) : undefined,
    onChange: (value: string): void => editSheet({ [name]: value }),
  });
  const isFromGrid = typed.products.some(({ gridDate }) => gridDate === typed.effective);
  return (
    <div className="card">
      <StepHeading>Your page</StepHeading>
      <div className="settings pairs">
        <BrandFields
          page={page}
          onChange={(changed) => useOwnPage.setState(changed)}
          brand={brand}
          faults={Object.fromEntries(faults)}
          nameUse="It heads the page."
        />
      </div>
      <fieldset className="group">
        <legend>What it says with your rates</legend>
        <div className="settings pairs">
          <TextField
            label="Effective date"
            type="date"
            hint={isFromGrid ? 'This is the date in your grid.' : 'The day from which these rates hold.'}
            {...field('effective')}
          />
          <TextField
            label="Highest APR that you may charge (optional)"
            hint="Such as 18%. The review then lists any APR above it."
            {...field('maxApr')}
          />
          <TextArea
            label="Disclosure"
            hint="The text that your counsel approved. It is shown under every product’s rates."
            {...field('disclosure')}
          />
        </div>
        <label className="tick shows-chance">
          <input
            type="checkbox"
            aria-describedby="about-chance"
            checked={typed.showChance ?? true}
            onChange={({ target }) => editSheet({ showChance: target.checked })}
          />
          Show the chance of approval
        </label>
        <p id="about-chance" className="small intro">
          It is for US lenders as a whole, and is never given in your name. Without it the form is shorter,
          and the page shows only your guidelines and prices.
        </p>
      </fieldset>
      {sentences.length > 0 && <Spanish sentences={sentences} />}
      {rateSheet && <Review rateSheet={rateSheet} />}
      <Onward to="Try it" faults={pageFaults(draft)} />
    </div>
  );
}
