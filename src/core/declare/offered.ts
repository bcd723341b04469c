/** Whether the form offers an option or a special answer. What only a lender's records say, no applicant can. */
export const isOffered = (answer: { value: string; onlyInFiles?: boolean }): boolean => !answer.onlyInFiles;
