import { GAP_WORDS } from '../../../core/offer/gap-words';
import { offers } from './offers';
import { enResult } from './result';

const { headline, why, plans, advice, details } = enResult;

/** On any lender's page. No sentence says that the lender would say no. */
const result: typeof enResult = {
  ...enResult,
  headline: {
    ...headline,
    verdicts: {
      ...headline.verdicts,
      low: '*Low chance.* Few applications like yours are approved.',
      'very-good': '*Very good chance.* Most applications like yours are approved.',
    },
  },
  plans: {
    ...plans,
    none: 'We found no small change that would help much. These steps can still help.',
    taken: 'This is your result after a change that you tried, not today’s.',
  },
  advice: {
    ...advice,
    prequalify: {
      ...advice.prequalify,
      text: 'Ask us if we can prequalify you with a soft pull, which does not lower your score.',
    },
    denial: {
      ...advice.denial,
      title: 'Your rights if you apply and are turned down',
      text: 'We must send you a notice. It gives the reasons, or tells you how to ask for them. If your credit report played a part, you have 60 days to get a free copy. You can also ask us for a second look.',
    },
    denialAbroad: {
      title: 'If you apply and are turned down',
      text: 'Ask us for the reasons, and check your credit report for mistakes. You can also ask us for a second look.',
    },
  },
  details: {
    ...details,
    smallPrint: 'We decide only after you apply. This check does not touch your credit report or your score.',
  },
};

/** For the lender's own model, which speaks in its `name`. */
const own = (name: string): typeof enResult => ({
  ...result,
  headline: {
    ...result.headline,
    verdicts: {
      ...result.headline.verdicts,
      low: `*Low chance.* ${name} approves few applications like yours.`,
      'very-good': `*Very good chance.* ${name} would likely say yes.`,
    },
  },
  why: {
    ...why,
    lenderRules: 'Our rules',
    unmet: 'We check this first. No other answer can make up for it.',
    notAsked:
      'When you apply, we may also weigh things not asked here, such as the rest of your credit report.',
  },
  details: {
    ...details,
    sources: {
      ...details.sources,
      given: 'It comes from how past borrowers repaid, and our own limit on risk.',
    },
    lenders: (strict: number, lenient: number): string =>
      `A stricter limit on risk would give you ${strict} in 100, and a looser one ${lenient}.`,
    smallPrint: `${name} decides only after you apply. This check does not touch your credit report or your score.`,
  },
});

/** For a built-in check, which learned from other lenders. */
const national: typeof enResult = {
  ...result,
  headline: {
    ...result.headline,
    heading: 'Your chance across US lenders',
    estimate: 'This estimate comes from other lenders’ records. It is not our decision or an offer.',
  },
};

export const enLender = { result, own, national, offers, gaps: GAP_WORDS };
