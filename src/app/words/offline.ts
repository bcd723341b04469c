import { useLanguage } from '.';
import type { OfflineWords } from './catalog';
import { enOffline } from './en/offline';

export const useOfflineWords = (): OfflineWords => useLanguage().offline ?? enOffline;
