/** The published waits after a bankruptcy or the loss of a home. */
import type { RecipeFile } from '../../recipe';
import type { Ceiling, Derived, Rule, Table } from '../../written';
import { byProgram } from './programs';

const GUIDES = {
  source:
    'Fannie Mae’s Selling Guide B3-5.3-07, HUD’s Handbook 4000.1 and the VA’s Lenders Handbook, as lenders’ own guides give them.',
  asOf: '2026-12',
};

export const WAIT_TABLES: Table[] = [
  {
    id: 'bankruptcy_wait',
    name: 'Years to wait after a bankruptcy',
    ...byProgram({ name: 'Bankruptcy' }),
    rows: [
      ['none', 0, 0, 0],
      ['chapter_7', 4, 2, 2],
      ['chapter_13', 2, 0, 0],
    ],
    ...GUIDES,
  },
  {
    id: 'lost_home_wait',
    name: 'Years to wait after losing a home',
    ...byProgram({ name: 'Loss of a home' }),
    rows: [
      ['none', 0, 0, 0],
      ['foreclosure', 7, 3, 2],
      ['short_sale', 4, 3, 2],
    ],
    ...GUIDES,
  },
];

/** How long the `program` still makes this person wait, under ids that start with `prefix`. */
const monthsToWait = (prefix: string, program: string): Derived[] => [
  {
    id: `${prefix}bankruptcy_left`,
    formula: `known_or(12 * bankruptcy_wait(last_bankruptcy, ${program}) - bankruptcy_months, 0)`,
  },
  {
    id: `${prefix}lost_home_left`,
    formula: `known_or(12 * lost_home_wait(home_loss, ${program}) - lost_home_months, 0)`,
  },
  {
    id: `${prefix}months_to_wait`,
    formula: `max(0, max(${prefix}bankruptcy_left, ${prefix}lost_home_left))`,
  },
];

/** With no date, a wait counts as unmet only if even the oldest date that the question allows would not meet it. */
export const WAIT_VALUES: Derived[] = [
  { id: 'bankruptcy_months', formula: 'known_or(months_since_bankruptcy, 119)' },
  { id: 'lost_home_months', formula: 'known_or(months_since_home_loss, 83)' },
  ...monthsToWait('', 'loan_type'),
  ...monthsToWait('va_', "'va'"),
];

/** `about` is the feature that it shows under, and `lookBack` how many months back its question looks. */
const BANKRUPTCY = {
  about: 'bankruptcy',
  question: 'last_bankruptcy',
  since: 'months_since_bankruptcy',
  lookBack: 120,
};
const HOME_LOSS = {
  about: 'lost_home',
  question: 'home_loss',
  since: 'months_since_home_loss',
  lookBack: 84,
};

const SETBACKS = [
  { ...BANKRUPTCY, option: 'chapter_7', name: 'Chapter 7' },
  { ...BANKRUPTCY, option: 'chapter_13', name: 'Chapter 13' },
  { ...HOME_LOSS, option: 'foreclosure', name: 'a foreclosure' },
  { ...HOME_LOSS, option: 'short_sale', name: 'a short sale' },
];

const LOANS = { conventional: 'A conventional loan', fha: 'An FHA loan', va: 'A VA loan' };

/** One for each cell of the tables, so that the reason names the loan, the setback and the wait. */
export const WAIT_RULES: Rule[] = SETBACKS.flatMap(({ about, question, option, name }) =>
  Object.entries(LOANS).map(([program, loan]) => ({
    id: `${program}_wait_after_${option}`,
    about,
    when: `loan_type == '${program}' && ${question} == '${option}'`,
    of: `${about}_months / 12`,
    atLeast: `${about}_wait('${option}', '${program}')`,
    reason: `${loan} needs a wait of {limit} years after ${name}`,
    source: `The table ${about}_wait. Proven hardship can shorten most waits.`,
  })),
);

export const UNDATED_CEILINGS: Ceiling[] = SETBACKS.map(
  ({ about, question, since, lookBack, option, name }) => ({
    id: `undated_${option}`,
    about,
    most: `${question} == '${option}' && !is_known(${since}) ? max(0.01, 1 - 12 * ${about}_wait('${option}', program) / ${lookBack}) : 1`,
    reason: `Lenders make you wait after ${name}, so the date matters`,
    source:
      'An assumption: with no date, any month is as likely as another. This is the share that is past the wait.',
  }),
);

/** In months: the longest in the tables. */
const LONGEST_WAIT = 84;

export const WAITING: RecipeFile['waiting'] = {
  months: Array.from({ length: LONGEST_WAIT }, (_, i) => i + 1),
  // Only a published wait is worth putting a home off for more than two years.
  atMost: 'max(24, months_to_wait)',
  advice: 'Wait {to}',
  how: 'Pay every bill on time, clear any collections, and keep your income steady.',
  when: { now: 'now', later: 'in {to}' },
};
