/** A strong, a weak and an unsure applicant for each check on the start page. */
import { APPLICANTS, BUYER, EVERYDAY, SOUND } from './applicants';
import { OWNER } from './home-applicants';

const STRONG = {
  card: EVERYDAY,
  'car-loan': { ...APPLICANTS['car-loan'], ...SOUND, car_down_payment: 6000 },
  'marketplace-loan': {
    ...APPLICANTS['marketplace-loan'],
    credit_score: 780,
    annual_income: 95_000,
    card_utilization: 20,
    recent_inquiries: 0,
  },
  mortgage: BUYER,
  refinance: OWNER,
};

const BEHIND = { credit_score: 560, behind_on_bills: 'yes' };
const WEAK = {
  card: { ...APPLICANTS.card, ...BEHIND, credit_score: 540 },
  'car-loan': { ...APPLICANTS['car-loan'], ...BEHIND },
  'marketplace-loan': {
    ...APPLICANTS['marketplace-loan'],
    credit_score: 590,
    card_utilization: 95,
    late_payments: 2,
  },
  mortgage: { ...APPLICANTS.mortgage, ...BEHIND, credit_score: 600, down_payment: 20_000 },
  refinance: { ...APPLICANTS.refinance, ...BEHIND, credit_score: 600 },
};

const UNSURE = { ...APPLICANTS, refinance: { ...APPLICANTS.refinance, cash_wanted: 100_000 } };
const UNKNOWN = { credit_score: null, interest_rate: null, monthly_home_costs: null, card_utilization: null };

export const FIRST_SCREENS = Object.keys(STRONG).flatMap((id) => [
  [id, 'strong', STRONG[id]],
  [id, 'weak', WEAK[id]],
  [id, 'unsure', { ...UNSURE[id], ...UNKNOWN }],
]);
