/** Fills the cache, starting with the check that is open, in the language in use. Other languages come last. */
export interface SaveRequest {
  type: 'SAVE';
  check?: string;
  language?: string;
}

/** `SKIP_WAITING` accepts an update. */
export type ToWorker = SaveRequest | { type: 'SKIP_WAITING' };

/** What the cache holds now. The worker sends it after each stage of a `SAVE`. */
export interface Saved {
  type: 'SAVED';
  /** The checks whose form and result work offline. */
  checks: string[];
  everything: boolean;
  /** Whether more is on its way. */
  saving: boolean;
}
