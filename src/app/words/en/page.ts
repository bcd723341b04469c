export const page = {
  loading: 'Loading…',
  privacy: 'Calculated on your device. Your answers are never sent anywhere.',
  languageFailed: (language: string): string =>
    `${language} could not be loaded. Check your connection and try again.`,
  /** Above a page that the person's language lacks. */
  englishOnly: 'This page is in English only.',
};

export const failure = {
  titles: {
    page: 'This page could not be loaded',
    check: 'This check could not be loaded',
    result: 'Your result could not be loaded',
    plan: 'The plan could not be loaded',
    figure: 'This figure could not be loaded',
    report: 'The report could not be loaded',
  },
  advice: 'Check your connection. Your answers are kept, and this page will go on as soon as it can.',
  cause: 'Details:',
  retry: 'Try again',
  trying: 'Trying…',
  failedAgain: 'That did not work yet.',
};

export const charts = {
  picture: (name: string): string => `Chart: ${name}`,
  asTable: 'Show as a table',
};
