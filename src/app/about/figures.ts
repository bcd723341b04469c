import type { Unit } from '../../core/declaration';
import type { Estimate } from '../../core/report';
import type { Cell } from '../components/DataTable';

export const percent = (share: number, digits = 1): string => `${(share * 100).toFixed(digits)}%`;

export const wholePercent = (share: number): string => percent(share, 0);

export const decimals =
  (digits: number) =>
  (value: number): string =>
    (Number(value.toFixed(digits)) || 0).toFixed(digits).replace('-', '−');

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

/** A value on a feature's own scale. Reports state no currency, as their data may not. */
export function onScale(value: number | string, unit: Unit): string {
  if (typeof value === 'string') return value;
  if (unit === 'share' || unit === 'percent')
    return `${Number((unit === 'share' ? value * 100 : value).toPrecision(3))}%`;
  return value.toLocaleString('en-US', {
    notation: Math.abs(value) < 10_000 ? 'standard' : 'compact',
    maximumSignificantDigits: Math.abs(value) < 1000 ? 3 : 4,
  });
}

export const figure = (value: number | null, show: (value: number) => string = decimals(3)): Cell => ({
  show: value === null ? '–' : show(value),
  values: [value],
});

export const withInterval = (estimate: Estimate | null, show: (value: number) => string): Cell =>
  estimate
    ? {
        show: show(estimate.value),
        note: `${show(estimate.low)} to ${show(estimate.high)}`,
        values: [estimate.value, estimate.low, estimate.high],
      }
    : { show: '–', values: [null, null, null] };

export const intervalColumn = (name: string): string[] => [name, `${name}, low`, `${name}, high`];
