import { InputError } from '../../../src/core/errors';
import type { Progress } from '../../learn/dataset/progress';
import { lendingSense } from '../../declare/vocabulary/fact-sense';
import type { Candidate } from '../2-find-types/find-type';
import type { Direction } from '../choices';
import { againstSense, namesBadMark } from '../../declare/vocabulary/lending-sense';
import { findLeanings, type Leaning } from './directions';
import type { Judged } from './judged';

function settleDirection({ finding, choice }: Judged, { direction, mostly, otherwiseEqual }: Leaning): void {
  // Days before the application are often counted down from 0, which turns their sense round.
  const ordered = choice.type !== 'choice' && (finding.spread?.middle ?? 0) >= 0;
  const expected = ordered ? lendingSense(finding.column, choice.fact) : 'none';
  // A word in a name that is otherwise not understood is only a hint: `debt_cover` is no debt.
  const known = choice.fact !== undefined || (finding.meaning !== undefined && namesBadMark(finding.column));
  // A bad mark needs only that the file does not show otherwise.
  const borneOut = mostly === expected || (namesBadMark(finding.column) && mostly === 'none');
  choice.direction = expected !== 'none' && (known || borneOut) ? expected : direction;
  const leans = mostly === 'none' && known ? otherwiseEqual : mostly;
  if (leans === 'none' || expected === 'none' || leans === expected) return;
  const remedy = known
    ? `So it is held to "${expected}", and may have no effect. To follow the file, choose another direction (--direction)`
    : `Consider the direction "${expected}"`;
  finding.warnings.push(
    `In this file ${againstSense(finding.column, expected, choice.type === 'yes-no')}. It may reflect who was given a loan. ${remedy}.`,
  );
}

/** A ratio needs its parts to lean apart, so a bottom part with no sense of its own gives way. */
function freeBottom(all: Judged[], { top, bottom }: { top: number; bottom: number }): void {
  const { finding, choice } = all[bottom];
  if (choice.direction === all[top].choice.direction && lendingSense(finding.column, choice.fact) === 'none')
    choice.direction = 'none';
}

/** Gives each column the direction that lending sense knows, or else the one that the file shows clearly. */
export function direct(
  scored: Judged<Candidate>[],
  all: Judged[],
  good: Float64Array,
  progress: Progress,
): void {
  // Beside their ratio, or beside a leak, the other columns' curves could lean either way.
  const apart = scored.filter(({ finding, doubt }) => finding.ratio ?? doubt);
  for (const group of [scored.filter((judged) => !apart.includes(judged)), apart]) {
    const leanings = findLeanings(
      group.map(({ profile }) => profile),
      good,
      progress,
    );
    leanings.forEach((leaning, i) => settleDirection(group[i], leaning));
  }
  for (const { finding, choice } of scored) if (finding.ratio && choice.fact) freeBottom(all, finding.ratio);
}

export function overrideDirection({ finding, choice }: Judged, direction: Direction): void {
  if (choice.role !== 'scored')
    throw new InputError(`--direction: ${finding.column} is not scored. ${finding.reason}`);
  choice.direction = direction;
  choice.overrides = true;
  finding.warnings = finding.warnings.filter((warning) => !warning.includes('against lending sense'));
}
