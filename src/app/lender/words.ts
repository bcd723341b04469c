import { useMemo } from 'react';
import type { FormCheck } from '../../core/score/check-file';
import { useSettings } from '../settings';
import { useLanguage } from '../words';
import type { LenderWords, ResultWords } from '../words/catalog';
import { enLender } from '../words/en/lender';

export type OfferWords = LenderWords['offers'];

function resultWords({ lender, declaration }: FormCheck, words: LenderWords, name?: string): ResultWords {
  const { result, own, national, offers } = words;
  if (lender?.chance === 'none')
    return { ...result, headline: { ...result.headline, checkOwn: offers.checkOwn } };
  if (lender?.chance === 'own') return name ? own(name) : result;
  // A study model says of itself that it is no guide, and not every one is from the US.
  return declaration.evidence?.kind === 'study' ? result : national;
}

/** The result's words as this check may say them on a lender's page, and those that only such a page has. */
export function useLenderWords(check: FormCheck): { words: ResultWords; lenderWords: LenderWords } {
  const { lender: lenderWords = enLender } = useLanguage();
  const name = useSettings((settings) => settings.lenderName);
  return useMemo(() => {
    const words = resultWords(check, lenderWords, name);
    // The products have given the best step.
    const step = check.lender?.sheet ? lenderWords.offers.otherStep : words.summary.step;
    return { words: { ...words, summary: { ...words.summary, step } }, lenderWords };
  }, [check, lenderWords, name]);
}
