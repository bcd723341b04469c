import { compileCheck } from '../core/declare/check';
import { giveWay } from '../core/give-way';
import { sideBySide } from '../core/plan/side-by-side';
import type { TrainedCheck } from '../core/score/check-file';
import { createScorer, type Predict } from '../core/score/scorer';
import type { LanguageCode } from '../embed/languages';
import { engine } from '../engine/browser';
import { loadModel, once } from './checks';
import { inLanguage } from './language/load';
import { useNavigation } from './navigation';

/** Every search scores many rows at a time, so this is where all of them let the browser in. One row never waits. */
const givingWay =
  (predict: Predict): Predict =>
  async (rows) => {
    if (rows.length > 1) await giveWay();
    return predict(rows);
  };

const startModel = once(async (id) => {
  void engine.prepare();
  const model = await loadModel(id);
  return { check: model.check, predict: givingWay(await engine.load(model)) };
});

/** Code is slowest the first time it runs, so the check's example goes before the person. */
const rehearse = once(async (id) => {
  const { check, predict } = await startModel(id);
  await giveWay();
  const scorer = createScorer(check, predict);
  const [{ values }] = await scorer.assess([check.example]);
  await sideBySide(scorer, values, values, []);
});

/** Fetches the backend and tries it on the open check, while the person is still typing. */
export async function prepareEngine(): Promise<void> {
  const { check: id } = useNavigation.getState().place;
  // Starting any sooner would fetch a stand-in for a backend that nobody is waiting for yet.
  const hasArrived = await engine.prepare();
  if (hasArrived && id) await rehearse(id);
}

/** A check in that language, and its model. */
export async function loadScoring(
  id: string,
  language: LanguageCode,
): Promise<{ check: TrainedCheck; predict: Predict }> {
  const starting = startModel(id);
  const [check, { predict }] = await Promise.all([
    inLanguage(language, id, starting, compileCheck),
    starting,
  ]);
  return { check, predict };
}

/** Which TF.js backend gave the latest result. */
export const backendInUse = engine.backend;
