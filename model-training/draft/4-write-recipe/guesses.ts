import type { Guesses } from '../../../src/core/report/report';
import { lendingSense } from '../../declare/vocabulary/fact-sense';
import { plainly } from '../../declare/vocabulary/split-names';
import { mayBeLeak, type AnswerType, type ColumnChoice, type Finding } from '../choices';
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
  const { type, unit, direction, fact } = choice;
  const followsFile = type !== 'choice' && lendingSense(finding.column, fact) === 'none';
  return {
    fact: guessedFact(finding, choice),
    unit: type === 'number' && unit !== 'plain' && !fittingFact(choice) ? unit : undefined,
    direction: followsFile ? direction : undefined,
    leak: finding.leak ? undefined : finding.warnings.find(mayBeLeak),
  };
}

/** Those that nobody has confirmed. */
export function openGuesses(finding: Finding, choice: ColumnChoice): Guesses {
  const all = Object.entries(columnGuesses(finding, choice)) as [keyof Guesses, string?][];
  return Object.fromEntries(all.filter(([kind, guess]) => guess && guess !== choice.vouched?.[kind]));
}

export const hasGuesses = (guesses: Guesses): boolean => Object.values(guesses).some(Boolean);

const LEANINGS: Record<string, string> = {
  up: 'raises the chance',
  down: 'lowers the chance',
  none: 'may raise the chance or lower it',
};

const UNIT_WORDS: Record<string, string> = {
  count: 'a count',
  percent: 'a percentage',
  share: 'a share of 1',
};

/** The guesses of a fact, a unit and a direction, for an analyst to confirm. */
export function guessSentences(
  { fact, unit, direction }: Guesses,
  question: { label: string; type: AnswerType; unit?: string },
): string[] {
  const length = ['years', 'months'].find((word) => word === question.unit && !question.label.includes(word));
  const more = question.type === 'number' ? 'more' : 'a yes';
  const sentences = [
    fact && `Taken to answer${length ? `, in ${length},` : ''} “${question.label}”`,
    unit && `Taken to be ${UNIT_WORDS[unit] ?? unit}.`,
    direction && `Going by the file alone, ${more} ${LEANINGS[direction]}.`,
  ];
  return sentences.flatMap((sentence) => sentence ?? []);
}
