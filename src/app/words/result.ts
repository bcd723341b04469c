import { createContext, useContext } from 'react';
import { useLanguage } from '.';
import type { ResultWords } from './catalog';
import { enResult } from './en/result';

export type { ResultWords };

/** A lender's own page puts its words here. */
export const ResultWordsContext = createContext<ResultWords | undefined>(undefined);

export function useResultWords(): ResultWords {
  const { result = enResult } = useLanguage();
  return useContext(ResultWordsContext) ?? result;
}
