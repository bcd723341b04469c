// Text between two stars is stressed: see `Stressed`.
import { advice } from './advice';

const headline = {
  heading: 'Your chance of approval',
  pageTitle: (check: string): string => `${check}: result`,
  example: 'This is an example.',
  checkOwn: 'Check your own chance',
  working: 'Calculating on your device…',
  chance: (chance: number): string => `About *${chance}* in 100`,
  bands: { low: 'Low', fair: 'Fair', good: 'Good', 'very-good': 'Very good' },
  verdicts: {
    low: '*Low chance.* A lender would likely say no today.',
    fair: '*Fair chance.* It could go either way.',
    good: '*Good chance.* A yes is more likely than a no.',
    'very-good': '*Very good chance.* A lender would likely say yes.',
  },
  chosen: (name: string): string => `You were not sure, so this is for one choice: ${name}.`,
  rough: 'This number is only a rough guide.',
  likely: (low: number, high: number): string =>
    `Likely *${low} to ${high}*, given what you were not sure of.`,
  settledBy: 'Find this out to settle it:',
  narrowedBy: 'Find this out to narrow it:',
  /** Follows the name of a question. */
  rare: (answer: string, chance: number): string =>
    `: if the answer is “${answer}”, your chance could be as low as ${chance} in 100.`,
  estimate: 'This is an estimate, not an offer.',
};

const summary = {
  reasonFor: 'Main reason',
  reasonAgainst: 'Main reason it is not higher',
  average: 'Your answers are close to the average applicant’s.',
  cost: 'Estimated cost',
  assumedCost: 'Estimated cost (* assumed)',
  noCost: 'We cannot tell from these answers.',
  step: 'Your best next step',
  outcome: (chance: number): string => `That would make it about ${chance} in 100.`,
  seeHow: 'See how',
};

const why = {
  heading: 'Why',
  column: 'Change in your chance',
  chart: 'How much each answer raises or lowers your chance',
  /** Follows an effect, which could otherwise be taken for points of a credit score. */
  unit: 'in 100',
  lenderRules: 'Lender’s rules',
  smaller: (count: number): string => (count === 1 ? '1 other effect' : `${count} other effects`),
  total: (average: number, chance: number): string =>
    `The average applicant gets ${average}. Your answers make it ${chance}.`,
  unmet: 'Lenders check this first. No other answer can make up for it.',
  stillAgainst: (names: string): string => `These would count against you too: ${names}.`,
  notAsked: 'A lender may also weigh things we did not ask, such as the rest of your credit report.',
  unusual: (names: string): string =>
    `Few applicants had an answer like yours here, so your real chance may be lower: ${names}.`,
};

const plans = {
  heading: 'How to improve it',
  beforeApplying: 'Before you apply',
  advice: 'More advice',
  others: (count: number): string => (count === 1 ? 'Another way' : `${count} other ways`),
  none: 'We found no small change that would help much. Lenders differ, and these steps can still help.',
  outcome: (changes: number, chance: number): string =>
    changes === 1 ? `*${chance} in 100*` : `Do both: *${chance} in 100*`,
  stillLow: 'Still a low chance.',
  likely: (low: number, high: number): string => `Likely ${low} to ${high}.`,
  tryIt: 'Try it',
  use: 'Use in my answers',
  taken: 'This is your chance after a change that you tried, not today’s.',
  undo: 'Put my answers back',
  how: 'How to do it',
  apply: 'Apply',
  newTab: '(opens in a new tab)',
};

const timeline = {
  heading: 'When should I apply?',
  caption:
    'Your chance in 100, by month, if you pay on time and apply for nothing. It counts no rise in your score.',
  provided: 'That is if you pay on time.',
  byMonth: 'Month by month',
  now: 'Now',
  at: (wait: string, chance: number): string => `*In ${wait}: ${chance} in 100.*`,
  met: (rule: string): string => `You will meet this rule: ${rule}.`,
  becomes: (name: string, answer: string): string => `“${name}” turns to ${answer}.`,
  ages: 'Time alone helps a little each month.',
};

const sideBySide = {
  choose: 'Choose one to switch.',
  compare: 'Compare them',
  chance: 'Chance',
  inTheWay: (name: string): string => `Main hurdle: ${name}.`,
  unmet: (name: string): string => `Rule not met: ${name}.`,
  about: (name: string, note: string): string => `${name}: ${note}`,
  notes: 'Good to know',
  none: 'None',
  chanceOf: (band: string, chance: number): string => `${band.toLowerCase()}, about ${chance} in 100`,
  switchTo: 'Switch to it',
};

const figures = {
  heading: 'Your figures',
  howMuch: 'How much could I ask for?',
  marked: (amount: string): string => `${amount} (assumed)`,
  assumptions: (sentences: string): string => `What we assumed: ${sentences}`,
  oldPrices: 'Prices that are over a year old may have changed.',
  more: 'Details',
  named: (name: string, value: string): string => `${name}: ${value}.`,
  there: (chance: number): string => `Your chance there is about ${chance} in 100.`,
  follows: (name: string, amount: string): string => `${name} would then be ${amount}.`,
  staysShare: (name: string, percent: string, amount: string): string =>
    `${name}: ${percent} comes to ${amount}.`,
  leavesRoom: 'It leaves room for what you were not sure of.',
  noSureHighest: 'We found none that is safe to count on. Your “Not sure” answers may change that.',
  noHighest: 'There is none with your other answers as they are.',
};

const whatIf = {
  heading: 'What if…',
  chance: (chance: number): string => `${chance} in 100`,
  now: 'Now',
  changed: 'With changes',
  band: (band: string, gain: string): string => `${band} (${gain})`,
  unusable: 'Check the figures',
  slider: (name: string): string => `${name}, slider`,
  waiting: 'Wait first, paying on time',
  reset: 'Reset',
  curve: (name: string): string => `${name} and your chance`,
  showCurve: 'Show a chart',
  curveCaption: 'In 100. The dot is the amount you set.',
  curveColumn: 'Chance, in 100',
};

const details = {
  method: 'How we got this number',
  sources: {
    decisions: 'It comes from past decisions on other people’s applications.',
    observed: 'It comes from how past borrowers repaid, set to match real decisions.',
    given: 'It comes from how past borrowers repaid, and this lender’s own limit on risk.',
    assumed: 'It comes from how past borrowers repaid, and a limit on risk that we assumed.',
  },
  people: 'people with answers like yours',
  outcome: (chance: number, who: string, good: string): string =>
    `By our estimate, about ${chance} in 100 ${who} ${good}.`,
  lenders: (strict: number, lenient: number): string =>
    `Lenders differ. A strict lender would give you ${strict} in 100, and a lenient one ${lenient}.`,
  notSure:
    'Of 10 people with the answers that you knew, about 8 would land in the likely range. It goes by what people tend to answer where you were not sure.',
  notSureIdle: 'For most people, the answers that you were not sure of would change this result little.',
  noEffect: (names: string): string => `These had no effect: ${names}.`,
  smallPrint: 'Only a lender can decide. This check does not touch your credit report or your score.',
  answers: 'Your answers',
  exampleAnswers: 'The example’s answers',
  about: 'About this model',
  change: 'Change',
  print: 'Print or save as PDF',
  otherChecks: 'Check something else',
};

export const enResult = {
  headline,
  summary,
  why,
  plans,
  timeline,
  advice,
  sideBySide,
  figures,
  whatIf,
  details,
};
