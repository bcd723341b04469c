import { questionOptions, type Question } from '../declare/declaration';

/** A column name with case, spacing and punctuation between words removed. */
export const columnKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.\-\0]+/g, '');

/** A category with case, stray spaces and number formatting removed. "A+" and "A-" stay apart. */
export function categoryKey(text: string): string {
  // A shortcut for speed: a plain number, as most cells are, is already its own key.
  if (/^\d+(\.\d*[1-9]|\.\d{3})?$/.test(text)) return text;
  const key = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\0]+/g, ' ')
    .trim();
  return key
    .replace(/^(-?)(?=[.,]\d+$)/, '$10')
    .replace(/^(-?\d+)[.,]0{1,2}$/, '$1')
    .replace(/(\p{L})\.$/u, '$1');
}

const BLANKS = new Set(['', 'na', 'n/a', 'n.a', '#n/a', 'nan', 'null', 'not sure', '-', '–', '?']);

export const isBlank = (text: string): boolean => BLANKS.has(categoryKey(text));

/** `#NULL!`, `#DIV/0!` and their like in any language, LibreOffice's `Err:502`, and a cell too narrow to show. */
const SHEET_ERROR = /^(#[¡¿]?[\p{L}/0. ]+[!?]|#(n\/[adb]|nv|н\/д|getting data)|#{3,}|err:\d{3})$/u;

export const isSheetError = (text: string): boolean => SHEET_ERROR.test(categoryKey(text));

/** Whether a cell of the outcome column says nothing of how the case ended. */
export const isNoOutcome = (text: string): boolean => isBlank(text) || isSheetError(text);

export const isDash = (text: string): boolean => /^\s*[-–]\s*$/.test(text);

const YES_NO = new Map([
  ...['no', 'n', 'false', 'f', '0'].map((word) => [word, 0] as const),
  ...['yes', 'y', 'true', 't', '1'].map((word) => [word, 1] as const),
]);

/** 1 for any spelling of yes, 0 for no. */
export const yesOrNo = (text: string): number | undefined => YES_NO.get(categoryKey(text));

/** Remembers what `read` made of each text, since a column of categories repeats a few of them. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const seen = new Map<string, T>();
  return (text) => {
    const known = seen.get(text);
    if (known !== undefined) return known;
    const value = read(text);
    if (seen.size < 2000) seen.set(text, value);
    return value;
  };
}

/** Returns a function giving an option's position for any spelling: NaN if blank, undefined if unknown. */
export function optionReader(
  question: Question,
  spellings: Record<string, string> = {},
): (text: string) => number | undefined {
  const options = questionOptions(question);
  const position = (value: string): number => options.findIndex((option) => option.value === value);
  const known = new Map([
    ...options.map(({ label }, i) => [categoryKey(label), i] as const),
    ...options.map(({ value }, i) => [categoryKey(value), i] as const),
    ...Object.entries(spellings).map(
      ([spelling, value]) => [categoryKey(spelling), position(value)] as const,
    ),
  ]);
  return remembering(
    (text) =>
      known.get(categoryKey(text)) ??
      (isBlank(text) ? NaN : question.type === 'yes-no' ? yesOrNo(text) : undefined),
  );
}

/** `Yes, ch. 7` as `ch7`. The sign of `A-` and the marks inside `1-2` or `1.5` stay. */
const looseKey = (text: string): string =>
  categoryKey(text)
    .replace(/^yes[ ,:-]+(?=\p{L})/u, '')
    .replace(/(?<=\p{L})[ .-]+(?=[\p{L}\d])/gu, '');

/** Whether a key cuts short the word before a number, as `ch7` does. A short word may be a grade: `Ba1` is not `Baa1`. */
function abbreviates(key: string, full: string): boolean {
  const [, start, number] = /^(\p{L}{2,})(\d+)$/u.exec(key) ?? [];
  const [, word, fullNumber] = /^(\p{L}{5,})(\d+)$/u.exec(full) ?? [];
  return word !== undefined && number === fullNumber && word.startsWith(start);
}

/** Returns a function giving the position of the one option that a text plainly means, such as `Ch 7` or `N`, or -1. */
export function looseOptionReader(question: Question): (text: string) => number {
  const spellings = questionOptions(question).map(({ value, label }) => [value, label].map(looseKey));
  return remembering((text) => {
    // Not a 0, which may be any code of the file's.
    const key = /^(n|false)$/.test(categoryKey(text)) ? 'no' : looseKey(text);
    const isMeant = (full: string): boolean => full === key || abbreviates(key, full);
    const meant = spellings.flatMap((own, position) => (own.some(isMeant) ? position : []));
    return meant.length === 1 ? meant[0] : -1;
  });
}
