import type { Check } from '../core/declare/check';
import { MAX_REASONS, reasonsAgainst } from '../core/explain/explanation';
import { clamp, indexOfLargestMagnitude } from '../core/math';
import type { TrainedCheck } from '../core/score/check-file';
import type { Assessment } from '../core/score/scorer';
import { remembering } from '../core/answer/spelling';
import { encodedCell, type CsvBytes } from '../table/csv-bytes';

const MILLION = 1_000_000;

export const resultColumns = (check: Check): string[] => [
  'approval',
  'probability',
  'baseline',
  ...check.features.map(({ id }) => `effect_${id}`),
  'effect_rules',
  ...Array.from({ length: MAX_REASONS }, (_, i) => `reason_${i + 1}`),
  'problem',
  'notice',
];

/** A file that was scored before keeps its old results, under names that cannot be taken for the new. */
export function writeHeader(csv: CsvBytes, header: string[], added: readonly string[]): void {
  const names = header.map((name) => (added.includes(name) ? `input_${name}` : name));
  for (const name of [...names, ...added]) csv.text(name);
  csv.endLine();
}

const inMillionths = (share: number): number => Math.floor(share * MILLION + 0.5) | 0;

const chanceInMillionths = (chance: number): number => clamp(inMillionths(chance), 1, MILLION - 1);

const reasonCell = remembering(encodedCell);

/** Returns a function that writes the cells from `approval` to `reason_4`. As printed, baseline plus effects is exactly the approval. */
export function resultWriter(csv: CsvBytes, check: TrainedCheck): (assessment: Assessment) => void {
  const effects = new Int32Array(check.features.length + 1);
  return (assessment) => {
    const approval = chanceInMillionths(assessment.approval);
    const baseline = chanceInMillionths(assessment.baseline);
    let missing = approval - baseline;
    for (let i = 0; i < effects.length; i++) {
      effects[i] = inMillionths(
        i < assessment.effects.length ? assessment.effects[i] : assessment.ruleEffect,
      );
      missing -= effects[i];
    }
    if (missing !== 0) effects[indexOfLargestMagnitude(effects)] += missing;

    csv.millionths(approval);
    csv.millionths(chanceInMillionths(assessment.probability));
    csv.millionths(baseline);
    for (let i = 0; i < effects.length; i++) csv.millionths(effects[i]);
    const reasons = reasonsAgainst(check, assessment);
    for (const { text } of reasons) csv.encoded(reasonCell(text));
    for (let i = reasons.length; i < MAX_REASONS; i++) csv.text('');
  };
}
