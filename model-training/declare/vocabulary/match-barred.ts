import { AGE, AGE_WORDS, THINGS_WITH_AN_AGE } from './barred/age';
import type { Basis } from './barred/basis';
import { DISABILITY } from './barred/disability';
import { EXERCISED_RIGHTS } from './barred/exercised-rights';
import { CHILDREN } from './barred/familial-status';
import { MARITAL_STATUS } from './barred/marital-status';
import { NATIONAL_ORIGIN } from './barred/national-origin';
import { MILITARY_STATUS, SMALL_AREA, TELEPHONE } from './barred/other-restrictions';
import { PUBLIC_ASSISTANCE } from './barred/public-assistance';
import { RACE } from './barred/race-and-color';
import { RELIGION } from './barred/religion';
import { SEX } from './barred/sex';
import { either, plainly } from './split-names';
import { without, wordPattern } from './word-lists';

/** Where a name fits several, the first counts. */
const BASES = [
  SEX,
  MARITAL_STATUS,
  AGE,
  CHILDREN,
  RACE,
  NATIONAL_ORIGIN,
  RELIGION,
  DISABILITY,
  PUBLIC_ASSISTANCE,
  EXERCISED_RIGHTS,
  MILITARY_STATUS,
  TELEPHONE,
  SMALL_AREA,
];

const PERSON =
  either(`applicant, app, borrower, customer, cust, cliente?, person, member, user, holder, owner, driver, head,
  hh, co, spouse, kunden?`);

/** What is typed right before and after a short word, as in `applicantage` and `AGEYRS`. */
const GLUED = new RegExp(
  `\\b(${either(`${PERSON}, is, has, code, cod, num, nb, nr, n, no, min, max, avg, current, lebens`)}*)` +
    `(${either('age, sex[oe]?, race, raza, edad, idade, alter, kids?, depend(?:s|[ae]nts?)?, dob, (?:fe)?male, married')})` +
    `(${either(`(of)?${PERSON}, (in)?(years?|yrs?|days|months), at\\w+, cl, class, cat\\w*, s?gr(ou)?p\\w*, s?gruppe, s?klasse, s?jahre, band, bin,
      bucket, range, code, cd, flag, ind, type, sq\\w*`)}?)\\b`,
  'g',
);

/** What may stand beside a short name and leave it whole, as in `is_blk` and `no_of_dep`. */
const PADDING = new RegExp(
  `\\b${either(`${PERSON}, is, has, flag, flg, ind, yn, dummy, cd, code, status, n, ^(num|no|nr|number), cnt, count, of, pct, percent`)}\\b`,
  'g',
);

const [ANY_AGE, THING] = [wordPattern(AGE_WORDS), wordPattern(THINGS_WITH_AN_AGE)];
const AGE_OF_A_THING = `${THING} ${ANY_AGE}|${ANY_AGE} ((of|the|de|del|do|da|du|des|la|l) )*${THING}(?! (${PERSON}|application|origination)\\b)`;

/** A basis as tests of text from `plainly`. */
interface Matcher {
  what: string;
  fitsName(words: string): boolean;
  /** Whether this category is enough to bar its column. */
  tells(words: string): boolean;
  /** The word in this category that bars its column if most categories have one. */
  commonWord(words: string): string | undefined;
}

function compile(basis: Basis): Matcher {
  const isAge = basis === AGE;
  const innocent = new RegExp(wordPattern(basis.innocent) + (isAge ? `|${AGE_OF_A_THING}` : ''), 'g');
  const inName = new RegExp(wordPattern(basis.inName, basis.inNameOrCategory, isAge ? AGE_WORDS : undefined));
  const wholeName = new RegExp(`^${wordPattern(basis.wholeName)}( \\d)?$`);
  const telling = new RegExp(wordPattern(basis.inNameOrCategory));
  const common = new RegExp(wordPattern(basis.inMostCategories));
  const suspect = (words: string): string => words.replace(innocent, ' _ ');
  return {
    what: basis.what,
    fitsName: (words) => inName.test(suspect(words)) || wholeName.test(without(words, PADDING)),
    tells: (words) => telling.test(words) && telling.test(suspect(words)),
    commonWord: (words) => common.exec(suspect(words))?.[0],
  };
}

let compiled: Matcher[] | undefined;

export const barredMatchers = (): Matcher[] => (compiled ??= BASES.map(compile));

/** What a name seems to record, if that is barred. */
export function topicOfName(name: string): string | undefined {
  const words = plainly(name).replace(GLUED, '$1 $2 $3').replace(/ +/g, ' ').trim();
  return barredMatchers().find(({ fitsName }) => fitsName(words))?.what;
}

/** Categories that tell only as a whole set: initials, and the codes of the much-copied Statlog credit file. */
export const CODE_SETS: [what: string, codes: RegExp][] = [
  [SEX.what, /^(f,m|m,w|h,m|f,h|d,m,w|k,m|e,k|m,v|ж,м|남,여)(,(n|o|u|x|xna|other|unknown))*$/],
  [MARITAL_STATUS.what, /^(d,)?m,s(,w)?$/],
  [SEX.what, /^a9[1-5](,a9[1-5])+$/],
  [TELEPHONE.what, /^a191,a192$/],
  [NATIONAL_ORIGIN.what, /^a201,a202$/],
];

let countries: Set<string> | undefined;

/** The name of every country in five languages, which the runtime already knows. */
export function countryNames(): Set<string> {
  if (countries) return countries;
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const names = ['en', 'es', 'pt', 'fr', 'de'].flatMap((language) => {
    const regions = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => regions.of(code) ?? []);
  });
  countries = new Set(names.map(plainly));
  return countries;
}
