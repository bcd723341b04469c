import * as v from 'valibot';
import { draftSchema } from './draft';

const KEY = 'ownodds:answers';

const savedSchema = v.object({
  formatVersion: v.literal(1),
  drafts: v.record(v.string(), draftSchema),
  /** The first release passes over this field, so the version stays. */
  language: v.optional(v.string()),
});

export type Saved = Omit<v.InferOutput<typeof savedSchema>, 'formatVersion'>;

export const pack = (saved: Saved): string => JSON.stringify({ formatVersion: 1, ...saved });

/** Storage may be blocked, damaged or written by a later release. None of those may stop the app. */
export function unpack(read: () => string | null | undefined): Saved | undefined {
  try {
    return v.parse(savedSchema, JSON.parse(read() ?? ''));
  } catch {
    return undefined;
  }
}

export const readSaved = (): Saved | undefined => unpack(() => localStorage.getItem(KEY));

/** Replaces what is stored, or removes it, and says whether the browser allowed that. */
export function writeSaved(saved: Saved | undefined): boolean {
  try {
    if (saved) localStorage.setItem(KEY, pack(saved));
    else localStorage.removeItem(KEY);
    return true;
  } catch {
    return false;
  }
}
