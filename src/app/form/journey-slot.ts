import type { ComponentType } from 'react';
import type { Asking } from '../../core/declare/asking';
import type { NumberFormatter } from '../answers/formatter';
import type { Step } from '../answers/steps';
import type { Place } from '../navigation';

export interface JourneyProps {
  check: Asking;
  place: Place;
  /** Absent at the result. */
  step?: Step;
  formatter: NumberFormatter;
}

/** What goes with a check's form and result in a host's frame. It is filled before the first screen is drawn. */
export const journeySlot: { Part?: ComponentType<JourneyProps> } = {};
