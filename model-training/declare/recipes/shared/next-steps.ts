/** What to do after a result, by product. They name no lender, and link only to the CFPB and HUD. */
import type { Derived, NextStep } from '../../written';
import { ofAnyApplicant } from './two-applicants';

const CFPB = 'https://www.consumerfinance.gov';

/** `unscored` is a condition for someone who has no score to find. */
const findScore = (unscored: string): NextStep => ({
  when: `!is_known(credit_score) && !${unscored}`,
  title: 'Find out your credit score',
  text: 'Your bank or card app may show it for free. Looking does not lower it.',
  link: { label: 'The CFPB on credit scores', url: `${CFPB}/consumer-tools/credit-reports-and-scores/` },
});

/** The six months are FICO's least age of an account, which no source of ours confirms: an assumption. */
const scoreSteps = (unscored: string): NextStep[] => [
  findScore(unscored),
  {
    when: unscored,
    first: true,
    shopsAround: true,
    title: 'Get your first credit score',
    text: 'A secured card needs no score. Pay it on time, and you should have one in about 6 months. To borrow sooner, ask a credit union, or find a co-signer.',
  },
];

const prequalify: NextStep = {
  shopsAround: true,
  title: 'Prequalify before you apply',
  text: 'Many lenders will tell you online if you are likely to be approved. Make sure it is a soft pull, which does not lower your score.',
};

const CARD_GUIDE = { label: 'The CFPB on credit cards', url: `${CFPB}/consumer-tools/credit-cards/` };

/** The conditions that `CARD_STEPS` name. The score's bands are FICO's: poor under 580, fair to 669, good to 739. */
export const CARD_CONDITIONS: Derived[] = [
  {
    id: 'new_to_credit',
    formula: 'unscored || known_or(!us_history && credit_score < 670, false)',
  },
  { id: 'no_bad_marks', formula: "known_or(last_bankruptcy == 'none' && !behind_on_bills, true)" },
];

export const CARD_STEPS: NextStep[] = [
  findScore('new_to_credit'),
  {
    when: 'new_to_credit',
    first: true,
    shopsAround: true,
    title: 'Start with a secured or student card',
    text: 'These need no score. Pick one that reports to all three credit bureaus, and pay it on time. A first score comes once it has been open for about 6 months.',
    link: CARD_GUIDE,
  },
  {
    when: 'credit_score < 580 && !new_to_credit',
    shopsAround: true,
    title: 'Look for a secured card',
    text: 'You leave a deposit, so it is easier to get. Pick one with low fees that reports to all three credit bureaus. Then pay it on time.',
    link: CARD_GUIDE,
  },
  {
    when: 'credit_score >= 580 && credit_score < 670 && !new_to_credit',
    shopsAround: true,
    title: 'Look for a card made for fair credit',
    text: 'Try your own bank or a credit union first. Watch for monthly or setup fees. Top rewards cards often want a higher score.',
    link: CARD_GUIDE,
  },
  {
    when: 'credit_score >= 670 && (credit_score < 740 || !no_bad_marks)',
    shopsAround: true,
    title: 'Look for a card with no annual fee',
    text: 'Many everyday cards take a score like yours. If you carry a balance, a low rate is worth more than rewards.',
    link: CARD_GUIDE,
  },
  {
    when: 'credit_score >= 740 && no_bad_marks',
    shopsAround: true,
    title: 'Compare rewards and low-rate cards',
    text: 'Your score is high enough for most cards. Rewards pay off only if you pay in full. If you carry a balance, choose a low rate.',
    link: CARD_GUIDE,
  },
  prequalify,
];

export const CAR_LOAN_STEPS: NextStep[] = [
  ...scoreSteps('unscored'),
  {
    shopsAround: true,
    title: 'Get an offer before you see a dealer',
    text: 'Ask a bank or credit union to prequalify you with a soft pull, which does not lower your score. Then ask the dealer to beat that rate.',
    link: { label: 'The CFPB on car loans', url: `${CFPB}/consumer-tools/auto-loans/` },
  },
  {
    shopsAround: true,
    title: 'Shop for rates within 14 days',
    text: 'Car loan inquiries made within 14 days count as one in your score. Compare the APR and the total cost, not just the monthly payment.',
  },
  {
    when: 'score < 620',
    shopsAround: true,
    title: 'Watch out for high-cost loans',
    text: 'Lots that say “no credit check” often charge far more. A cheaper car, more money down or a co-signer can get you a better rate.',
  },
];

export const PERSONAL_LOAN_STEPS: NextStep[] = [
  ...scoreSteps('unscored'),
  prequalify,
  {
    shopsAround: true,
    title: 'Compare at least three offers',
    text: 'Compare the APR, which includes fees. Use soft pulls to do it, since each full application can lower your score.',
  },
  {
    when: 'credit_score < 640',
    shopsAround: true,
    title: 'Try a credit union',
    text: 'Some make small loans to members with low scores. They cost far less than payday or car title loans.',
  },
];

const shopForMortgage: NextStep = {
  shopsAround: true,
  title: 'Compare three Loan Estimates',
  text: 'Each lender must give you this form when you apply. Mortgage inquiries made within 14 days count as one in your score.',
  link: { label: 'The CFPB on home loans', url: `${CFPB}/owning-a-home/` },
};

const housingCounselor: NextStep = {
  title: 'Talk to a housing counselor',
  text: 'Counselors approved by HUD give free or low-cost advice. They can go over your budget, your credit and local programs.',
  link: { label: 'Find a HUD counselor', url: 'https://www.hud.gov/counseling' },
};

/** No plan can be made without these dates. The waits are those of `waits.ts`. */
const findDates: NextStep[] = [
  {
    when: ofAnyApplicant("last_bankruptcy != 'none' && !is_known(months_since_bankruptcy)"),
    title: 'Find the date of your discharge',
    text: 'It is on your court papers and your credit report. After Chapter 7, FHA and VA loans need a wait of 2 years, and conventional loans 4. After Chapter 13, conventional loans need 2.',
  },
  {
    when: ofAnyApplicant("home_loss != 'none' && !is_known(months_since_home_loss)"),
    title: 'Find the date that the home was sold',
    text: 'Your county’s records show it. VA loans need a wait of 2 years, and FHA loans 3. Conventional loans need 4 years after a short sale, and 7 after a foreclosure.',
  },
];

export const MORTGAGE_STEPS: NextStep[] = [
  ...findDates,
  ...scoreSteps('no_score'),
  {
    shopsAround: true,
    title: 'Prequalify, then get preapproved',
    text: 'Many lenders prequalify you with a soft pull, which does not lower your score. Get a preapproval letter when you are ready to make an offer.',
  },
  shopForMortgage,
  housingCounselor,
];

export const REFINANCE_STEPS: NextStep[] = [
  ...findDates,
  ...scoreSteps('no_score'),
  {
    title: 'Check that it pays',
    text: 'Ask for a quote with a soft pull, which does not lower your score. Weigh the closing costs against what you gain. Your home backs this loan, so you could lose it if you fall behind.',
  },
  shopForMortgage,
  housingCounselor,
];
