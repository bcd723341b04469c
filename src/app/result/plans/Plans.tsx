import type { ReactElement } from 'react';
import { inHundred, isLow } from '../../../core/explain/display';
import { isWorthShowing, type LikelyRange } from '../../../core/explain/uncertainty';
import type { Plan } from '../../../core/plan/plans';
import { betterBets } from '../../../core/plan/side-by-side';
import { Failure } from '../../components/Failure';
import { Stressed } from '../../components/Stressed';
import { Fold } from '../Fold';
import type { Result } from '../result';
import { knockOns } from '../written';
import { TakeOver } from '../TakeOver';
import { writtenSavings, writtenSteps } from './plan-text';
import type { Plans } from './use-plans';

type Props = Result & { onTry(plan: Plan): void };

function PlanItem({ plan, onTry, ...result }: Props & { plan: Plan & LikelyRange }): ReactElement {
  const words = result.words.plans;
  const steps = writtenSteps(result, plan);
  const name = result.formatter.list(steps.map(({ advice }) => advice));
  const hows = steps.flatMap(({ how }) => how ?? []);
  const besides = [
    knockOns(result, plan.changes, plan.values),
    ...writtenSavings(result, plan),
    result.offerAt?.(plan.values),
  ]
    .join(' ')
    .trim();
  return (
    <li>
      {steps.map(({ advice }) => (
        <p key={advice}>{advice}</p>
      ))}
      {besides && <div className="besides small">{besides}</div>}
      {hows.length > 0 && (
        <Fold title={words.how}>
          <p>{hows.join(' ')}</p>
        </Fold>
      )}
      <span className="outcome">
        <Stressed text={words.outcome(steps.length, inHundred(plan.approval))} />{' '}
        <span className="small">
          {isLow(plan.approval) && words.stillLow}{' '}
          {isWorthShowing(plan) && words.likely(inHundred(plan.low), inHundred(plan.high))}
        </span>
      </span>
      <span className="choose no-print">
        <button type="button" onClick={() => onTry(plan)}>
          {words.tryIt}
          <span className="visually-hidden">: {name}</span>
        </button>
        <TakeOver {...result} edits={plan.changes} name={name} />
      </span>
    </li>
  );
}

/** The first plan, with any others folded under it. */
export function PlanList({
  plans: { value: plans, error, retry },
  ...props
}: Props & { plans: Plans }): ReactElement {
  const words = props.words.plans;
  const [first, ...others] = (plans ?? []).map((plan, i) => <PlanItem key={i} {...props} plan={plan} />);
  return (
    <div className="plans" aria-busy={!plans && error === undefined}>
      {error !== undefined && <Failure what="plan" error={error} retry={retry} />}
      {plans?.length === 0 && betterBets(props.comparisons).length === 0 && (
        <p className="hint">{words.none}</p>
      )}
      {first && <ul>{first}</ul>}
      {others.length > 0 && (
        <Fold title={words.others(others.length)} className="other-plans" printed>
          <ul>{others}</ul>
        </Fold>
      )}
    </div>
  );
}
