import type { ReactElement } from 'react';
import { inHundred } from '../../../core/explain/display';
import { Advice } from '../next/NextSteps';
import { writtenSteps } from '../plans/plan-text';
import type { Result } from '../result';
import type { BestStep } from './best-step';
import { BetterBets } from './BetterBet';
import { Settle } from './doubts';

/** The plan's own place on the page says what else it takes. */
function showPlans(): void {
  const plans = document.querySelector<HTMLElement>('.next');
  plans?.scrollIntoView();
  plans?.focus({ preventScroll: true });
}

export function NextStep({
  best: { action, plan, step },
  ...result
}: Result & { best: BestStep }): ReactElement {
  const words = result.words.summary;
  if (step) {
    return (
      <p>
        <strong>{step.title}.</strong> <Advice {...step} />
      </p>
    );
  }
  if (!plan) return action === 'settle' ? <Settle {...result} /> : <BetterBets {...result} />;
  const changes = writtenSteps(result, plan).map(({ advice }) => `${advice}.`);
  return (
    <p>
      <strong>{changes.join(' ')}</strong> {words.outcome(inHundred(plan.approval))}{' '}
      <button type="button" className="link no-print" onClick={showPlans}>
        {words.seeHow}
      </button>
    </p>
  );
}
