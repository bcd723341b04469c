import { useLanguage } from '.';
import type { StartWords } from './catalog';
import { enStart } from './en/start';

export const useStartWords = (): StartWords => useLanguage().start ?? enStart;
