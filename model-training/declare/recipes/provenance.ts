import type { Provenance } from '../provenance';
import { CARD_PROVENANCE } from './card/provenance';
import { HOME_LENDING_PROVENANCE } from './home-lending/provenance';
import { surveyProvenance } from './shared/household-survey';
import { MARKETPLACE_PROVENANCE } from './marketplace/provenance';
import { STUDY_PROVENANCE } from './study/provenance';

/** How each built-in check's shipped model and figures are made. */
export const PROVENANCE = new Map<string, Provenance>(
  Object.entries({
    card: CARD_PROVENANCE,
    'car-loan': surveyProvenance('car loan'),
    'marketplace-loan': MARKETPLACE_PROVENANCE,
    ...HOME_LENDING_PROVENANCE,
    ...STUDY_PROVENANCE,
  }),
);
