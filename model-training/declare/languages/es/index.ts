import carLoan from './car-loan.json';
import card from './card.json';
import commonLabels from './common-labels.json';
import drafts from './drafts.json';
import homeLending from './home-lending.json';
import marketplaceLoan from './marketplace-loan.json';
import mortgage from './mortgage.json';
import refinance from './refinance.json';
import shared from './shared.json';
import studies from './studies.json';

/** US Spanish, with "usted". A sentence stands in one file only, and serves every check that has it. */
export const es = {
  ...shared,
  ...card,
  ...carLoan,
  ...marketplaceLoan,
  ...homeLending,
  ...mortgage,
  ...refinance,
  ...studies,
  ...drafts,
  ...commonLabels,
};
