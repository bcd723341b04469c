import { currentDraft } from '../recipe/draft';
import { useStudio, workIn, type Model } from '../state';
import { attempt, dropTasks } from '../task';

/** Trains on the file and the choices as they stand, if they make a recipe. */
export async function startTraining(): Promise<void> {
  const studio = useStudio.getState();
  const [source, recipe] = [studio.table?.source, currentDraft(studio).recipe?.json];
  if (!source || !recipe) return;
  dropTasks('compare');
  const from = { source, recipe };
  const trained = await attempt('train', from);
  if (trained)
    useStudio.setState(({ latest }) => ({
      latest: { ...trained, from, work: workIn(studio) },
      earlier: latest,
      unsavedModel: true,
    }));
}

export async function addComparison(model: Model, balance: boolean): Promise<void> {
  const comparison = model.from && (await attempt('compare', { ...model.from, balance }));
  if (comparison)
    useStudio.setState({ latest: { ...model, report: { ...model.report, comparison } }, unsavedModel: true });
}
