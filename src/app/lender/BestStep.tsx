import type { ReactElement } from 'react';
import { writtenAdvice } from '../result/next/advice';
import { Icon } from '../result/Part';
import { ClosingGap, Doubts } from './OfferDetails';
import { ApplyFor, isReady, type Props } from './OfferItem';

function Step(props: Props): ReactElement {
  const { closings, doubts } = props.offer;
  const words = props.lenderWords.offers;
  if (isReady(props)) {
    // The loan may not be worth having, and a phone folds the advice away.
    const warning = writtenAdvice(props).find(({ first, aboutPrice }) => first && aboutPrice);
    return (
      <>
        <p>
          <strong>{warning ? `${warning.title}.` : words.applyNow}</strong> {warning?.text}
        </p>
        <ApplyFor {...props} />
      </>
    );
  }
  if (doubts.length > 0) return <Doubts {...props} />;
  if (closings.length > 0) return <ClosingGap {...props} closing={closings[0]} />;
  return <p>{words.askUs}</p>;
}

/** The one thing to do about the leading product: apply, settle a doubt or close a gap. */
export const BestStep = (props: Props): ReactElement => (
  <div className="best-step">
    <h2>
      <Icon name="step" />
      {props.lenderWords.result.summary.step}
    </h2>
    <Step {...props} />
  </div>
);
