import { createContext, useContext } from 'react';
import type { Listing } from '../../core/score/listing';
import type { LanguageCode } from '../../embed/languages';
import type { Catalog, Words } from './catalog';
import { en } from './en';

export type { Words };

/** One that stayed in English has `lang`. */
export type ShownListing = Listing & { lang?: 'en' };

/** A language, ready to show. English has no more than its `words`: the page and the later scripts bring the rest. */
export interface Language extends Pick<Catalog, 'words'>, Partial<Omit<Catalog, 'words'>> {
  code: LanguageCode;
  listings?: ShownListing[];
}

export const ENGLISH: Language = { code: 'en', words: en };

export const LanguageContext = createContext(ENGLISH);

export const useLanguage = (): Language => useContext(LanguageContext);

export const useWords = (): Words => useLanguage().words;
