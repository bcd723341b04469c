import type { Provenance, Trial } from '../../provenance';
import { LOWEST_WORDS, SURVEY_COLUMNS, surveyProvenance, trialOn2023 } from '../shared/household-survey';

const CALIBRATION: Trial = {
  ...trialOn2023('The survey’s applicants of 2023, as if each had applied once for an everyday card', {
    columns: { ...SURVEY_COLUMNS, card_kind: "'everyday'" },
  }),
  published: { [LOWEST_WORDS]: 0.18, Good: 0.63, Excellent: 0.86 },
  finding:
    'The everyday card’s effect was chosen so that these agree, so their agreement proves nothing. The published rates are issuers’ own counts per application in 2022, from the CFPB, for scores under 620 (17 to 20 in 100), 660 to 719, and 720 up. They count repeat applicants and failed identity checks, so they err on the harsh side.',
};

const survey = surveyProvenance('card');

export const CARD_PROVENANCE: Provenance = { ...survey, trials: [...survey.trials, CALIBRATION] };
