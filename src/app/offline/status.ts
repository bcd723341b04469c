import { create } from 'zustand';
import type { Progress } from './progress';

interface Offline {
  progress?: Progress;
  /** Set while a newer release is waiting for the person's say-so. */
  update?: () => void;
}

export const useOffline = create<Offline>(() => ({}));
