import type { RecipeFile } from '../recipe';
import { creditCard } from './credit-card';
import { homeLoan } from './home-loan';
import { marketplaceLoan } from './marketplace-loan';
import { personalLoan } from './personal-loan';

/** The built-in checks, in the order the start page offers them. */
export const RECIPES = new Map<string, RecipeFile>(
  [creditCard, homeLoan, personalLoan, marketplaceLoan].map((recipe) => [recipe.id, recipe]),
);
