import { useEffect } from 'react';
import { arrivedByReload, hasAnswers, useAnswers } from '../answers/store';
import type { JourneyProps } from '../form/journey-slot';
import { tellHost } from '../host';
import { useNavigation } from '../navigation';

/** The checks of which the host has been told. A second event would show that an answer was changed. */
const told = { start: new Set<string | undefined>(), result: new Set<string | undefined>() };

// A frame that had to reload itself has told its host already.
const arrival = useNavigation.getState().place;
if (arrivedByReload && !arrival.example) {
  if (hasAnswers(useAnswers.getState())) told.start.add(arrival.check);
  if (arrival.step === 'result') told.result.add(arrival.check);
}

function tellOnce(milestone: keyof typeof told, check: string): void {
  if (told[milestone].has(check)) return;
  told[milestone].add(check);
  tellHost({ ownodds: milestone });
}

/** Tells the host that a check was started, and that its result was reached. Neither depends on what was answered. */
export function useMilestones({ check, place, step }: JourneyProps): void {
  const { id } = check.declaration;
  const atOwnResult = !step && !place.example;
  // With remembered answers, a person may go on without typing anything.
  const wentOn = atOwnResult || (step !== undefined && Boolean(place.step));

  useEffect(() => {
    // Not the store, which another tab can change too.
    function noteAnswer({ target }: Event): void {
      if ((target as Element).closest('.questions')) tellOnce('start', id);
    }
    addEventListener('input', noteAnswer);
    return () => removeEventListener('input', noteAnswer);
  }, [id]);

  useEffect(() => {
    if (wentOn) tellOnce('start', id);
    if (atOwnResult) tellOnce('result', id);
  }, [id, wentOn, atOwnResult]);
}
