import { expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { currentAnswer, withDraft } from '../../../src/app/answers/drafts';
import { draftsOf } from '../../support/form';
import { APPLICANTS, SOUND } from '../../support/rows/applicants';

const [card, loan] = ['card', 'marketplace-loan'].map((id) => openModel(id).model.check);
const asked = (check, id) => check.questions.find((question) => question.id === id);
const answerIn = (check, drafts, id) => currentAnswer(drafts, check, asked(check, id));

test.each([
  ['yes', '1,400', 'mortgage'],
  ['yes', '$0', 'own'],
  ['no', '900', 'rent'],
  ['no', '0', 'other'],
  ['no', null, ''],
  [null, '900', ''],
])(
  'owning a home (%s) at %s a month is the personal loan’s housing "%s"',
  (owns_home, monthly_housing, housing) =>
    expect(answerIn(loan, draftsOf(card, { ...SOUND, owns_home, monthly_housing }), 'housing').text).toBe(
      housing,
    ),
);

test('an income carries over as it was typed, until the other check is given one of its own', () => {
  const typed = { text: '4.5k', monthly: true };
  const drafts = withDraft({}, card, asked(card, 'household_income'), typed);
  expect(answerIn(loan, drafts, 'annual_income')).toEqual(typed);
  const own = withDraft(drafts, loan, asked(loan, 'annual_income'), { text: '30000' });
  expect([answerIn(loan, own, 'annual_income').text, answerIn(card, own, 'household_income').text]).toEqual([
    '30000',
    '4.5k',
  ]);
});

test('the card takes the personal loan’s income and housing too', () => {
  const drafts = draftsOf(loan, APPLICANTS['marketplace-loan']);
  expect(['household_income', 'owns_home'].map((id) => answerIn(card, drafts, id).text)).toEqual([
    '61000 $',
    'yes',
  ]);
});
