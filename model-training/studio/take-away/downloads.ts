import { readOwnPage } from '../typed-page';
import { modelOnScreen } from '../recipe/on-screen';
import { useStudio } from '../state';
import { attempt } from '../task';

export type Packed = 'site' | 'document' | 'model';

/** A download of the model, as the command line makes it. There is none while a choice waits for training. */
export async function packed(what: Packed): Promise<Blob | undefined> {
  const studio = useStudio.getState();
  const model = modelOnScreen(studio);
  if (!model) return undefined;
  if (what === 'site') return attempt('packSite', { models: [model], brand: readOwnPage(studio.site).brand });
  return attempt(what === 'model' ? 'packModel' : 'packDocument', model);
}
