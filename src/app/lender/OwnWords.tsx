import type { ReactElement } from 'react';
import type { Sheet } from '../../core/rate-sheet/sheet';
import { useLanguage } from '../words';

/** The lender's translation of one of its own sentences or links, if it gave one. */
export function useTranslation({ translations }: Sheet, english: string): string | undefined {
  const { code } = useLanguage();
  const phrases = translations?.[code] ?? {};
  return (Object.hasOwn(phrases, english) && phrases[english]) || undefined;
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
