import type { RecipeFile } from '../recipe';
import { anyCredit } from './study/any-credit';
import { carLoan } from './car-loan/car-loan';
import { card } from './card/card';
import { creditCard } from './study/credit-card';
import { mortgage } from './home-lending/mortgage';
import { refinance } from './home-lending/refinance';
import { homeLoan } from './study/home-loan';
import { marketplaceLoan } from './marketplace/marketplace-loan';
import { personalLoan } from './study/personal-loan';

/** The built-in checks, in the order the start page offers them, before they are translated. */
export const IN_ENGLISH = new Map<string, RecipeFile>(
  [card, carLoan, marketplaceLoan, mortgage, refinance, anyCredit, creditCard, personalLoan, homeLoan].map(
    (recipe) => [recipe.id, recipe],
  ),
);
