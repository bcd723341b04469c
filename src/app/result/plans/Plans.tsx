import { useCallback, type ReactElement } from 'react';
import { inHundred, isGood, isLow } from '../../../core/explain/display';
import { reasonsAgainst } from '../../../core/explain/explanation';
import { isWorthShowing, likelyRange, type LikelyRange } from '../../../core/explain/uncertainty';
import { findPlans, type Plan } from '../../../core/plan/plans';
import { betterBets } from '../../../core/plan/side-by-side';
import { Failure } from '../../components/Failure';
import { Stressed } from '../../components/Stressed';
import { useLoaded } from '../../use-loaded';
import { useResultWords } from '../../words/result';
import { Fold } from '../Fold';
import type { Result } from '../result';
import { knockOns } from '../written';
import { TakeOver } from '../TakeOver';
import { writtenSavings, writtenSteps } from './plan-text';

const MOST_OBSTACLES = 3;
/** Beside a failed rule, or a reason this many times its size, a reason is not what stands in the way. */
const DWARFED_BY = 3;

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

/** For someone whom no plan helps enough. */
function Obstacles({ scorer, assessment, words }: Result): ReactElement | null {
  const reasons = reasonsAgainst(scorer.check, assessment);
  const main = reasons.filter(({ size }) => size >= reasons[0].size / DWARFED_BY).slice(0, MOST_OBSTACLES);
  if (main.length === 0) return null;
  return (
    <div className="obstacles">
      <h3>{words.plans.inTheWay}</h3>
      {main.map(({ text }) => (
        <p key={text}>{text}.</p>
      ))}
    </div>
  );
}

export function Plans(props: Props): ReactElement {
  const { scorer, assessment, percents, comparisons } = props;
  const words = useResultWords().plans;
  const {
    value: plans,
    error,
    retry,
  } = useLoaded(
    useCallback(async () => {
      const start = performance.now();
      const found = await findPlans(scorer, assessment, percents);
      // Read by the benchmark. It is a duration, and stays in this page.
      performance.measure('plans', { start });
      return Promise.all(found.map(async (plan) => ({ ...plan, ...(await likelyRange(scorer, plan)) })));
    }, [scorer, assessment, percents]),
  );
  return (
    <div className="plans" aria-busy={!plans && error === undefined}>
      {error !== undefined && <Failure what="plan" error={error} retry={retry} />}
      {plans?.every(({ approval }) => isLow(approval)) && !isGood(assessment.approval) && (
        <Obstacles {...props} />
      )}
      {plans?.length === 0 && betterBets(comparisons).length === 0 && <p className="hint">{words.none}</p>}
      {plans && plans.length > 0 && (
        <>
          <p className="hint">{words.raise(plans.length)}</p>
          <ol>
            {plans.map((plan, i) => (
              <PlanItem key={i} {...props} plan={plan} />
            ))}
          </ol>
        </>
      )}
    </div>
  );
}
