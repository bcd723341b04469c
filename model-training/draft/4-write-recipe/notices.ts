import { factsNamed } from '../../declare/vocabulary/fact-names';
import { needsConfirming, type ColumnChoice } from '../choices';
import { LIKELY_LEAK } from '../3-judge/doubts';
import { NOT_SHORTLISTED } from '../3-judge/judge';
import { isScored, isUnchecked, ratioFormula, whyLeftOut, type Decided } from './column-uses';

const OPTIONS_LISTED = 6;
/** More columns than this with the same thing to say share a line. */
const TOLD_APART = 6;
const UNITS: Partial<Record<string, string>> = {
  plain: 'number',
  money: 'amount of money',
  percent: 'percentage',
};

const columnName = ({ finding }: Decided): string => finding.column || 'a column with no name';

/** Pairs each sentence with its column, or with all its columns where there are many. */
function gathered(
  columns: Decided[],
  writeSentences: (column: Decided) => string[],
): [names: string[], sentence: string][] {
  const told = columns.flatMap((column) =>
    writeSentences(column).map((sentence) => ({ name: columnName(column), sentence })),
  );
  return told.flatMap((one): [string[], string][] => {
    const alike = told.filter(({ sentence }) => sentence === one.sentence);
    if (alike.length <= TOLD_APART && one.sentence !== NOT_SHORTLISTED) return [[[one.name], one.sentence]];
    return alike[0] === one ? [[alike.map(({ name }) => name), one.sentence]] : [];
  });
}

function sayLeftOut([names, why]: [string[], string]): string {
  // A leak is named in the same words whether or not it is scored, for those who search the output.
  if (names.length === 1 && why.startsWith(LIKELY_LEAK))
    return sayWarning([names, `${why} It is left out; keep it with --include`]);
  if (why !== NOT_SHORTLISTED)
    return `left out ${names.join(', ')}: ${names.length > 1 ? why.replace(/^It /, 'Each ') : why}`;
  return (
    `left out ${names.length} more that add too little, to keep the form short: ${names.join(', ')}. ` +
    'Keep some with --include, or all with --all-columns'
  );
}

function sayWarning([names, warning]: [string[], string]): string {
  // "It is …" reads better with the column as its subject.
  if (names.length === 1 && warning.startsWith('It ')) return names[0] + warning.slice('It'.length);
  return `${names.join(', ')}: ${warning}`;
}

function sayUnchecked(columns: Decided[]): string[] {
  if (columns.length === 0) return [];
  return [
    `unchecked: ${columns.map(columnName).join(', ')}. A name that is not recognized may record something barred. ` +
      'Find out what each holds, then name it with --include or --exclude',
  ];
}

function sayGuessed({ finding, choice, fact }: Decided): string[] {
  if (!choice.guessed || fact?.question.type !== 'number') return [];
  const { column } = finding;
  const { period, unit } = fact.question;
  const measure = period ? `${period}ly` : `in ${fact.inDays ? 'days' : unit}`;
  const others = factsNamed(column).filter((other) => other !== fact);
  return [
    `${column} is taken to be ${measure}, going by its size. Confirm that with ` +
      `--fact "${column}=${fact.question.id}", or correct it with ${others.map(({ question }) => question.id).join(' or ')}`,
  ];
}

/** What was left out and why, and then what to watch among the rest. */
export function columnNotices(columns: Decided[]): string[] {
  const leftOut = gathered(
    columns.filter((column) => !isScored(column)),
    (column) => [whyLeftOut(column)],
  );
  const warnings = gathered(columns.filter(isScored), ({ finding, use }) =>
    use === 'computed' ? [finding.reason, ...finding.warnings] : finding.warnings,
  );
  leftOut.sort(([, a], [, b]) => Number(a === NOT_SHORTLISTED) - Number(b === NOT_SHORTLISTED));
  return [
    ...leftOut.map(sayLeftOut),
    ...warnings.map(sayWarning),
    ...columns.filter(isScored).flatMap(sayGuessed),
    ...sayUnchecked(columns.filter(isUnchecked)),
  ];
}

function answersTo({ type, unit, options, special }: ColumnChoice): string {
  const codes = special.map(({ spellings }) => (spellings.includes('') ? 'blank' : spellings.join('/')));
  if (type === 'yes-no') return 'yes or no';
  if (type === 'number') return [UNITS[unit] ?? unit, ...codes].join(' or ');
  const labels = [...options.map(({ label }) => label), ...codes];
  const more = labels.length > OPTIONS_LISTED ? ` and ${labels.length - OPTIONS_LISTED} more` : '';
  return `choice of ${labels.slice(0, OPTIONS_LISTED).join(' | ')}${more}`;
}

/** A line for each scored column, for a person to check. */
export function columnsToReview(columns: Decided[]): string[] {
  return columns.filter(isScored).map((column) => {
    const { finding, choice, direction, parts } = column;
    const facts = [parts ? `computed as ${ratioFormula(parts)}` : answersTo(choice)];
    if (direction !== 'none')
      facts.push(
        `${choice.type === 'yes-no' ? 'yes' : 'more'} never ${direction === 'up' ? 'hurts' : 'helps'}`,
      );
    if (column.fact && !parts) facts.push(`asked as “${choice.label}”`);
    if (isUnchecked(column)) facts.push('UNCHECKED');
    if (needsConfirming(finding, choice)) facts.push(finding.barred ? 'BARRED' : 'LIKELY LEAK');
    return `${finding.column}: ${facts.join('; ')}`;
  });
}
