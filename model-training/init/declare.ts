import { withCommas } from '../../src/table/limits';
import { quantile, sortedFinite } from '../dataset';
import type { RecipeFile } from '../recipe';
import { AGE_BANDS, type Question } from '../recipes/common';
import { roundUp } from '../report/explorer';
import { labelOf, wordsOf } from './names';
import type { Profile, Usable } from './profile';

const GROUPS_SHOWN = 60;

type Breakdown = NonNullable<RecipeFile['training']['breakdowns']>[number];

const roughly = (value: number): number => Number(value.toPrecision(3));

export function questionFor(profile: Usable, id: string): { question: Question; example: number | string } {
  const name = labelOf(profile.name);
  const common = { id, label: name, name, notSure: true, error: `Answer “${name}”, or choose Not sure` };
  const sorted = sortedFinite(profile.values);
  const middle = quantile(sorted, 0.5);
  if (profile.kind === 'yes-no')
    return {
      question: { ...common, type: 'yes-no', hint: 'Choose yes or no.' },
      example: middle ? 'yes' : 'no',
    };
  if (profile.kind === 'choice') {
    const options = profile.options.map((value) => ({ value, label: value }));
    return {
      question: { ...common, type: 'choice', hint: 'Choose the closest.', options },
      example: profile.options[middle],
    };
  }
  // Only the impossible is refused. A value that is merely unusual is scored, and flagged.
  const limit = roundUp(
    Math.max(1, Math.abs(sorted[0]), quantile(sorted, 1)) * (profile.unit === 'money' ? 1000 : 10),
  );
  const [low, high] = [0.05, 0.95].map((share) => withCommas(roughly(quantile(sorted, share))));
  const hint = low === high ? `Most people answer ${low}.` : `Most answers are between ${low} and ${high}.`;
  return {
    question: {
      ...common,
      type: 'number',
      hint,
      unit: profile.unit,
      min: sorted[0] < 0 ? -limit : 0,
      max: limit,
    },
    example: roughly(middle),
  };
}

export function breakdownFor(profile: Profile): Breakdown[] {
  const common = { label: labelOf(profile.name), column: profile.name };
  if (
    profile.kind === 'barred' &&
    profile.topic === 'age' &&
    wordsOf(profile.name).includes('age') &&
    profile.distinct > 12
  ) {
    return [{ ...common, bins: AGE_BANDS, fairness: true }];
  }
  const grouped = profile.kind === 'barred' || profile.kind === 'choice' || profile.kind === 'yes-no';
  return grouped && profile.distinct <= GROUPS_SHOWN
    ? [{ ...common, fairness: profile.kind === 'barred' }]
    : [];
}
