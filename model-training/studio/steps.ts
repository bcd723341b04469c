import { create } from 'zustand';
import { useStudio, type Studio } from './state';

const TRAINING = ['File', 'Outcome', 'Review', 'Train', 'Take it away'] as const;
const RATE_SHEET = ['Products', 'Your page', 'Try it', 'Download'] as const;

export type TrainingStep = (typeof TRAINING)[number];
export type RateSheetStep = (typeof RATE_SHEET)[number];
export type Step = TrainingStep | RateSheetStep;

export const isRateSheetStep = (step: Step): step is RateSheetStep =>
  RATE_SHEET.some((each) => each === step);

/** The steps of the way in that this one belongs to. */
export const stepsAround = (step: Step): readonly Step[] => (isRateSheetStep(step) ? RATE_SHEET : TRAINING);

let hasRateSheet = false;

export function isOpen(step: Step, { table, review, latest }: Studio): boolean {
  if (isRateSheetStep(step)) return hasRateSheet;
  return Boolean(
    { File: true, Outcome: table, Review: review, Train: review ?? latest, 'Take it away': latest }[step],
  );
}

/** `moves` counts the changes of step. Until the first, focus is left alone. */
export const useStep = create<{ step: Step; moves: number }>(() => ({ step: 'File', moves: 0 }));

const show = (step: Step): void => useStep.setState(({ moves }) => ({ step, moves: moves + 1 }));

export function goTo(step: Step): void {
  if (isRateSheetStep(step)) hasRateSheet = true;
  if (step !== useStep.getState().step) history.pushState({ step }, '');
  show(step);
}

// Back may lead to a step whose file has since changed, or to one from before a reload.
addEventListener('popstate', ({ state }) => {
  const steps = stepsAround(state?.step);
  const upTo = steps.slice(0, steps.indexOf(state?.step) + 1);
  show(upTo.findLast((step) => isOpen(step, useStudio.getState())) ?? 'File');
});
