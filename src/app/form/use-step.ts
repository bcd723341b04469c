import { useEffect, useState } from 'react';
import type { Form } from '../answers/drafts';
import { holdAnswers } from '../answers/store';
import { correctHistory, type Place } from '../navigation';
import type { Step } from '../answers/steps';

/** After a reload or Forward, nobody lands beyond a step that still needs answers. */
function landing(steps: Step[], form: Form, place: Place): Step | undefined {
  if (place.example) return undefined;
  const wanted = place.step === 'result' ? Infinity : (place.step ?? 0);
  return steps.find(
    ({ index, questions }) => index >= wanted || questions.some((question) => form.errors[question]),
  );
}

/**
 * The step to show, or none for the result. It is chosen on arrival and then held: the first digit of an
 * answer is often valid, and must not move the person on. Nor must another tab, even if its answers leave
 * this step nothing to ask.
 */
export function useStep(steps: Step[], form: Form, place: Place): Step | undefined {
  const [held, setHeld] = useState<{ place: Place; step?: Step }>();
  const kept = held?.place === place ? held.step : undefined;
  const step = kept ? (steps.find(({ index }) => index === kept.index) ?? kept) : landing(steps, form, place);
  const index = step?.index;
  if (held?.place !== place || held.step?.index !== index) setHeld({ place, step });

  useEffect(() => {
    // An answer that is half typed in another tab would send a result back to the form.
    holdAnswers(index === undefined);
    if (index !== undefined && index !== (place.step ?? 0)) correctHistory(index);
  }, [place, index]);
  return step;
}
