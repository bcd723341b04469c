import { CURRENCY_AFTER, CURRENCY_BEFORE } from './currencies';

export type DecimalMark = '.' | ',';

/** A number as a person or a spreadsheet wrote it. */
export interface WrittenNumber {
  /** Its value where the decimal mark is a point, and where it is a comma. They differ for `1,234`. */
  '.': number;
  ',': number;
  /** The decimal mark that the spelling itself proves. */
  proves?: DecimalMark;
  /** The separator of an ambiguous spelling. */
  separator?: DecimalMark;
  /** How many digits follow the decimal mark that the spelling proves. */
  decimals?: number;
  unit?: 'money' | 'percent' | 'years' | 'months' | 'days';
  /** The sign or code beside an amount of money, in lower case. */
  currency?: string;
}

const SHAPE = new RegExp(
  String.raw`^(?<sign>[-+])? ?(?<before>${CURRENCY_BEFORE})? ?(?<sign2>-)?(?<digits>[.,]?\d(?:[\d.,' ]*\d)?)[.,]?(?:e(?<exponent>[-+]?\d+))?` +
    String.raw` ?(?<scale>k|m|mn)?\+? ?(?:(?<after>${CURRENCY_AFTER})|(?<unit>%|years?|yrs?|months?|mons?|mths?|mos?|days?))?$`,
  'u',
);
/** The dash of `$ -` or `- €`, which is how an accounting format shows zero. */
const ZERO_DASH = new RegExp(`(?<=^(?:${CURRENCY_BEFORE}) ?)-$|^-(?= ?(?:${CURRENCY_AFTER})$)`, 'u');
const YEARS_AND_MONTHS =
  /^(\d+) ?(?:y|yrs?|years?|a[nñ]os?|ans?|jahre?)\.?,? ?(?:(?:and|&|y|e|et|und) )?(\d+) ?(?:m|mos?|mons?|mths?|months?|m[eê]s(?:es)?|mois|monate?)\.?$/;
// Western groups of three, or Indian groups of two before the last three.
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d{2}\1)+)\d{3}$/;
const UNITS = { '%': 'percent', y: 'years', m: 'months', d: 'days' } as const;

/** Rewrites digits for `Number`, or gives undefined when they make no sense with this decimal mark. */
function plainDigits(digits: string, mark: DecimalMark): string | undefined {
  const [whole, fraction = '', ...more] = digits.split(mark);
  if (more.length > 0 || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) return undefined;
  return `0${whole.replace(/\D/g, '')}.${fraction}`;
}

const DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits from zero to nine, though some sets follow each other directly. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

const OTHER_MARKS: Record<string, string> = {
  '−': '-',
  '–': '-',
  '’': "'",
  '٬': "'",
  '٫': '.',
  '،': ',',
  '٪': '%',
};

/** Rewrites other scripts' digits and marks, and drops the invisible ones that set the direction of text. */
const inLatin = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\P{ASCII}/gu, (sign) => (DIGIT.test(sign) ? latinDigit(sign) : (OTHER_MARKS[sign] ?? sign)))
    .replace(/\p{Bidi_Control}/gu, '');

/** Reads `$52,000`, `52 000,50 €`, `52k`, `٥٢٠٠٠`, `13.99%`, `(40)`, `40-`, `10+ years`, `1yr 6mon` and the like. */
export function readWrittenNumber(written: string): WrittenNumber | undefined {
  if (written.length > 60) return undefined;
  const text = inLatin(written)
    .toLowerCase()
    .replace(/[\s\0]+/g, ' ')
    .trim()
    .replace(ZERO_DASH, '0')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([^-+]*\d) ?-$/, '-$1')
    .replace(/^< ?1(?= ?(y|mo))/, '0');
  const [, years, months] = YEARS_AND_MONTHS.exec(text) ?? [];
  if (years) {
    const length = 12 * Number(years) + Number(months);
    return { '.': length, ',': length, unit: 'months' };
  }
  const parts = SHAPE.exec(text)?.groups;
  if (!parts || (parts.sign && parts.sign2)) return undefined;

  const point = plainDigits(parts.digits, '.');
  const comma = plainDigits(parts.digits, ',');
  const sign = parts.sign === '-' || parts.sign2 ? '-' : '';
  const exponent = Number(parts.exponent ?? 0) + (parts.scale === 'k' ? 3 : parts.scale ? 6 : 0);
  const signedValue = (digits: string | undefined): number => Number(`${sign}${digits}e${exponent}`);
  const number: WrittenNumber = { '.': signedValue(point ?? comma), ',': signedValue(comma ?? point) };
  if (!Number.isFinite(number['.']) || !Number.isFinite(number[','])) return undefined;

  if (!point || !comma) number.proves = point ? '.' : ',';
  else if (point !== comma) number.separator = parts.digits.includes(',') ? ',' : '.';
  if (number.proves) number.decimals = parts.digits.split(number.proves)[1]?.length ?? 0;
  number.currency = parts.before ?? parts.after;
  if (number.currency) number.unit = 'money';
  else if (parts.unit) number.unit = UNITS[parts.unit[0] as keyof typeof UNITS];
  return number;
}

export const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/** What to multiply by to get from the written unit to the wanted one; NaN when they do not convert. */
export function unitFactor(written: WrittenNumber['unit'], wanted: string): number {
  if (!written || written === wanted || wanted === 'plain') return 1;
  if (written === 'years' && wanted === 'months') return 12;
  if (written === 'months' && wanted === 'years') return 1 / 12;
  return written === 'percent' && wanted === 'share' ? 0.01 : NaN;
}
