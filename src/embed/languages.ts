// Old browsers run this file, so it uses nothing that they lack.

export type LanguageCode = 'en' | 'es';

/** The languages that the app speaks. */
export const LANGUAGE_CODES: LanguageCode[] = ['en', 'es'];

/** Each by its own name. */
export const LANGUAGE_NAMES: Record<LanguageCode, string> = { en: 'English', es: 'Español' };

/** The query parameter that asks for a language. */
export const LANGUAGE_PARAMETER = 'lang';

/** The language of a tag such as `es-MX`, if it is one of those `offered`. */
export function matchLanguage(
  tag: string | null | undefined,
  offered = LANGUAGE_CODES,
): LanguageCode | undefined {
  const primary = (tag || '').trim().toLowerCase().split(/[-_]/)[0];
  return offered.filter((code) => code === primary)[0];
}

/** The language that was `asked` for, or else the first of the browser's that is offered, or else English. */
export function preferredLanguage(asked: string | null | undefined, offered = LANGUAGE_CODES): LanguageCode {
  const tags = [asked].concat(navigator.languages || navigator.language);
  return tags.map((tag) => matchLanguage(tag, offered)).filter(Boolean)[0] || 'en';
}

export const languageInAddress = (): string | undefined =>
  new RegExp(`[?&]${LANGUAGE_PARAMETER}=([\\w-]+)`).exec(location.search)?.[1];
