import type { ReactElement } from 'react';
import type { Percents } from '../../core/answer/answers';
import { questionIndex } from '../../core/declare/check';
import { findOffer, type Offer } from '../../core/offer/offer';
import { isFor } from '../../core/offer/priced';
import { applyChanges, type Edit } from '../../core/plan/changes';
import { Part } from '../result/Part';
import { chooseRow } from '../result/side-by-side/choose-row';
import { useTranslation } from './OwnWords';
import type { LenderResult } from './work-out';
import { asRate, gapSentences, inCents, loanText } from './written';

type Row = Edit & { offer: Offer; isOwn: boolean };

/** The same loan over each of the lender's terms, and the person's own. */
function termRows({ priced, values }: Offer, percents: Percents): Row[] {
  const { check, sheet } = priced;
  if (!sheet.termQuestion) return [];
  const question = questionIndex(check.questions, sheet.termQuestion);
  const asked = check.questions[question];
  const usual = (asked.type === 'number' && asked.usual) || [];
  return [...new Set([...usual, values[question]])]
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .flatMap((to) => {
      const changed = applyChanges(check, values, [{ question, to }], percents);
      const isOwn = to === values[question];
      return isFor(priced, changed) ? { question, to, isOwn, offer: findOffer(priced, changed) } : [];
    });
}

function Cells({ offer, ...result }: LenderResult & { offer: Offer }): ReactElement | ReactElement[] {
  const { fit, price, aprs = [] } = offer;
  if (fit === 'does_not_meet')
    return (
      <td colSpan={3} className="small">
        {gapSentences(result, offer)}
      </td>
    );
  const { columns } = result.lenderWords.offers;
  const cells = {
    [columns.apr]: (price ? [price.apr] : aprs).map((apr) => asRate(result, apr)).join(' – '),
    [columns.payment]: price?.loan && inCents(result, price.loan.payment),
    [columns.interest]: price?.loan && result.formatter.amount(price.loan.interest, 'money'),
  };
  return Object.entries(cells).map(([name, text]) => (
    <td key={name} data-name={name}>
      {text || '–'}
    </td>
  ));
}

/** The leading product's terms side by side. Choosing one makes it the person's answer. */
export function Terms({ lead, ...result }: LenderResult & { lead: Offer }): ReactElement | null {
  const { scorer, formatter, example, percents } = result;
  const { sheet, product } = lead.priced;
  const words = result.lenderWords.offers;
  const name = useTranslation(sheet, product.name) ?? product.name;
  const rows = termRows(lead, percents);
  const loan = rows.find(({ offer }) => offer.fit !== 'does_not_meet' && offer.price)?.offer.price?.loan;
  if (rows.length < 2 || !loan) return null;
  return (
    <Part className="side-by-side terms" icon="option" title={words.terms}>
      <p className="hint">
        {words.termsFor(name, loanText(result, loan))}{' '}
        {!example && <span className="no-print">{result.words.sideBySide.choose}</span>}
      </p>
      <div className="columns">
        <table aria-label={words.terms}>
          <thead>
            <tr>
              {[scorer.check.questions[rows[0].question].name, ...Object.values(words.columns)].map(
                (heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ),
              )}
            </tr>
          </thead>
          {rows.map(({ offer, isOwn, ...edit }) => {
            const term = formatter.amount(edit.to, 'months');
            return (
              <tbody key={term} className={isOwn ? 'own' : undefined}>
                <tr>
                  <th scope="row">
                    {example ? (
                      term
                    ) : (
                      <button
                        type="button"
                        aria-pressed={isOwn}
                        onClick={() => chooseRow(result, { edits: [edit] })}
                      >
                        {term}
                      </button>
                    )}
                  </th>
                  <Cells {...result} offer={offer} />
                </tr>
              </tbody>
            );
          })}
        </table>
      </div>
      {loan.housing !== undefined && <p className="small">{words.withoutTax}</p>}
    </Part>
  );
}
