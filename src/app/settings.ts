import { create } from 'zustand';
import type { PageBrand } from '../core/score/listing';

/** What the site or a host page may set. */
export interface Settings extends PageBrand {
  locale?: string;
  currency?: string;
  maxRisk?: number;
  font?: string;
  /** The screens are part of another page: see `Preview`. */
  preview?: boolean;
}

export const useSettings = create<Settings>(() => ({}));
