import { SAFE_LINK } from '../links';
import type { Declaration } from './declaration';

/** A language's sentences, each under the English that it stands for. A link's address may stand among them. */
export type Phrases = Record<string, string>;

/** The fields that an applicant reads or follows, wherever they stand. */
const WORDING =
  /^(title|summary|basis|phrase|want|label|name|hint|error|assumed|advice|how|now|later|message|shown|reason|favour|note|text|notAsked|good|who|better|url)$/;
/** These are for analysts, or have keys that a lender chose. */
const NO_WORDING = /^(columns|filters|by|example|examples|tests|training|translations|site)$/;

function isWording(parent: string, field: string): boolean {
  if (parent === 'tables') return field === 'shown';
  return WORDING.test(field) || (parent === 'evidence' && field === 'source');
}

/** `owner` is the id of the question, figure, feature or rule that the sentence belongs to. */
type Reword = (sentence: string, field: string, owner?: string) => string;

function reworded(node: unknown, reword: Reword, parent: string, owner?: string): unknown {
  if (Array.isArray(node)) return node.map((item) => reworded(item, reword, parent, owner));
  if (typeof node !== 'object' || node === null || NO_WORDING.test(parent)) return node;
  const { id = owner } = node as { id?: string };
  const fields = Object.entries(node).map(([field, value]) => {
    if (parent === 'alternatives' && (field === 'answers' || field === 'instead')) return [field, value];
    if (typeof value !== 'string') return [field, reworded(value, reword, field, parent ? id : undefined)];
    return [field, isWording(parent, field) ? reword(value, field, parent ? id : undefined) : value];
  });
  return Object.fromEntries(fields);
}

/** Where `phrases` holds a sentence. `savings: None` comes before `None`, as a word's gender may follow its question. */
function phraseKey(phrases: Phrases, sentence: string, field: string, owner?: string): string | undefined {
  // The schema checks only the English address.
  const usable = field === 'url' ? SAFE_LINK : /./;
  const keys = [`${owner}: ${sentence}`, sentence];
  return keys.find((key) => Object.hasOwn(phrases, key) && usable.test(phrases[key]));
}

/** A sentence's translation, if `phrases` has one that can stand in that `field`. */
export function phraseFor(
  phrases: Phrases,
  sentence: string,
  field = 'text',
  owner?: string,
): string | undefined {
  const key = phraseKey(phrases, sentence, field, owner);
  return key === undefined ? undefined : phrases[key];
}

/** A declaration, or its listing, in another language. A sentence that `phrases` lacks stays as it is. */
export function translated<Worded extends object>(worded: Worded, phrases: Phrases): Worded {
  const translate: Reword = (sentence, field, owner) =>
    phraseFor(phrases, sentence, field, owner) ?? sentence;
  return reworded(worded, translate, '') as Worded;
}

/** The entries of `phrases` that a declaration or listing uses, and its sentences that have none. */
export function coverage(worded: object, phrases: Phrases): { used: Phrases; missing: string[] } {
  const used = new Map<string, string>();
  const missing = new Set<string>();
  const note: Reword = (sentence, field, owner) => {
    const key = phraseKey(phrases, sentence, field, owner);
    if (key !== undefined) used.set(key, phrases[key]);
    // A label such as 20-30% reads the same in any language, and a page may have no translation.
    else if (field !== 'url' && /\p{L}/u.test(sentence)) missing.add(sentence);
    return sentence;
  };
  reworded(worded, note, '');
  return { used: Object.fromEntries(used), missing: [...missing] };
}

/** The languages, besides English, in which a check has every sentence. */
export const wholeLanguages = (declaration: Declaration): string[] =>
  Object.entries(declaration.translations ?? {}).flatMap(([language, phrases]) =>
    coverage(declaration, phrases).missing.length === 0 ? language : [],
  );

/** Where a site keeps the phrases of a check, or of the start page's list of checks. */
export const phrasesPath = (language: string, check?: string): string =>
  `languages/${language}/${check ? `checks/${check}` : 'listings'}.json`;
