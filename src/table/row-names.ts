/** R numbers its rows in a first column, and leaves that column out of the header. */
import { columnKey } from '../core/answer/spelling';

/** R quotes a row's number, and no other number. */
const QUOTED_BY_R = /^"\d+"([,;\t| ])(?:.*\1)?-?\d[\d.,]*(?:\1|$)/m;
/** How many characters are searched for that. */
const EXAMINED = 20_000;
/** A name that the numbers could be under, if it is the header's last name that is missing. */
const COUNTS_ROWS =
  /(^n|id|no|nr|num|number|#|index|row|key|ref|case|applicant|application|customer|client)$/;
/** What `52,000` or `7,05` leaves in the next cell, where no quotes hold it together. */
const SPLIT_OFF = /^0\d\d?$/;

/** Whether the extra cell may as well come from a lost name or a split number. */
function mayBeDamaged(names: string[], rows: string[][], delimiter: string): boolean {
  const numberedTwice = rows.every(([first, second]) => first === second);
  if (COUNTS_ROWS.test(columnKey(names[0])) && !numberedTwice) return true;
  return delimiter === ',' && rows.some((cells) => cells.some((cell) => SPLIT_OFF.test(cell)));
}

/** `rows` are the first ones of the text `start`. */
export function hasRowNames(names: string[], rows: string[][], delimiter: string, start: string): boolean {
  const oneMore = rows.every((cells) => cells.length === names.length + 1 && cells.at(-1) !== '');
  if (!oneMore || rows.length < 2 || names.length === 0) return false;
  const firsts = rows.map(([first]) => first);
  // Rows keep their numbers when they are sorted or filtered.
  const numbered = new Set(firsts).size === rows.length && firsts.every((first) => /^\d+$/.test(first));
  if (numbered && QUOTED_BY_R.test(start.slice(0, EXAMINED))) return true;
  const inOrder = firsts.every((first, i) => first === `${i + 1}`);
  return inOrder && (/\s/.test(delimiter) || !mayBeDamaged(names, rows, delimiter));
}
