import { categoryKey } from '../../src/core/answer/spelling';
import type { Option } from '../../src/core/declare/declaration';
import { InputError } from '../../src/core/errors';
import type { Guesses } from '../../src/core/report/report';
import { refusable } from './4-write-recipe/column-rules';
import { columnGuesses } from './4-write-recipe/guesses';
import type { Choices, ColumnChoice, Finding, InitRequest, Survey } from './choices';
import { matchingHeader } from './matching-header';

interface Column {
  finding: Finding;
  choice: ColumnChoice;
}

function scoredColumn(columns: Column[], flag: string, name: string): Column {
  const header = columns.map(({ finding }) => finding.column);
  const spelling = matchingHeader(header, name);
  const found = columns.find(({ finding }) => finding.column === spelling);
  if (!found) throw new InputError(`--${flag}: there is no column "${name}" to score`);
  if (found.choice.role !== 'scored')
    throw new InputError(`--${flag}: ${found.finding.column} is not scored. ${found.finding.reason}`);
  return found;
}

/** The value of the answer that is named as the file spells it, or by its words. */
function answerValue(answers: (Option & { spellings?: string[] })[], name: string, place: string): string {
  const found = answers.find(({ value, label, spellings = [] }) =>
    [value, label, ...spellings].map(categoryKey).includes(categoryKey(name)),
  );
  if (found) return found.value;
  const known = answers.map(({ value, spellings }) => spellings?.[0] || value);
  throw new InputError(`${place} "${name}". It has ${known.join(', ') || 'none'}`);
}

function addRules(
  columns: Column[],
  { atLeast = [], atMost = [], refuse = [], exempt = [] }: InitRequest,
): void {
  for (const [name, limit] of atLeast) scoredColumn(columns, 'at-least', name).choice.atLeast = limit;
  for (const [name, limit] of atMost) scoredColumn(columns, 'at-most', name).choice.atMost = limit;
  for (const [name, answer] of refuse) {
    const { choice } = scoredColumn(columns, 'refuse', name);
    const value = answerValue(refusable(choice), answer, `--refuse: ${name} has no option`);
    choice.refuses = [...new Set(choice.refuses).add(value)];
  }
  for (const [name, answer] of exempt) {
    const { choice } = scoredColumn(columns, 'exempt', name);
    const special = choice.type === 'number' ? choice.special : [];
    const value = answerValue(special, answer, `--exempt: ${name} has no special answer`);
    choice.exempt = [...(choice.exempt ?? []), value];
  }
}

function vouch({ finding, choice }: Column, ...kinds: (keyof Guesses)[]): void {
  const guesses = columnGuesses(finding, choice);
  choice.vouched = { ...choice.vouched, ...Object.fromEntries(kinds.map((kind) => [kind, guesses[kind]])) };
}

/** A flag that says something of a column leaves that no guess. */
function confirmGuesses(
  columns: Column[],
  { fact = [], direction = [], include = [], confirm = [] }: InitRequest,
): void {
  for (const [name] of fact) vouch(scoredColumn(columns, 'fact', name), 'fact');
  for (const [name] of direction) vouch(scoredColumn(columns, 'direction', name), 'direction');
  for (const name of include) vouch(scoredColumn(columns, 'include', name), 'leak');
  for (const name of confirm) {
    const column = scoredColumn(columns, 'confirm', name);
    Object.assign(column.choice, { guessed: false, checked: true });
    vouch(column, 'fact', 'unit', 'direction', 'leak');
  }
}

/** The survey's suggestions, with the request's title, its rules on columns and all that it confirms. */
export function requestedChoices({ columns: findings, suggested }: Survey, request: InitRequest): Choices {
  const columns = findings.map((finding, i) => ({ finding, choice: { ...suggested.columns[i] } }));
  addRules(columns, request);
  confirmGuesses(columns, request);
  return {
    ...suggested,
    title: request.title ?? suggested.title,
    titleChosen: request.title !== undefined,
    columns: columns.map(({ choice }) => choice),
  };
}
