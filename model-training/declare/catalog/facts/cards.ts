/** What the built-in checks ask about cards, and `init` does not look for in a file. */
import { CHOICE, PERCENT, type Entry } from '../fact';

export const CARD_ENTRIES: Entry[] = [
  {
    question: {
      ...CHOICE,
      id: 'card_kind',
      notSure: false,
      label: 'Which kind of card do you want?',
      name: 'Kind of card',
      hint: 'If you are not sure, choose an everyday card. Your result compares all five.',
      error: 'Choose a kind of card',
      options: [
        { value: 'secured', label: 'Secured card', hint: 'You leave a deposit, which sets your limit.' },
        { value: 'student', label: 'Student card', hint: 'For people in college.' },
        { value: 'store', label: 'Store card', hint: 'It works at one chain of stores.' },
        { value: 'everyday', label: 'Everyday card', hint: 'Cash back, a low rate or a balance transfer.' },
        { value: 'premium', label: 'Premium card', hint: 'Travel and top rewards, for a yearly fee.' },
      ],
    },
    reason: 'Many applications for this kind of card are turned down',
    favour: 'This kind of card is easier to get',
  },
  {
    question: {
      ...PERCENT,
      id: 'card_apr',
      max: 100,
      label: 'What APR do you pay on those cards?',
      name: 'APR on your cards',
      hint: 'It is on your statement. If the cards differ, use the one where you owe most.',
      error: 'Enter the APR on your cards, or choose Not sure',
    },
  },
];
