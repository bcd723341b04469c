import { isWorthShowing, type Uncertainty } from '../../../core/explain/uncertainty';
import type { Result } from '../result';

/** The likely range, where it is wide enough to matter. */
export const shownRange = ({ uncertainty }: Result): Uncertainty | undefined =>
  uncertainty && isWorthShowing(uncertainty) ? uncertainty : undefined;
