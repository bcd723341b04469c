/** Next steps that suit any check. The days are those of 12 CFR 1002.9 and 15 USC 1681j(b). */
export const advice = {
  prequalify: {
    title: 'Ask before you apply',
    text: 'Ask if the lender can prequalify you with a soft pull, which does not lower your score.',
  },
  apply: {
    title: 'Apply when you are ready',
    text: 'Only an application gives a firm answer. It may lower your score a little.',
  },
  reports: {
    title: 'Read your credit reports for free',
    text: 'Looking does not lower your score. If you find a mistake, ask the credit bureau to fix it before you apply.',
    link: 'AnnualCreditReport.com',
  },
  counselor: {
    title: 'Talk to a nonprofit counselor',
    text: 'A credit counselor can help you make a plan, often for free. Be wary of anyone who charges up front to repair your credit.',
    link: 'The CFPB on credit counseling',
  },
  denial: {
    title: 'If a lender says no',
    text: 'In the US, the lender must send you a notice. It gives the reasons, or tells you how to ask for them. If your credit report played a part, you have 60 days to get a free copy. Then call the lender and ask for a second look. This is called reconsideration.',
    link: 'The CFPB on what to do after a denial',
  },
  denialAbroad: {
    title: 'If a lender says no',
    text: 'Ask for the reasons, and check your credit report for mistakes. Then ask the lender for a second look.',
  },
};
