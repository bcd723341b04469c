import { describe, expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { readForm, withDraft } from '../../../src/app/answers/drafts';
import { createFormatter } from '../../../src/app/answers/formatter';
import { readNumber } from '../../../src/app/answers/read-number';
import { questionIndex } from '../../../src/core/declare/check';
import { drafted, loans } from '../../support/rows/lender-files';

const english = createFormatter('en-US', 'USD');
const shipped = (id) => openModel(id).model.check;

/** The choices offered for one answer among the example's others. Each of them must settle it. */
function asked(check, id, text) {
  const { example } = check.declaration;
  const drafts = Object.fromEntries(Object.keys(example).map((key) => [key, { text: `${example[key]}` }]));
  const at = questionIndex(check.questions, id);
  const slipIn = (draft) =>
    readForm(check, withDraft(drafts, check, check.questions[at], draft), english).slips[at];
  return slipIn({ text })?.choices.map(({ label, draft }) => {
    expect(slipIn(draft), label).toBeUndefined();
    return label;
  });
}

test.each([
  ...['mortgage', 'refinance', 'marketplace-loan', 'car-loan'].flatMap((check) => {
    const term = check === 'car-loan' ? 'car_term_months' : 'term_months';
    return [
      [check, term, '7', ['7 years', '7 months']],
      [check, term, '10', ['10 years', '10 months']],
      [check, 'months_since_bankruptcy', '3', ['3 years', '3 months']],
    ];
  }),
  ['card', 'months_since_bankruptcy', '5', ['5 years', '5 months']],
  ['mortgage', 'months_since_home_loss', '2.5', ['2.5 years', '2.5 months']],
  ['car-loan', 'car_price', '24', ['$24,000', '$24']],
  ['car-loan', 'car_price', '24.5', ['$24,500', '$25']],
  ['car-loan', 'car_down_payment', '5', ['5%, which is $1,450', '$5,000', '$5']],
  ['marketplace-loan', 'loan_amount', '15', ['$15,000', '$15']],
  ['mortgage', 'home_price', '350', ['$350,000', '$350']],
  ['mortgage', 'home_price', '1200', ['$1,200,000', '$1,200']],
  ['mortgage', 'home_price', '1.2', ['$1,200,000', '$1']],
  ['mortgage', 'down_payment', '150', ['$150,000', '$150']],
  ['mortgage', 'household_income', '82', ['$82 a month', '$82 a year', '$82,000 a year']],
  ['refinance', 'home_value', '420', ['$420,000', '$420']],
  ['refinance', 'mortgage_balance', '270', ['$270,000', '$270']],
  ['refinance', 'cash_wanted', '50', ['$50,000', '$50']],
])('in %s, a %s of %s is asked about', (check, id, text, labels) =>
  expect(asked(shipped(check), id, text)).toEqual(labels),
);

test.each([
  ['car-loan', 'monthly_debt', ['0', '2', '25']],
  ['car-loan', 'savings', ['0', '5', '50']],
  ['car-loan', 'car_price', ['900', '$24', '24k']],
  ['car-loan', 'car_down_payment', ['0', '200', '$5']],
  ['car-loan', 'car_term_months', ['12', '24', '36', '84', '7 months']],
  ['marketplace-loan', 'loan_amount', ['300', '500']],
  ['marketplace-loan', 'term_months', ['12', '18', '24', '36']],
  ['mortgage', 'months_since_bankruptcy', ['0', '11', '12', '19', '3 months', '3 years']],
  ['refinance', 'mortgage_balance', ['0', '8000']],
])('in %s, a %s of %j is taken as it stands', (check, id, texts) =>
  expect(texts.filter((text) => asked(shipped(check), id, text))).toEqual([]),
);

describe('in a lender’s own check', () => {
  const lender = async (more) => (await drafted(loans(600, more))).scorer.check;

  test('a loan in thousands is asked about, but not small savings or a usual short term', async () => {
    const check = await lender(({ between, oneOf }) => ({
      savings: between(0, 60) ** 3,
      term_months: oneOf([3, 6, 60]),
    }));
    expect(asked(check, 'amount', '15')).toEqual(['$15,000', '$15']);
    expect(asked(check, 'savings', '50')).toBeUndefined();
    expect(asked(check, 'term_months', '6')).toBeUndefined();
  });

  test.each([
    ['thousands', 0.001, ['1', '15']],
    ['yen', 150, ['15000', '200000']],
  ])('a loan that is counted in %s is not', async (_, rate, texts) => {
    const check = await lender((_, { amount }) => ({ amount: amount * rate }));
    expect(texts.filter((text) => asked(check, 'amount', text))).toEqual([]);
  });
});

test.each([
  ['es-ES', 'interest_rate', '6.875', 6.875],
  ['es-ES', 'interest_rate', '6,875', 6.875],
  ['es-ES', 'interest_rate', '6.0625', 6.0625],
  ['es-ES', 'interest_rate', '0.025%', 0.025],
  ['es-ES', 'down_payment', '3.125%', 12_500],
  ['en-US', 'interest_rate', '6,875', 6.875],
  ['en-US', 'interest_rate', '6,875%', 6.875],
  ['en-US', 'down_payment', '3,125%', 12_500],
  ['en-US', 'down_payment', '3,125', 3125],
  ['en-US', 'home_price', '1,250k', 1_250_000],
  ['en-US', 'interest_rate', '68,750', 'Interest rate must be 30 or less'],
  ['en-US', 'term_months', '1,000', 'Term must be 600 or less'],
  ['en-US', 'home_price', '35,0000', 'Home price has a comma in an odd place. Check the digits'],
])('in %s, a %s of %s reads as %j', (locale, id, text, reading) => {
  const question = shipped('mortgage').questions.find((each) => each.id === id);
  const whole = question.shareOf && 400_000;
  expect(readNumber(question, { text }, createFormatter(locale, 'USD'), whole)).toBe(reading);
});
