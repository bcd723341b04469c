import type { Check } from '../../../src/core/declare/check';
import { checkMistakes } from '../../../src/core/declare/mistakes';
import type { Report } from '../../../src/core/report/report';
import { asPercent, isCutOffAssumed, riskInForce } from '../../learn/cut-off';
import { NO_BETTER_THAN_CHANCE } from '../../learn/report/warnings';
import { effectsAgainstSense } from './against-sense';
import { outOfOrder, type Invented } from './invented';
import { guessedMeanings, guessedPeriods, guessedTitle, likelyLeaks, possibleLeaks } from './unconfirmed';
import { missingCurrency, missingUnits, unwordedAnswers, unwordedQuestions } from './wording';

/** One kind of thing to mend, where it was found, and how to clear it. */
export interface Concern {
  title: string;
  items: string[];
  remedy: { commandLine: string; studio: string };
}

type Finder = (check: Check, report: Report, misses: string[], invented: Invented[]) => string[];

const CONCERNS: (Omit<Concern, 'items'> & { find: Finder })[] = [
  {
    title: 'Mistakes that version 4 of the recipe refuses',
    find: (check, { warnings }) => [
      ...checkMistakes(check),
      ...warnings.filter((warning) => warning.startsWith('training.')),
    ],
    remedy: {
      commandLine: 'Mend each in the recipe.',
      studio: 'Save the recipe, mend each in a text editor, and open it again.',
    },
  },
  {
    title: 'Examples that miss their expected chance',
    find: (_check, _report, misses) => misses,
    remedy: {
      commandLine: 'Mend the recipe’s effects or policy, or the range under examples.',
      studio: 'Check the directions, rules and cut-off, or the range under the recipe’s examples.',
    },
  },
  {
    title: 'Invented applicants who are out of order',
    find: (_check, _report, _misses, invented) => outOfOrder(invented),
    remedy: {
      commandLine: 'Check the directions and the cut-off, or add a rule with init --at-least or --at-most.',
      studio: 'Check each column’s direction and the cut-off, or add a rule under “Your rules”.',
    },
  },
  {
    title: 'Unworded questions',
    find: unwordedQuestions,
    remedy: {
      commandLine:
        'Write each question’s label in the recipe, or give init --fact or --exclude for its column.',
      studio: 'Edit each column, and choose what it records or write its question. Or leave it out.',
    },
  },
  {
    title: 'Answers that are still codes',
    find: unwordedAnswers,
    remedy: {
      commandLine:
        'In the recipe, write a label for each of these options and special answers. To offer one on the form, remove its onlyInFiles.',
      studio: 'Edit each column, and write words for these answers.',
    },
  },
  {
    title: 'Missing units',
    find: missingUnits,
    remedy: {
      commandLine: 'In the recipe, give each question a unit, or a hint that says what to enter.',
      studio: 'Edit each column, and choose a unit or write a hint that says what to enter.',
    },
  },
  {
    title: 'Amounts with no currency',
    find: missingCurrency,
    remedy: {
      commandLine: 'Give init --currency, or set the recipe’s currency.',
      studio: 'Fill in the currency, under “About the check”.',
    },
  },
  {
    title: 'Incomes that may be monthly or yearly',
    find: guessedPeriods,
    remedy: {
      commandLine: 'Say which with init --fact, or take the column off the recipe’s training.about.guessed.',
      studio: 'Choose “Monthly” or “Yearly” beside the column.',
    },
  },
  {
    title: 'Guesses that nobody has confirmed',
    find: guessedMeanings,
    remedy: {
      commandLine:
        'If one is wrong, give init --fact or --direction. If all are right, give --confirm, or take the column off the recipe’s training.about.guesses.',
      studio: 'Edit the column if one is wrong. Otherwise check “This is right” beside it.',
    },
  },
  {
    title: 'A title that is only the file’s name',
    find: guessedTitle,
    remedy: {
      commandLine: 'Applicants see it. Give init --title, or write the recipe’s title.',
      studio: 'Applicants see it. Write one under “About the check”, or choose “Keep this title”.',
    },
  },
  {
    title: 'Unchecked columns, which may record something barred',
    find: (_, { about }) => about.unchecked ?? [],
    remedy: {
      commandLine:
        'Find out what each records. Then give init --include or --exclude, or take it off the recipe’s training.about.unchecked.',
      studio:
        'Find out what each records. Then check “I have checked what it records”, or choose “Left out”.',
    },
  },
  {
    title: 'Likely leaks',
    find: likelyLeaks,
    remedy: {
      commandLine:
        'Give init --exclude. If it is known before the decision, give --include, or list it in the recipe’s training.about.knownBefore.',
      studio:
        'Choose “Left out” for the column, or confirm, under “Edit”, that it is known before the decision.',
    },
  },
  {
    title: 'Possible leaks',
    find: possibleLeaks,
    remedy: {
      commandLine:
        'Give init --exclude. If it is known before the decision, give --confirm, or take the column off the recipe’s training.about.guesses.',
      studio:
        'Choose “Left out” for the column. If it is known before the decision, check “This is right” beside it.',
    },
  },
  {
    title: 'Effects against lending sense',
    find: effectsAgainstSense,
    remedy: {
      commandLine:
        'Set the feature’s direction in the recipe. To keep the effect, give init --direction, or list the column in training.about.overrides.',
      studio: 'Edit the column and change its direction, or check that it may go against lending sense.',
    },
  },
  {
    title: 'An assumed cut-off',
    find: ({ declaration }) =>
      isCutOffAssumed(declaration)
        ? [`Nobody chose the risk of ${asPercent(riskInForce(declaration), 2)}`]
        : [],
    remedy: {
      commandLine: 'Give train --approve, or set the recipe’s policy.maxRisk and policy.riskSource.',
      studio: 'Choose a cut-off on the Train step.',
    },
  },
  {
    title: 'A model that tells nothing',
    find: (_, { warnings, metrics }) =>
      warnings.some((warning) => warning.startsWith(NO_BETTER_THAN_CHANCE))
        ? [`Its AUC of ${metrics.auc.toFixed(2)} could be chance`]
        : [],
    remedy: {
      commandLine: 'Check the outcome and the directions, or add rows or columns that say more.',
      studio: 'Check the outcome and the directions, or choose a file with more rows or columns.',
    },
  },
];

/** What should be mended before a model is published. The last two come from running it. */
export const reviewModel = (
  check: Check,
  report: Report,
  misses: string[],
  invented: Invented[] = [],
): Concern[] =>
  CONCERNS.map(({ title, remedy, find }) => ({
    title,
    remedy,
    items: find(check, report, misses, invented),
  })).filter(({ items }) => items.length > 0);
