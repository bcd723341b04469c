export const form = {
  progress: (title: string, step: number, steps: number): string => `${title} · Step ${step} of ${steps}`,
  continue: 'Continue',
  finish: 'See my chance',
  finishRates: 'See my rates',
  back: 'Back',
  example: 'Try an example',
  about: 'About this model',
  useInstead: (title: string): string => `Use this check instead: ${title}`,
  fromRepayment: 'Based on how real loans were repaid',
  errors: 'Check your answers',
  error: 'Error: ',
  chooseOne: 'Choose one',
  period: (name: string): string => `${name}: per year or per month`,
  perYear: 'per year',
  perMonth: 'per month',
  usual: (name: string): string => `${name}: common choices`,
  orType: 'Or type another:',
  orWord: 'Don’t know the number? Choose the closest word:',
  readAs: (answer: string): string => `Read as ${answer}`,
  readAsShare: (answer: string, share: string, whole: string): string =>
    `Read as ${answer}, or ${share} of ${whole}`,
  orShare: 'You can also type a percent, like 20%.',
  carried: 'We kept your answers, and ask only what is left.',
  showAll: 'Show all questions',
};

export const problems = {
  notNumber: (name: string): string => `${name} must be a number`,
  notMoney: (name: string, example: string): string => `${name} must be a number, like ${example}`,
  oddComma: (name: string): string => `${name} has a comma in an odd place. Check the digits`,
  oddPoint: (name: string): string => `${name} has a point in an odd place. Check the digits`,
  tooSmall: (name: string, least: string): string => `${name} must be ${least} or more`,
  tooLarge: (name: string, most: string): string => `${name} must be ${most} or less`,
  notWhole: (name: string): string => `${name} must be a whole number`,
  noWhole: (name: string): string =>
    `${name} is a percent of an answer that is missing. Fill in that one first`,
};

export const slips = {
  share: (name: string): string => `${name}: is that a percent or an amount? Choose which you meant`,
  period: (name: string): string => `${name}: is that per month or per year? Choose which you meant`,
  term: (name: string): string => `${name}: is that years or months? Choose which you meant`,
  small: (name: string): string => `${name}: that is very low. Choose what you meant`,
  fraction: (name: string): string => `${name}: that is less than 1%. Choose what you meant`,
  choices: 'What you meant',
  shareAs: (share: string, amount: string): string => `${share}, which is ${amount}`,
};

export const saving = {
  remember: 'Remember my answers on this device',
  forget: 'Forget everything',
  blocked: 'This browser does not allow saving here. Your answers last until you close the page.',
  erased: 'Your answers have been erased from this device.',
  atRisk: 'If you reload or close this page, your answers are lost.',
  lost: 'Your answers were cleared when the page reloaded. We save nothing unless you ask.',
  maybeLost: 'If you gave answers here before, they were cleared. We save nothing unless you ask.',
  keep: 'Keep them on this device',
  keepNextTime: 'Keep them from now on',
  kept: 'Your answers are saved on this device.',
};
