import type { ReactElement } from 'react';
import { isScore } from '../../core/offer/cases';
import { isOld, type Sheet } from '../../core/rate-sheet/sheet';
import { ownAnswer } from '../result/written';
import { OwnWords } from './OwnWords';
import type { LenderResult } from './work-out';

/** What the rates rest on, their date, and the lender's own text. None of it is folded, on screen or on paper. */
export function Disclosures({ sheet, ...result }: LenderResult & { sheet: Sheet }): ReactElement {
  const { scorer, spoken, formatter, offers } = result;
  const words = result.lenderWords.offers;
  const format = new Intl.DateTimeFormat(formatter.words.language, { dateStyle: 'long', timeZone: 'UTC' });
  // A word such as "Good" spans more than one tier.
  const inWords = scorer.check.questions.flatMap((asked, question) =>
    isScore(asked) && spoken[question] ? words.taken(asked.name, ownAnswer(result, question)) : [],
  );
  return (
    <div className="disclosures small">
      <p>
        {inWords.join(' ')} {words.notOffer} {words.effective(format.format(Date.parse(sheet.effective)))}{' '}
        {isOld(sheet.effective, new Date()) && words.old}
      </p>
      {offers.map(
        ({ priced: { product } }) =>
          (product.disclosure || product.membership) && (
            <p key={product.id}>
              <OwnWords sheet={sheet} text={product.name} />:{' '}
              {product.disclosure && <OwnWords sheet={sheet} text={product.disclosure} />}{' '}
              {product.membership && (
                <>
                  {words.membership} <OwnWords sheet={sheet} text={product.membership} />
                </>
              )}
            </p>
          ),
      )}
      {sheet.disclosure && (
        <p>
          <OwnWords sheet={sheet} text={sheet.disclosure} />
        </p>
      )}
    </div>
  );
}
