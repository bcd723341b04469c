import { existsSync } from 'node:fs';
import { InputError, within } from '../../src/core/errors';
import { parseJson } from '../../src/core/validate';
import { readRecipe, type Recipe } from '../recipe';
import { RECIPES } from '../recipes';
import { readText } from './files';
import { notice } from './terminal';

/** `name` is a built-in check or a recipe file. */
export async function openRecipe(name: string): Promise<Recipe> {
  if (RECIPES.has(name)) return readRecipe(RECIPES.get(name));
  if (!existsSync(name))
    throw new InputError(
      `there is no check "${name}". Give a recipe file, or one of ${[...RECIPES.keys()].join(', ')}`,
    );
  const json = await readText(name, (text) => notice(`${name}: ${text}`));
  return within(name, () => readRecipe(parseJson(json)));
}
