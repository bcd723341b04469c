import type { Check } from '../declare/check';

/** What a feature's amounts are counted in. A percentage carries its own sign. */
function unitWords(
  { features, questions, derived, declaration }: Check,
  feature: number,
): string | undefined {
  const { id, unit } = features[feature];
  if (unit === 'percent' || unit === 'share' || unit === 'plain') return undefined;
  const counted = unit === 'money' ? (declaration.currency ?? 'money') : unit;
  const source = [...derived, ...questions].find((each) => each.id === id);
  const period = source && 'period' in source && source.period;
  return period ? `${counted} a ${period}` : counted;
}

/** A feature's name as it heads a list of its amounts, such as "Income (USD a year)". */
export function nameWithUnit(check: Check, feature: number): string {
  const { name } = check.features[feature];
  const unit = unitWords(check, feature);
  return unit ? `${name} (${unit})` : name;
}
