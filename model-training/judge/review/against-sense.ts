import { columnMapping } from '../../../src/batch/layout';
import type { Check, Feature } from '../../../src/core/declare/check';
import type { Direction } from '../../../src/core/declare/declaration';
import { isOlderVersion } from '../../../src/core/declare/mistakes';
import type { CurvePoint, Report } from '../../../src/core/report/report';
import { lendingSense } from '../../declare/vocabulary/fact-sense';
import { againstSense } from '../../declare/vocabulary/lending-sense';
import { guessFact } from '../../draft/upgrade';

/** In log-odds. A smaller turn moves a chance by a few points at most. */
const NOTICEABLE = 0.1;

/** The file's name for an answer, or else its id. */
export function columnName({ declaration }: Check, id: string): string {
  const mapping = columnMapping(declaration.columns, { id });
  return typeof mapping === 'object' ? mapping.column : id;
}

/** The way that a lender expects an asked feature to lean. */
export function expectedLean(check: Check, { id, question }: Feature): Direction {
  const column = columnName(check, id);
  const asked = check.questions[question];
  const fact = asked.fact ?? (isOlderVersion(check.declaration) ? guessFact(asked, column) : undefined);
  return lendingSense(column, fact);
}

/** The effects in the order of more, or of no and then yes. Other options have no order. */
function orderedEffects(curve: CurvePoint[]): number[] {
  if (curve.some(({ at }) => typeof at === 'string'))
    return ['No', 'Yes'].flatMap((label) => curve.find(({ at }) => at === label)?.effect ?? []);
  // Days before the application are often counted down from 0, which turns their sense round.
  return Number(curve.at(curve.length / 2)?.at) < 0 ? [] : curve.map(({ effect }) => effect);
}

const largestFall = (effects: number[]): number =>
  Math.max(0, ...effects.map((effect, i) => effect - Math.min(...effects.slice(i))));

/** A sentence for each answer whose learned effect goes against lending sense, unless the analyst allows that. */
export function effectsAgainstSense(check: Check, { features, about }: Report): string[] {
  return check.features.flatMap((feature) => {
    const { id, question, direction, options } = feature;
    const column = columnName(check, id);
    // A ratio takes its direction from its parts.
    if (question < 0 || about.overrides?.includes(column)) return [];
    const expected = expectedLean(check, feature);
    if (expected === 'none' || expected === direction) return [];
    const effects = orderedEffects(features.find((learned) => learned.id === id)?.curve ?? []);
    const turn = largestFall(expected === 'up' ? effects : effects.toReversed());
    return turn > NOTICEABLE ? `${column}: ${againstSense(column, expected, options.length > 0)}` : [];
  });
}
