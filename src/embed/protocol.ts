/** The attributes that the host may set, besides `check`. */
export const SETTINGS = [
  'accent',
  'theme',
  'currency',
  'locale',
  'lang',
  'max-risk',
  'apply-url',
  'scroll-offset',
] as const;

export type Attributes = Partial<Record<(typeof SETTINGS)[number], string | null>>;

/** `returned` says that the person may have had this check open before. */
export type ToFrame =
  { ownodds: 'settings'; attributes: Attributes; returned: boolean } | { ownodds: 'top'; hidden: boolean };

/** Everything that the frame ever sends. Only `ready` and `apply` become events. */
export type FromFrame =
  { ownodds: 'ready' | 'apply' | 'escape' | 'reveal' } | { ownodds: 'height'; height: number };

/** The query parameter that marks an embedded page and names its host's origin. */
export const HOST_PARAMETER = 'embed';

/** The pixels left free for a sticky header, when the frame scrolls its host. The default clears most. */
export const DEFAULT_SCROLL_OFFSET = 120;

export const readScrollOffset = (text: string): number | undefined =>
  /^\d+(px)?$/.test(text.trim()) ? parseInt(text) : undefined;
