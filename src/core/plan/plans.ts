import type { Percents } from '../answer/answers';
import { inHundred, nextBand } from '../explain/display';
import { LIKELY } from '../explain/unknowns';
import type { Assessment, Scorer } from '../score/scorer';
import { WAIT, type Change } from './changes';
import { doubts } from './doubts';
import { affordability } from './highest';
import { combined, findLevers, type Lever } from './levers';
import { bestPlan, planChance, REAL_GAIN, totalEffort, type Plan, type Search } from './search';
import { comesClose, isSlow, MAX_PLANS, shortlist, type Found } from './shortlist';

export type { Plan };

/** In a pair, a change is at most this share of what works alone. Any more and the other is a token. */
const PAIRED_SHARE = 0.75;

/** The best of the candidates, but with no long wait if one without comes close. */
async function bestSoon(search: Search, candidates: Change[][]): Promise<Plan | undefined> {
  const best = await bestPlan(search, candidates);
  if (!best || !isSlow(best)) return best;
  const sooner = await bestPlan(
    search,
    candidates.filter((changes) => !isSlow({ changes })),
  );
  return sooner && comesClose(sooner, best) ? sooner : best;
}

/** The best plan that takes one way of each lever: found among a few sizes, and then each made as small as it can be. */
async function bestPair(
  search: Search,
  levers: Lever[],
  [first, second]: Change[][][],
): Promise<Plan | undefined> {
  let plan = await bestSoon(search, combined(first, second));
  for (const [i, { ways }] of levers.entries()) {
    // Short of the goal, each is already as large as helps.
    if (!plan || planChance(plan) < search.goal) break;
    const own = plan.changes.filter((change) => ways.some((way) => way.includes(change)));
    const rest = [plan.changes.filter((change) => !own.includes(change))];
    const noLarger = ways.filter((way) => totalEffort(way) <= totalEffort(own));
    plan = await bestPlan(search, i === 0 ? combined(noLarger, rest) : combined(rest, noLarger));
  }
  return plan;
}

/** The best plan for each lever alone, and then for pairs of them, unless enough single ones are quick and do it. */
async function tryLevers(search: Search, levers: Lever[]): Promise<Found[]> {
  const found: Found[] = [];
  for (const lever of levers) {
    const plan = await bestSoon(search, lever.ways);
    if (plan) found.push({ ...plan, levers: [lever] });
  }
  const reaching = found.filter((plan) => planChance(plan) >= search.goal);
  // A lever that does it alone, and soon, would make any pair with it a repeat.
  const settled = reaching.filter((plan) => !isSlow(plan)).flatMap((plan) => plan.levers);
  const open = settled.length < MAX_PLANS ? levers.filter((lever) => !settled.includes(lever)) : [];
  function tooSmallAlone(lever: Lever): Change[][] {
    const alone = reaching.find((plan) => plan.levers.includes(lever));
    const enough = alone ? totalEffort(alone.changes) : Infinity;
    return lever.coarse.filter((way) => totalEffort(way) < PAIRED_SHARE * enough);
  }
  for (const pair of open.flatMap((one, i) => open.slice(i + 1).map((other) => [one, other]))) {
    const [[first], [second]] = pair.map(({ ways }) => ways[0]);
    // An option's own lever already holds its waits.
    if (first.effort === 0 && second.question === WAIT) continue;
    const plan = await bestPair(search, pair, pair.map(tooSmallAlone));
    if (plan) found.push({ ...plan, levers: pair });
  }
  return found;
}

async function startSearch(
  scorer: Scorer,
  start: Assessment,
  percents: Percents,
  aim: number,
): Promise<Search> {
  const least = inHundred(start.approval) + REAL_GAIN;
  const goal = Math.max(aim, least);
  const turns = doubts(scorer.check, start.values, LIKELY);
  const turned = await scorer.assess(turns.map((turn) => turn(start.values)));
  return {
    scorer,
    start: start.values,
    percents,
    least,
    goal,
    doubts: turns.map((turn, i) => ({
      turn,
      least: Math.min(goal, inHundred(turned[i].approval) + REAL_GAIN),
    })),
  };
}

/**
 * Up to three different, smallest ways to reach the next band, each scored by the model itself.
 * Where nothing reaches it, the largest real gains.
 */
export async function findPlans(scorer: Scorer, start: Assessment, percents: Percents = []): Promise<Plan[]> {
  const { check } = scorer;
  const band = nextBand(start.approval);
  if (!band) return [];
  const search = await startSearch(scorer, start, percents, band.from);
  const { highest } = await affordability(scorer, start.values, percents, { withComfortable: false });
  const most = check.highest && highest?.values[check.highest.question];
  const found = await tryLevers(search, findLevers(check, start.values, percents, most));
  return shortlist(found, search.goal);
}
