import type { Values } from '../declare/check';
import { assumptionsInForce } from '../explain/assumed';
import { findUnknowns, withDrawn } from '../explain/unknowns';
import type { TrainedCheck } from '../score/check-file';

/** The same answers, after something has turned out otherwise. */
export type Turn = (values: Values) => Values;

/** Advice must not rest on an assumed value. These put each one, alone, at each of the `ranks`. */
export function doubts(check: TrainedCheck, values: Values, ranks: number[]): Turn[] {
  const assumed = assumptionsInForce(check, values).map(({ question }) => question);
  return findUnknowns(check, values)
    .filter(({ question }) => assumed.includes(question))
    .flatMap((unknown) =>
      ranks.map((rank) => (changed: Values) => withDrawn(changed, [unknown], () => rank)),
    );
}
