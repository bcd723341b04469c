import { useCallback } from 'react';
import { likelyRange, type LikelyRange } from '../../../core/explain/uncertainty';
import { findPlans, type Plan } from '../../../core/plan/plans';
import { useLoaded, type Loaded } from '../../use-loaded';
import type { Result } from '../result';

export type Plans = Loaded<(Plan & LikelyRange)[]>;

/** The plans for this result, each with its likely range. Those of an earlier result are never given. */
export function usePlans(result: Result | undefined): Plans {
  const { scorer, assessment, percents } = result ?? {};
  const { value, ...loading } = useLoaded(
    useCallback(async () => {
      if (!scorer || !assessment) return undefined;
      const found = await findPlans(scorer, assessment, percents);
      const ranged = found.map(async (plan) => ({ ...plan, ...(await likelyRange(scorer, plan)) }));
      return { assessment, plans: await Promise.all(ranged) };
    }, [scorer, assessment, percents]),
  );
  return { ...loading, value: value?.assessment === assessment ? value?.plans : undefined };
}
