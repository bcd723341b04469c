import type { Guesses } from '../../../src/core/report/report';
import { plainly } from '../../declare/vocabulary/split-names';
import { mayBeLeak, type ColumnChoice, type Finding } from '../choices';
import { fittingFact } from './column-uses';

/** Whether only its size says that an income is monthly or yearly. The recipe lists those apart. */
export function isPeriodGuessed(choice: ColumnChoice): boolean {
  const question = fittingFact(choice)?.question;
  return Boolean(choice.guessed && question?.type === 'number' && question.period);
}

/** A column named `Credit Score` leaves nothing to guess, unless its unit is in doubt. */
function guessedFact({ column }: Finding, choice: ColumnChoice): string | undefined {
  const id = isPeriodGuessed(choice) ? undefined : fittingFact(choice)?.question.id;
  return id && (choice.guessed || plainly(column) !== plainly(id)) ? id : undefined;
}

/** All that only a person can confirm about an asked column. */
export function columnGuesses(finding: Finding, choice: ColumnChoice): Guesses {
  const { type, unit, direction } = choice;
  const fact = fittingFact(choice);
  return {
    fact: guessedFact(finding, choice),
    unit: type === 'number' && unit !== 'plain' && !fact ? unit : undefined,
    direction: type !== 'choice' && !fact?.direction ? direction : undefined,
    leak: finding.leak ? undefined : finding.warnings.find(mayBeLeak),
  };
}

/** Those that nobody has confirmed. */
export function openGuesses(finding: Finding, choice: ColumnChoice): Guesses {
  const all = Object.entries(columnGuesses(finding, choice)) as [keyof Guesses, string?][];
  return Object.fromEntries(all.filter(([kind, guess]) => guess && guess !== choice.vouched?.[kind]));
}

export const hasGuesses = (guesses: Guesses): boolean => Object.values(guesses).some(Boolean);
