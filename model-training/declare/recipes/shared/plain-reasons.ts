/** For the facts whose reasons compare with most applicants: what is said where that would be untrue. */
export const PLAIN = {
  income: { reason: 'A higher income would help', favour: 'Your income helps' },
  loan: { reason: 'A smaller loan would help', favour: 'The size of the loan helps' },
  debts: { reason: 'Lower debt payments would help', favour: 'Your debt payments fit your income' },
  cardUse: {
    reason: 'Using less of your card limits would help',
    favour: 'You have room left on your cards',
  },
  balance: { reason: 'You carry a balance on your cards', favour: 'How often you pay your cards off helps' },
};
