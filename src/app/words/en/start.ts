export const enStart = {
  heading: 'Know your chance before you apply',
  privacy: 'Your answers stay on your device.',
  ask: 'What do you want to apply for?',
  check: 'Check my chance',
  /** For a lender's page that shows no chance. */
  rates: { heading: 'See your rate before you apply', check: 'Check my rate' },
  example: 'Try an example',
  lead: 'Applying for credit marks your report, even when the answer is no. Check first, in about two minutes.',
  promises: [
    { name: 'No credit inquiry', text: 'Nothing is looked up, so nothing shows on your credit report.' },
    { name: 'No sign-up', text: 'We never ask for your name or email.' },
    { name: 'Explained', text: 'See what each answer did, and the smallest change that would help.' },
  ],
  analysts: 'For lenders and analysts',
  noSuchCheck: 'There is no such check',
  allChecks: 'See the checks on this site',
};
