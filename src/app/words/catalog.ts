import type { en } from './en';
import type { enLender } from './en/lender';
import type { enOffline } from './en/offline';
import type { enResult } from './en/result';
import type { enStart } from './en/start';

/** The sentences that an applicant sees, other than a check's own. One with gaps is a function. */
export type Words = typeof en;

/** The result's sentences. They are apart from the rest so that the first question does not wait for them. */
export type ResultWords = typeof enResult;

/** The start page's, which are apart for the same reason. */
export type StartWords = typeof enStart;

/** So are those for offline use, updates and installing. */
export type OfflineWords = typeof enOffline;

/** What a lender's own page adds to those, or says in their place. */
export type LenderWords = typeof enLender;

/** What a language other than English supplies. */
export interface Catalog {
  words: Words;
  start: StartWords;
  offline: OfflineWords;
  result: ResultWords;
  lender: LenderWords;
}
