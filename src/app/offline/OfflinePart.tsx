import type { ComponentType, ReactElement } from 'react';
import { create } from 'zustand';

type Name = 'OfflineStatus' | 'UpdateBanner' | 'InstallOffer';

/** They come with the script for offline use, which no screen waits for, and which an embed or a preview never fetches. */
export const useOfflineParts = create<Partial<Record<Name, ComponentType>>>(() => ({}));

export function OfflinePart({ name }: { name: Name }): ReactElement | undefined {
  const parts = useOfflineParts();
  const Part = parts[name];
  return Part && <Part />;
}
