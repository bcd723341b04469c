/** What `init` guessed or `train` suspected, while the recipe still says so and nobody has confirmed it. */
import type { Check } from '../../../src/core/declare/check';
import type { Question } from '../../../src/core/declare/declaration';
import type { Guesses, Report } from '../../../src/core/report/report';
import { UNCONFIRMED_LEAK } from '../../draft/4-write-recipe/write-recipe';
import { columnName } from './against-sense';

type Guessed = Guesses & { column: string; question: Question };

/** Without those that an edit of the recipe has since overruled. */
function standingGuesses(check: Check, { about }: Report): Guessed[] {
  return (about.guesses ?? []).flatMap(({ column, fact, unit, direction, leak }) => {
    const question = check.questions.find(({ id }) => columnName(check, id) === column);
    if (!question) return [];
    const feature = check.features.find(({ id }) => id === question.id);
    return {
      column,
      question,
      fact: fact === question.fact ? fact : undefined,
      unit: question.type === 'number' && unit === question.unit ? unit : undefined,
      direction: direction === feature?.direction ? direction : undefined,
      leak,
    };
  });
}

export const guessedPeriods = (check: Check, { about }: Report): string[] =>
  check.questions.flatMap((question) => {
    const column = columnName(check, question.id);
    const guessed = question.type === 'number' && question.period && about.guessed?.includes(column);
    return guessed ? `${column}: taken to be ${question.period}ly` : [];
  });

const LEANINGS: Record<string, string> = {
  up: 'is taken to raise the chance',
  down: 'is taken to lower the chance',
  none: 'may raise the chance or lower it',
};

const UNIT_WORDS: Record<string, string> = {
  count: 'a count',
  percent: 'a percentage',
  share: 'a share of 1',
};

function guessSentences({ question, fact, unit, direction }: Guessed): string[] {
  const own = question.type === 'number' ? question.unit : undefined;
  const length = ['years', 'months'].find((word) => word === own && !question.label.includes(word));
  const sentences = [
    fact && `Taken to answer${length ? `, in ${length},` : ''} “${question.label}”`,
    unit && `Taken to be ${UNIT_WORDS[unit] ?? unit}.`,
    direction && `${own ? 'More' : 'A yes'} ${LEANINGS[direction]}.`,
  ];
  return sentences.flatMap((sentence) => sentence ?? []);
}

export const guessedMeanings = (check: Check, report: Report): string[] =>
  standingGuesses(check, report).flatMap((guessed) => {
    const sentences = guessSentences(guessed);
    return sentences.length > 0 ? `${guessed.column}: ${sentences.join(' ')}` : [];
  });

export const guessedTitle = ({ declaration: { title } }: Check, { about }: Report): string[] =>
  about.guessedTitle === title ? [`“${title}”`] : [];

/** The column that one of `train`'s warnings of a leak names first. */
const SUSPECT =
  /^(.+) is a likely leak: |which points to a leak\. It leans most on (.+?)(?:, |\. Leave out)|gives the outcome away, and other.* whichever of (.+?)(?:, | is recorded)/;

const admits = (limit: string, column: string): boolean =>
  limit.startsWith(`${column} is scored although it is a likely leak`);

export function likelyLeaks(_check: Check, { about, warnings }: Report): string[] {
  const { limits, knownBefore = [] } = about;
  const admitted = limits.filter(
    (limit) => limit.endsWith(UNCONFIRMED_LEAK) && !knownBefore.some((column) => admits(limit, column)),
  );
  const suspected = warnings.filter((warning) => {
    const column = SUSPECT.exec(warning)?.slice(1).find(Boolean);
    return column && !knownBefore.includes(column) && !limits.some((limit) => admits(limit, column));
  });
  return [...admitted, ...suspected];
}

export const possibleLeaks = (check: Check, report: Report): string[] =>
  standingGuesses(check, report).flatMap(({ column, leak }) => (leak ? `${column}: ${leak}` : []));
