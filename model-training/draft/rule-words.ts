/** What an applicant is told of a rule on a column of the lender's choosing. */
export const COLUMN_RULE_WORDS = {
  atLeast: 'Your answer for “{name}” must be at least {limit}',
  atMost: 'Your answer for “{name}” can be at most {limit}',
  refuses: 'Your answer for “{name}” is outside the lending rules',
  /** A limit on a length of time, for one and for any other number. */
  lengths: { years: ['{limit} year', '{limit} years'], months: ['{limit} month', '{limit} months'] },
};
