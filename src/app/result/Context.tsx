import type { ReactElement, ReactNode } from 'react';
import { rangeChecker } from '../../core/caveats';
import { inHundred } from '../../core/display';
import { sigmoid } from '../../core/maths';
import { approvalBy, moreLenient, stricter } from '../../core/policy';
import { tellHost } from '../embedding/host';
import { useSettings } from '../settings';
import type { Result } from './result';

function Fact({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** What the headline rests on and how far it could move, with what to do with it. */
export function Context({
  scorer: { check, lender },
  assessment,
  uncertainty,
  wording,
}: Result): ReactElement {
  const applyUrl = useSettings((settings) => settings.applyUrl);
  const { outcome } = check.declaration;
  const ruleFailed = assessment.failedRules.length > 0;
  const [strict, lenient] = [stricter, moreLenient].map((shift) =>
    inHundred(approvalBy(shift(lender), assessment.logOdds)),
  );
  const outside = rangeChecker(check)(assessment);
  const [low, high] = [uncertainty?.low ?? 0, uncertainty?.high ?? 0].map(inHundred);

  return (
    <div>
      <dl className="facts">
        {ruleFailed && (
          <Fact name="A basic requirement is not met">
            Lenders check this first, so it decides the result whatever your other answers are.
          </Fact>
        )}
        {!ruleFailed && outcome.kind === 'decision' && (
          <Fact name="What was measured">
            About {inHundred(assessment.probability)} in 100 people with answers like yours {outcome.good}.
            Another lender may decide differently.
          </Fact>
        )}
        {outcome.kind === 'repayment' && (
          <Fact name="What was measured">
            {ruleFailed ? 'Leaving that aside, about' : 'About'}{' '}
            <strong>{inHundred(assessment.probability)} in 100</strong> people with answers like yours{' '}
            {outcome.good}.
          </Fact>
        )}
        {outcome.kind === 'repayment' && !ruleFailed && (
          <Fact name="Lenders differ">
            From <strong>{strict} in 100</strong> with a strict lender to <strong>{lenient} in 100</strong>{' '}
            with a lenient one. We assume a typical lender wants that measured figure to be at least{' '}
            {inHundred(sigmoid(lender.bar))}.
          </Fact>
        )}
        {uncertainty && (
          <Fact name="Your “Not sure” answers">
            {low === high ? (
              'They would not change this result.'
            ) : (
              <>
                They count as average. Knowing them could put you anywhere from{' '}
                <strong>
                  {low} to {high} in 100
                </strong>
                .
              </>
            )}
          </Fact>
        )}
        {outside.length > 0 && (
          <Fact name="Outside what the data covers">
            {outside.map(
              (range) =>
                `${range.name}: the data runs from ${wording.amount(range.low, range.unit)} to ${wording.amount(range.high, range.unit)}. `,
            )}
            The model treats anything beyond as the nearest value it knows, so this estimate is less certain.
          </Fact>
        )}
      </dl>
      <div className="actions no-print">
        {applyUrl && (
          <a
            className="button primary"
            href={applyUrl}
            target="_blank"
            rel="noopener noreferrer"
            onClick={() => tellHost({ ownodds: 'apply' })}
          >
            Apply<span className="visually-hidden"> (opens in a new tab)</span>
          </a>
        )}
        <button type="button" onClick={() => print()}>
          Print or save as PDF
        </button>
      </div>
    </div>
  );
}
