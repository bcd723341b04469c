import { InvalidArgumentError, type Command } from 'commander';
import { readWrittenNumber } from '../../../src/core/answer/written-number';

const DIRECTIONS = ['up', 'down', 'none'];

/** As people write them: 24000, 24,000, 24k or 45%. */
function amount(text: string): number {
  const value = readWrittenNumber(text)?.['.'] ?? NaN;
  if (!(value >= 0)) throw new InvalidArgumentError('It must be a number, 0 or more.');
  return value;
}

export function approvedShare(text: string): number {
  const share = text.trim().endsWith('%') ? Number(text.trim().slice(0, -1)) / 100 : Number(text);
  if (!(share > 0 && share < 1))
    throw new InvalidArgumentError('It must lie between 0 and 1, such as 0.8, or be written as 80%.');
  return share;
}

function currency(text: string): string {
  if (!/^[a-z]{3}$/i.test(text)) throw new InvalidArgumentError('It must be three letters, such as USD.');
  return text.toUpperCase();
}

type Pair = [column: string, value: string];

/** A column's name may itself hold an equals sign. */
function columnPair(text: string, earlier: Pair[] = []): Pair[] {
  const [, column, value] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!column) throw new InvalidArgumentError('Write the column, an equals sign and then the value.');
  return [...earlier, [column.trim(), value.trim()]];
}

function directionPair(text: string, earlier?: Pair[]): Pair[] {
  const pairs = columnPair(text, earlier);
  if (pairs.some(([, direction]) => !DIRECTIONS.includes(direction)))
    throw new InvalidArgumentError('The direction must be up, down or none.');
  return pairs;
}

function limitPair(text: string, earlier: [string, number][] = []): [string, number][] {
  const [[column, limit]] = columnPair(text);
  const written = readWrittenNumber(limit);
  if (!written || /years|months|days/.test(written.unit ?? ''))
    throw new InvalidArgumentError('The limit must be a plain number, in the question’s own unit.');
  return [...earlier, [column, written['.']]];
}

function title(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('It must not be empty.');
  return text.trim();
}

/** The flags of `init` that spare an edit of the recipe. */
export const shapesDraft = (init: Command): Command =>
  init
    .option(
      '--fact <column=fact>',
      'say what a column holds, from `ownodds facts`; may be repeated',
      columnPair,
    )
    .option(
      '--direction <column=way>',
      'up, down or none, even against lending sense; may be repeated',
      directionPair,
    )
    .option('--title <text>', 'the title that applicants see (default: the file’s name)', title)
    .option('--currency <code>', 'the currency of the amounts, such as USD', currency)
    .option('--min-income <amount>', 'a rule: the lowest income by the year', amount)
    .option('--min-score <score>', 'a rule: the lowest credit score', amount)
    .option('--max-amount <amount>', 'a rule: the largest loan', amount)
    .option('--max-debt-ratio <percent>', 'a rule: the most of an income that debt payments may take', amount)
    .option('--at-least <column=limit>', 'a rule: the least of any number; may be repeated', limitPair)
    .option('--at-most <column=limit>', 'a rule: the most of any number; may be repeated', limitPair)
    .option('--refuse <column=answer>', 'a rule: an answer that fails; may be repeated', columnPair)
    .option('--exempt <column=code>', 'a special answer that passes a minimum; may be repeated', columnPair);
