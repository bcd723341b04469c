import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { readableAccent, type Brand } from '../../../publish/site/brand';
import { Faults } from '../../components/Faults';
import { SelectField } from '../../components/fields';
import { Published } from '../../components/Published';
import { StepHeading } from '../../components/StepHeading';
import { goTo } from '../../steps';
import { useBuiltIns } from '../built-in';
import type { SheetDraft } from '../draft/sheet';
import { allFaults } from '../faults';
import { siteModels, type PricedModel } from '../site-models';
import { INVENTED, trial, type Invented } from './invented';

/** The lender's color, made readable as on its site. */
function ownColors(accent?: string): CSSProperties | undefined {
  if (!accent) return undefined;
  const themes = (['light', 'dark'] as const).map((theme) => [
    `--accent-${theme}`,
    readableAccent(accent, theme),
  ]);
  return Object.fromEntries(themes);
}

function Trials({ priced, brand }: { priced: PricedModel[]; brand: Brand }): ReactElement {
  const products = useMemo(
    () => priced.flatMap((model) => model.rateSheet.products.map(({ product }) => ({ model, product }))),
    [priced],
  );
  const [id, setId] = useState<string>();
  const [{ applicant, presses }, setView] = useState<{ applicant?: Invented; presses: number }>({
    applicant: INVENTED[0],
    presses: 0,
  });
  const { model, product } = products.find((each) => each.product.id === id) ?? products[0];
  const { traits, ...shown } = useMemo(() => trial(model, product, applicant), [model, product, applicant]);
  const view = (next?: Invented): void => setView({ applicant: next, presses: presses + 1 });
  const choice = (name: string, who?: Invented): ReactElement => (
    <button key={name} type="button" aria-pressed={who === applicant} onClick={() => view(who)}>
      {name}
    </button>
  );
  function chooseProduct(chosen: string): void {
    setId(chosen);
    view(applicant);
  }
  return (
    <section className="look-inside" aria-label="Your page, as applicants will see it">
      <div className="trials no-print">
        {products.length > 1 && (
          <SelectField
            label="Product"
            value={product.id}
            options={products.map((each) => [each.product.id, each.product.name])}
            onChange={chooseProduct}
          />
        )}
        <fieldset className="group">
          <legend>Invented applicants</legend>
          <div className="actions">
            {INVENTED.map((who) => choice(who.name, who))}
            {choice('Fill in the form yourself')}
          </div>
        </fieldset>
        <p className="small" role="status">
          {traits?.length ? `This invented applicant ${traits.join(' and ')}.` : ''}
        </p>
      </div>
      <div className="own-colors" style={ownColors(brand.accent)}>
        <Published
          presses={presses}
          {...shown}
          start={applicant ? 'example' : 'form'}
          lenderName={brand.name}
        />
      </div>
    </section>
  );
}

export function TryStep({ draft }: { draft: SheetDraft }): ReactElement {
  const { rateSheet, brand } = draft;
  const { models, failure } = useBuiltIns();
  const priced = useMemo(() => rateSheet && siteModels(rateSheet, models), [rateSheet, models]);
  return (
    <>
      <div className="card">
        <StepHeading>Try it</StepHeading>
        <p className="hint intro">
          This is the form and the result that applicants will get. The site adds your name and logo at the
          top, and Spanish.
        </p>
        <Faults faults={allFaults(draft)} attempts={0} />
        {rateSheet && (
          <button type="button" className="primary" onClick={() => goTo('Download')}>
            Continue to download
          </button>
        )}
      </div>
      {priced ? (
        <Trials priced={priced} brand={brand} />
      ) : (
        rateSheet && !failure && <p className="loading">Loading…</p>
      )}
    </>
  );
}
