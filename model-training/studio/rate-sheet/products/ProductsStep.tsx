import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { StepHeading } from '../../components/StepHeading';
import { goTo } from '../../steps';
import { dropTasks } from '../../task';
import type { SheetDraft } from '../draft/sheet';
import { productFaults, productFieldId } from '../faults';
import { Onward } from '../Onward';
import { OpenProducts } from '../files/OpenProducts';
import { addProduct, productName, removeProduct, useRateSheet, type TypedProduct } from '../state';
import { ProductEditor } from './ProductEditor';

function show(key: number): void {
  dropTasks('openGrid');
  useRateSheet.setState({ shown: key });
}

/** Puts another product on screen, and the focus at its first field. */
function turnTo(change: () => void): void {
  dropTasks('openGrid');
  flushSync(change);
  document.getElementById(productFieldId('kind'))?.focus();
}

function remove({ key, kind, rates }: TypedProduct, name: string): void {
  const isBegun = kind !== undefined || rates.text !== '';
  if (!isBegun || confirm(`Remove “${name}”, with its rates and limits?`)) turnTo(() => removeProduct(key));
}

export function ProductsStep({ draft }: { draft: SheetDraft }): ReactElement {
  const { products, shown } = useRateSheet();
  const at = Math.max(
    0,
    products.findIndex(({ key }) => key === shown),
  );
  const product = products[at];
  const name = productName(product, at);
  return (
    <>
      <div className="card">
        <StepHeading>Your products and their rates</StepHeading>
        <p className="hint intro">
          Add each loan or card that has a grid of its own. It is all read here in your browser: nothing is
          uploaded, and nothing is stored.
        </p>
        {products.length > 1 && (
          <div className="actions product-list" role="group" aria-label="Products">
            {products.map((each, i) => (
              <button key={each.key} type="button" aria-pressed={i === at} onClick={() => show(each.key)}>
                {productName(each, i)}
                {i !== at && draft.products[i].faults.size > 0 && (
                  <span className="unfinished"> (unfinished)</span>
                )}
              </button>
            ))}
          </div>
        )}
      </div>
      <section className="card" aria-labelledby="product">
        <div className="actions product-heading">
          <h2 id="product">{name}</h2>
          <button type="button" className="link" onClick={() => remove(product, name)}>
            Remove this product
          </button>
        </div>
        <ProductEditor key={product.key} product={product} draft={draft.products[at]} />
        <Onward to="Your page" faults={productFaults(draft)}>
          <button type="button" onClick={() => turnTo(addProduct)}>
            Add another product
          </button>
        </Onward>
      </section>
      <div className="actions other-ways">
        <OpenProducts />
        <button type="button" className="link" onClick={() => goTo('File')}>
          Train on past loans instead
        </button>
      </div>
    </>
  );
}
