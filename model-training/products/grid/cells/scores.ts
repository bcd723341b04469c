import { HIGHEST_SCORE, LOWEST_SCORE } from '../../../../src/core/rate-sheet/grid';
import { newCell, type Cell } from './cell';
import { rangeEnds, readRange, type Range } from './range';

/** The people whom a cell puts in a tier. */
export interface WrittenScores {
  /** Never strict. Absent, the tier is only for people who have no score. */
  range?: Range;
  unscored?: boolean;
  name?: string;
}

const NO_SCORE =
  '(?:no (?:credit |fico )?score|no (?:credit(?: history)?|fico|hit)|unscored|not scored|none)';
const JOINER = ' ?(?:,? or|,? and|,? including|[,/&;]) ?';
const ONLY_NO_SCORE = new RegExp(`^${NO_SCORE}$`);
const ALSO_NO_SCORE = new RegExp(`^${NO_SCORE}${JOINER}|${JOINER}${NO_SCORE}$| ?\\((?:or )?${NO_SCORE}\\)$`);
const FILLER = /\b(credit|fico|scores?( of)?|apr|rate)\b:?/g;
const ANY = /^(any|all|no min(imum)?)$/;

/** What lenders write for "no bottom" and "no top", and the ends of scales other than FICO's usual one. */
const OUTER_ENDS = [0, 1, 250, 900, 950, 990, 999];
const LONGEST_NAME_WORDS = 3;

const isScore = (end: number): boolean =>
  Number.isInteger(end) && end >= LOWEST_SCORE && end <= HIGHEST_SCORE;

export const isOuterEnd = (end: number): boolean => OUTER_ENDS.includes(end);

function scoreRange(plain: string): Range | undefined {
  const text = plain.replace(FILLER, '').trim();
  if (ANY.test(text)) return { low: LOWEST_SCORE, high: HIGHEST_SCORE };
  const range = readRange(text);
  if (!range) return undefined;
  const ends = rangeEnds(range);
  if (!ends.every((end) => isScore(end) || isOuterEnd(end))) return undefined;
  if (Math.max(...ends) < LOWEST_SCORE || Math.min(...ends) > HIGHEST_SCORE) return undefined;

  const step = range.strict ? 1 : 0;
  return {
    low: range.low === undefined ? undefined : Math.max(LOWEST_SCORE, range.low + step),
    high: range.high === undefined ? undefined : Math.min(HIGHEST_SCORE, range.high - step),
    single: range.single,
  };
}

function unnamedScores(plain: string): WrittenScores | undefined {
  if (ONLY_NO_SCORE.test(plain)) return { unscored: true };
  const rest = plain.replace(ALSO_NO_SCORE, '');
  const range = scoreRange(rest);
  return range && { range, unscored: rest !== plain };
}

/** Each way to cut the text into a name and scores, the shortest name first. */
function* namesAndScores(text: string): Generator<[name: string, scores: string]> {
  const [, outside, inside] = /^(.+?) ?\((.+)\)$/.exec(text) ?? [];
  if (inside) {
    yield [outside, inside];
    yield [inside, outside];
  }
  for (const { index, 0: gap } of text.matchAll(/ ?[:,=] ?| [\p{Pd}/] | /gu))
    yield [text.slice(0, index), text.slice(index + gap.length)];
}

/** A word such as "not" or "below" would change what the scores beside it mean. */
const isName = (text: string): boolean =>
  /^[\p{L}\d][\p{L}\d +/-]*$/u.test(text) &&
  text.split(' ').length <= LONGEST_NAME_WORDS &&
  !/\d{2}|\b(no|not|to|and|or|than|under|over|below|above|except|min\w*|max\w*|ltv)\b/i.test(text);

/** Reads `740+`, `739-690`, `599 or less / no score`, `A+ (740+)`, `Tier 1: 720-850` and the like. */
export function readScores(cell: Cell): WrittenScores | undefined {
  const whole = unnamedScores(cell.plain);
  if (whole) return whole;
  for (const [name, rest] of namesAndScores(cell.text.replace(/^\*+|\*+$/g, ''))) {
    const scores = isName(name) ? unnamedScores(newCell(rest, cell.row, cell.column).plain) : undefined;
    // "Suite 400" is no tier, though "Gold (700)" is.
    if (scores && (/\d\D|\D\d{3}$|no /i.test(rest) || /[(:]/.test(cell.text))) return { ...scores, name };
  }
  return undefined;
}
