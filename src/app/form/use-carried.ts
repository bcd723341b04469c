import { useState } from 'react';
import type { Asking } from '../../core/declare/asking';
import { isBorrowed, type Form } from '../answers/drafts';
import { useAnswers } from '../answers/store';
import type { Place } from '../navigation';

interface Carried {
  /** By question: whether the form shows it. */
  shown: boolean[];
  /** Brings back the questions that were left out. Absent when there are none. */
  showAll?: () => void;
}

/** All that is asked, but for a borrowed answer, and for what goes with a question that has no answer yet. */
function mayBeLeftOut(check: Asking, { shown, errors }: Form): number[] {
  const { drafts } = useAnswers.getState();
  return check.questions.flatMap((question, position) => {
    const waits = errors[check.questions.findIndex(({ id }) => id === question.askedWith)];
    return shown[position] && !waits && !isBorrowed(drafts, check, question) ? position : [];
  });
}

/**
 * Leaves out the questions that were already answered when the person came from another check. One returns for
 * good as soon as its answer has an error, so that it does not vanish again while it is being fixed.
 */
export function useCarried(check: Asking, form: Form, place: Place): Carried {
  const [carried, setCarried] = useState(() => (place.onlyUnanswered ? mayBeLeftOut(check, form) : []));
  const standing = place.changing ? [] : carried.filter((question) => !form.errors[question]);
  if (standing.length < carried.length) setCarried(standing);
  return {
    shown: form.shown.map((shown, question) => shown && !standing.includes(question)),
    showAll: standing.length > 0 ? () => setCarried([]) : undefined,
  };
}
