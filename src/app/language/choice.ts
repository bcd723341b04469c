import { create } from 'zustand';
import {
  LANGUAGE_CODES,
  LANGUAGE_PARAMETER,
  languageInAddress,
  matchLanguage,
  preferredLanguage,
  type LanguageCode,
} from '../../embed/languages';
import { keepLanguage, useAnswers } from '../answers/store';
import { LISTINGS } from '../checks';
import { standsAlone, useNavigation } from '../navigation';
import { reloadIfReachable } from '../offline/reload';
import { ENGLISH, type Language } from '../words';
import { loadLanguage, speaks } from './load';

/** The languages in which this site has a whole check. */
export const OFFERED = LANGUAGE_CODES.filter((code) => LISTINGS.some((listing) => speaks(listing, code)));

interface Choice {
  /** It stays until the next one has arrived whole. */
  language: Language;
  /** A language that was asked for and could not be fetched. */
  failed?: LanguageCode;
  /** The host page sets the language, and so has its own switch. */
  setByHost?: boolean;
}

export const useChoice = create<Choice>(() => ({ language: ENGLISH }));

let wanted: LanguageCode = 'en';

async function show(code: LanguageCode): Promise<void> {
  wanted = code;
  const language = await loadLanguage(code, useNavigation.getState().place.check).catch(() => undefined);
  if (code !== wanted) return;
  if (!language) return useChoice.setState({ failed: code });
  document.documentElement.lang = code;
  useChoice.setState({ language, failed: undefined });
}

/** Shows the language that an address or a host page asks for, or else the person's choice, or the browser's. */
export const followRequest = (asked: string | undefined): Promise<void> =>
  show(preferredLanguage(matchLanguage(asked) ?? useAnswers.getState().language, OFFERED));

let switchedTo: LanguageCode | undefined;

/** The address keeps a choice across a reload, even when nothing is stored. */
function keepInAddress(): void {
  if (!switchedTo || !standsAlone() || languageInAddress() === switchedTo) return;
  const address = new URL(location.href);
  address.searchParams.set(LANGUAGE_PARAMETER, switchedTo);
  history.replaceState(history.state, '', address);
}

export async function switchLanguage(code: LanguageCode): Promise<void> {
  const failedBefore = useChoice.getState().failed;
  switchedTo = code;
  keepInAddress();
  keepLanguage(code);
  await show(code);
  // Only a reload helps when a newer release has replaced the files, or the browser remembers that a script failed.
  if (failedBefore && useChoice.getState().failed) await reloadIfReachable();
}

// Back leads to entries from before the switch.
addEventListener('popstate', keepInAddress);
addEventListener('online', () => useChoice.getState().failed && void show(wanted));
