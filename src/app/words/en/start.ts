export const start = {
  heading: 'Know your chance before you apply',
  lead: 'Applying for credit marks your report, even when the answer is no. Check first, in about two minutes.',
  ask: 'What do you want to apply for?',
  check: 'Check my chance',
  /** For a lender's page that shows no chance. */
  rates: { heading: 'See your rate before you apply', check: 'Check my rate' },
  example: 'Try an example',
  promises: [
    { name: 'No credit inquiry', text: 'Nothing is looked up, so nothing shows on your credit report.' },
    { name: 'Private', text: 'The math is done on this device. Your answers never leave it.' },
    { name: 'Explained', text: 'See what each answer did, and the smallest change that would help.' },
  ],
  studies: 'Study models',
  studiesNote: 'These show how a model works. They are no guide for a real person.',
  open: 'Open it',
  lender: 'Are you a lender?',
  studio: 'Train a check on your own file in the studio.',
  fileStays: 'The file stays on your computer.',
  analysts: 'For lenders and analysts',
  useInstead: (title: string): string => `Use this check instead: ${title}`,
  fromRepayment: 'Based on how real loans were repaid',
};
