import type { ReactElement } from 'react';
import type { JourneyProps } from '../form/journey-slot';
import { SteadyHeight } from './SteadyHeight';
import { useMilestones } from './use-milestones';

/** Decides what a host learns of a journey: two events, and a height. */
export function FramedJourney(journey: JourneyProps): ReactElement | undefined {
  useMilestones(journey);
  return journey.step && <SteadyHeight {...journey} step={journey.step} />;
}
