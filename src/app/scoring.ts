import { readModel } from '../core/model';
import { createScorer, type Scorer } from '../core/scorer';
import { engine } from '../engine/browser';
import { loadModelFiles, once } from './checks';

export const startModel = once(async (id) => {
  const model = readModel(await loadModelFiles(id));
  return { check: model.check, predict: await engine.load(model) };
});

export async function loadScorer(id: string, maxRisk?: number): Promise<Scorer> {
  const { check, predict } = await startModel(id);
  return createScorer(check, predict, maxRisk);
}

/** Which TF.js backend gave the latest result. */
export const backendInUse = engine.backend;
