import { mean } from '../../src/core/maths';
import { SMALLEST_GROUP, type FairnessGroup, type Report } from '../../src/core/report';
import { NOT_KNOWN } from '../clean/breakdowns';
import { pick, where, type Dataset } from '../dataset';
import { auc } from '../evaluate/metrics';
import { groupsOf, peopleIn, type Group } from './groups';
import { aucEstimate, rateEstimate, ratioEstimate } from './intervals';

function audit(
  dataset: Dataset,
  { name, rows, people }: Group,
  heldOut: Float64Array,
  cutoff: number,
): Omit<FairnessGroup, 'ratio'> {
  const chances = pick(heldOut, rows);
  const good = pick(dataset.good, rows);
  const [bads, goods] = [0, 1].map((outcome) =>
    peopleIn(
      dataset,
      where(rows, (row) => dataset.good[row] === outcome),
    ),
  );
  return {
    name,
    people,
    approvalRate: rateEstimate(mean(chances.map((chance) => Number(chance >= cutoff))), people),
    predicted: mean(chances),
    observed: rateEstimate(mean(good), people),
    auc: Math.min(goods, bads) < SMALLEST_GROUP ? null : aucEstimate(auc(chances, good), goods, bads),
  };
}

/** How the model treats groups that it never sees, judged on held-out chances. */
export function fairnessOf(dataset: Dataset, heldOut: Float64Array, cutoff: number): Report['fairness'] {
  return dataset.breakdowns
    .filter(({ fairness }) => fairness)
    .map((breakdown) => {
      const groups = groupsOf(dataset, breakdown).map((group) => audit(dataset, group, heldOut, cutoff));
      // "Not known" is no group of people to measure the others against.
      const rate = ({ name, approvalRate }: (typeof groups)[number]): number =>
        name === NOT_KNOWN ? 0 : approvalRate.value;
      const best = groups.reduce((a, b) => (rate(b) > rate(a) ? b : a));
      const ratioOf = (group: (typeof groups)[number]): FairnessGroup['ratio'] =>
        group === best
          ? { value: 1, low: 1, high: 1 }
          : ratioEstimate(group.approvalRate.value, group.people, rate(best), best.people);
      return {
        label: breakdown.label,
        groups: groups.map((group) => ({ ...group, ratio: rate(best) > 0 ? ratioOf(group) : null })),
      };
    })
    .filter(({ groups }) => groups.length > 1);
}
