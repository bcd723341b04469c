/** Lists a draft's faults, each leading to its control on whichever step and product that is. */
import type { Fault } from '../fault';
import { goTo, useStep, type Step } from '../steps';
import { fieldId } from '../typed-page';
import { LIMITS, type LimitName } from './draft/limits';
import type { SheetDraft } from './draft/sheet';
import { productName, useOwnPage, useRateSheet } from './state';

export const productFieldId = (field: string): string => `product-${field}`;

/** For the fields whose faults do not say what they are about. */
const LABELS: Partial<Record<string, string>> = {
  applyUrl: 'Apply link',
  logo: 'Logo',
  accent: 'Color',
  effective: 'Effective date',
  maxApr: 'Highest APR',
};

export function showFaults(): void {
  useRateSheet.setState({ submitted: true });
  useOwnPage.setState({ submitted: true });
}

function reveal(step: Step, shown = useRateSheet.getState().shown): void {
  showFaults();
  useRateSheet.setState({ shown });
  if (useStep.getState().step !== step) goTo(step);
}

export function productFaults({ products }: SheetDraft): Fault[] {
  return useRateSheet.getState().products.flatMap((typed, i) =>
    [...products[i].faults].map(([field, message]) => {
      const label = LABELS[field] ?? LIMITS[field as LimitName]?.label;
      return {
        at: productFieldId(field),
        message: `${[productName(typed, i), label].filter(Boolean).join(', ')}: ${message}`,
        reveal: () => reveal('Products', typed.key),
      };
    }),
  );
}

export const pageFaults = ({ faults }: SheetDraft): Fault[] =>
  [...faults].map(([field, message]) => ({
    at: fieldId(field),
    message: `${LABELS[field] ?? 'Your name'}: ${message}`,
    reveal: () => reveal('Your page'),
  }));

export const allFaults = (draft: SheetDraft): Fault[] => [...productFaults(draft), ...pageFaults(draft)];
