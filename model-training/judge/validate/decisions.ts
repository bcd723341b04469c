import { clamp, sum } from '../../../src/core/math';
import { approvalBy, withinLimits, type Curve } from '../../../src/core/score/policy';
import type { Assessment } from '../../../src/core/score/scorer';
import { brierSkill } from '../../../src/core/report/skill';
import { fitCurve, type Decision } from './fit-curve';

/** The best curve, with the skill that it has on the rows it was fitted to. */
export interface FittedCurve extends Curve {
  skill: number;
}

const STEPS_PER_LOG_ODDS = 200;
const STEPS_OF_CAP = 100;

/** Gathers decisions on applicants who are scored alike, so that a curve can be fitted in bounded memory. */
export class Decisions {
  private readonly groups = new Map<number, Decision>();

  add({ logOdds, cap, addedOdds }: Assessment, approved: number, weight: number): void {
    const step = Math.round(clamp(logOdds, -15, 15) * STEPS_PER_LOG_ODDS);
    const [hard, soft] = [cap, 1 / (1 + addedOdds)].map((most) => Math.floor(most * STEPS_OF_CAP));
    const key = (step * (STEPS_OF_CAP + 1) + hard) * (STEPS_OF_CAP + 1) + soft;
    const group = this.groups.get(key) ?? { logOdds: 0, cap: 0, addedOdds: 0, approved: 0, weight: 0 };
    if (group.weight === 0) this.groups.set(key, group);
    group.weight += weight;
    const share = weight / group.weight;
    group.logOdds += share * (logOdds - group.logOdds);
    group.cap += share * (cap - group.cap);
    group.addedOdds += share * (addedOdds - group.addedOdds);
    group.approved += share * (approved - group.approved);
  }

  bestCurve(): FittedCurve | undefined {
    const groups = [...this.groups.values()];
    const curve = fitCurve(groups);
    if (!curve) return undefined;
    const meanOverGroups = (value: (group: Decision) => number): number =>
      sum(groups.map((group) => group.weight * value(group))) / sum(groups.map(({ weight }) => weight));
    const rate = meanOverGroups(({ approved }) => approved);
    const brier = meanOverGroups((group) => {
      const { logOdds, approved } = group;
      const chance = withinLimits(group, approvalBy(curve, logOdds));
      return approved * (1 - chance) ** 2 + (1 - approved) * chance ** 2;
    });
    return { ...curve, skill: brierSkill(brier, rate) };
  }
}
