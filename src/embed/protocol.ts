/** The attributes that the host may set, besides `check`. */
export const SETTINGS = ['accent', 'theme', 'currency', 'locale', 'max-risk', 'apply-url'] as const;

export type Attributes = Partial<Record<(typeof SETTINGS)[number], string | null>>;

export interface ToFrame {
  ownodds: 'settings';
  attributes: Attributes;
}

/** Everything that the frame ever sends. Only the loader acts on `height`. */
export type FromFrame = { ownodds: 'ready' | 'apply' } | { ownodds: 'height'; height: number };

/** The query parameter that marks an embedded page and names its host's origin. */
export const HOST_PARAMETER = 'embed';
