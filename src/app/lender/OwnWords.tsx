import type { ReactElement } from 'react';
import { phraseFor } from '../../core/declare/translation';
import type { Sheet } from '../../core/rate-sheet/sheet';
import { useLanguage } from '../words';

/** The lender's translation of one of its own sentences or links, if it gave one. */
export function useTranslation({ translations }: Sheet, english: string, field?: 'url'): string | undefined {
  const { code } = useLanguage();
  return phraseFor(translations?.[code] ?? {}, english, field);
}

/** A lender's own words, in the person's language if it gave them so, and otherwise marked as English. */
export function OwnWords({ sheet, text }: { sheet: Sheet; text: string }): ReactElement {
  const translation = useTranslation(sheet, text);
  return (
    <span className="own-words" lang={translation ? undefined : 'en'}>
      {translation ?? text}
    </span>
  );
}
