/** What follows from the file and the choices on screen. Every download comes from here. */
import { save } from '../../../src/app/components/download';
import type { SiteModel } from '../../publish/site/assemble';
import { withSiteChoices } from '../../publish/site/site-choices';
import { readOwnPage } from '../typed-page';
import { useStudio, type Model, type Studio } from '../state';
import { currentDraft } from './draft';
import { siteChoices } from './site';

/** Whether training now would give another model. One that was opened follows from no file and no recipe. */
export function isOutdated({ from }: Model, studio: Studio): boolean {
  const { table, opened } = studio;
  if (!from) return (table ?? opened) !== undefined;
  return from.source !== table?.source || from.recipe !== currentDraft(studio).recipe?.json;
}

/** The first of the site's fields that cannot be read. */
export const siteFault = ({ site }: Studio): [field: string, fault: string] | undefined =>
  Object.entries(readOwnPage(site).faults).find(([, fault]) => fault);

export function recipeOnScreen(studio: Studio): { id: string; json: string } | undefined {
  const { recipe } = currentDraft(studio);
  if (!recipe || siteFault(studio)) return undefined;
  return { id: recipe.id, json: withSiteChoices(recipe.json, siteChoices(studio.site)) };
}

export function modelOnScreen(studio: Studio): SiteModel | undefined {
  const { latest, site } = studio;
  if (!latest || isOutdated(latest, studio) || siteFault(studio)) return undefined;
  const { files, report } = latest;
  return {
    files: { ...files, 'check.json': withSiteChoices(files['check.json'], siteChoices(site)) },
    report,
  };
}

export function saveRecipe(): void {
  const recipe = recipeOnScreen(useStudio.getState());
  if (!recipe) return;
  save(`${recipe.id}-recipe.json`, new Blob([recipe.json], { type: 'application/json' }));
  useStudio.setState({ unsavedChoices: false });
}
