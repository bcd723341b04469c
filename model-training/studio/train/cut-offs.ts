import { readCheckFile } from '../../../src/core/score/check-file';
import { asPercent, isCutOffAssumed, type CutOff } from '../../learn/cut-off';
import type { CutOffs } from '../../learn/train';
import { editDetails } from '../recipe/edits';
import { isOutdated } from '../recipe/on-screen';
import { shareAsTyped, typedShare } from '../recipe/typed';
import type { Model, Studio } from '../state';

export type Measure = 'approved' | 'badRate';

/** The cut-off nearest to an approval rate, or the most generous one within a bad rate. Else why there is none. */
export function findCutOff(choices: CutOff[], measure: Measure, typed: string): CutOff | string | undefined {
  const share = typedShare(typed);
  if (share === undefined || choices.length === 0) return undefined;
  if (!(share > 0 && share <= 1)) return 'Enter a percentage above 0 and up to 100';
  if (measure === 'approved')
    return choices.reduce((a, b) => (Math.abs(b.approved - share) < Math.abs(a.approved - share) ? b : a));
  const lowest = Math.min(...choices.map(({ badRate }) => badRate));
  return (
    choices.findLast(({ badRate }) => badRate <= share) ?? `No cut-off gets it under ${asPercent(lowest, 1)}`
  );
}

export const hasAssumedCutOff = ({ files }: Model): boolean =>
  isCutOffAssumed(readCheckFile(files['check.json']).declaration);

/** Puts a cut-off in the recipe. Without one, the recipe goes back to the model's own. */
export function chooseCutOff(model: Model, cutOff: CutOff | undefined): void {
  const isNew = cutOff && (cutOff.maxRisk !== model.cutOffs?.inForce.maxRisk || hasAssumedCutOff(model));
  editDetails({ risk: isNew ? shareAsTyped(cutOff.maxRisk) : model.work.details.risk });
}

/** What the cut-off on screen would do. After any other change the model's figures cannot say. */
export function cutOffOnScreen(
  model: Model,
  { inForce, choices }: CutOffs,
  studio: Studio,
): CutOff | undefined {
  const { risk } = model.work.details;
  if (isOutdated(model, { ...studio, details: { ...studio.details, risk } })) return undefined;
  const chosen = typedShare(studio.details.risk ?? '');
  if (studio.details.risk === risk) return inForce;
  return [inForce, ...choices].find(({ maxRisk }) => maxRisk === chosen);
}
