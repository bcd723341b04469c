/** The attributes that the host may set, besides `check`. */
export const SETTINGS = [
  'accent',
  'theme',
  'background',
  'font',
  'currency',
  'locale',
  'lang',
  'max-risk',
  'apply-url',
  'scroll-offset',
] as const;

export type Attributes = Partial<Record<(typeof SETTINGS)[number], string | null>>;

/** What the element takes from the page around it, as CSS has computed it. A loader from an earlier release sends none. */
export interface Surroundings {
  lang?: string;
  font?: string;
  /** Its color. */
  text?: string;
  /** The background colors behind it, from the front to the back. A picture is ''. */
  layers?: string[];
}

/** A browser paints a frame opaque unless the frame's element and its page have the same color scheme. */
export const SEE_THROUGH_SCHEME = 'light';

/** `returned` says that the person may have had this check open before. */
export type ToFrame =
  | { ownodds: 'settings'; attributes: Attributes; around: Surroundings; returned: boolean }
  | { ownodds: 'top'; hidden: boolean };

/** Everything that the frame ever sends. Only `ready`, `start`, `result` and `apply` become events. */
export type FromFrame =
  | { ownodds: 'ready' | 'start' | 'result' | 'apply' | 'escape' | 'reveal' }
  | { ownodds: 'height'; height: number };

/** The query parameter that marks an embedded page and names its host's origin. */
export const HOST_PARAMETER = 'embed';

/** The pixels left free for a sticky header, when the frame scrolls its host. The default clears most. */
export const DEFAULT_SCROLL_OFFSET = 120;

export const readScrollOffset = (text: string): number | undefined =>
  /^\d+(px)?$/.test(text.trim()) ? parseInt(text) : undefined;
