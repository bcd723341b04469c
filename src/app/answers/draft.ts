import * as v from 'valibot';

export const draftSchema = v.object({
  text: v.string(),
  notSure: v.optional(v.boolean()),
  /** Whether a yearly amount was given by the month. Absent until the person says which. */
  monthly: v.optional(v.boolean()),
  /** The value of a special answer or of a word, chosen in place of a number. */
  special: v.optional(v.string()),
  /** `text` in English, if it was typed in another language. With it the answer holds whichever is shown. */
  english: v.optional(v.string()),
});

export type Draft = v.InferOutput<typeof draftSchema>;

/** Answers as typed, so that Back and a reload show exactly what the person left. */
export type Drafts = Record<string, Draft>;
