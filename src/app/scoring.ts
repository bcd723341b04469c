import { compileCheck } from '../core/declare/check';
import { giveWay } from '../core/give-way';
import type { TrainedCheck } from '../core/score/check-file';
import type { Predict } from '../core/score/scorer';
import type { LanguageCode } from '../embed/languages';
import { engine } from '../engine/browser';
import { loadModel, once } from './checks';
import { inLanguage } from './language/load';

/** Fetches the backend while the person is still typing. */
export const prepareEngine = engine.prepare;

/** Every search scores many rows at a time, so this is where all of them let the browser in. One row never waits. */
const givingWay =
  (predict: Predict): Predict =>
  async (rows) => {
    if (rows.length > 1) await giveWay();
    return predict(rows);
  };

const startModel = once(async (id) => {
  engine.prepare();
  const model = await loadModel(id);
  return { check: model.check, predict: givingWay(await engine.load(model)) };
});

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
