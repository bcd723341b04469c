import { describe, expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { currentAnswer, readForm, withDraft } from '../../../src/app/answers/drafts';
import { createFormatter } from '../../../src/app/answers/formatter';
import { compileCheck } from '../../../src/core/declare/check';

const english = createFormatter('en-US', 'USD');
const number = (id, fields) => ({
  id,
  type: 'number',
  label: id,
  name: id,
  hint: id,
  error: `Enter ${id}`,
  shared: true,
  min: 0,
  max: 1e9,
  ...fields,
});

const QUESTIONS = [
  number('down', { unit: 'money', shareOf: 'price' }),
  number('price', { unit: 'money' }),
  number('income', { unit: 'money', period: 'year' }),
  number('term', { unit: 'months', min: 1, max: 600, whole: true, usual: [180, 240, 360] }),
  number('car_term', { unit: 'months', min: 1, max: 96, whole: true, usual: [36, 60, 84] }),
  number('own_term', { unit: 'months', min: 1, max: 600 }),
  number('months_ago', { unit: 'months' }),
  number('thousands', { unit: 'money', period: 'year' }),
  number('rate', { unit: 'percent', max: 30 }),
  number('score', { unit: 'plain', words: [{ value: 'very poor', label: 'Very poor', amount: 490 }] }),
];
const check = {
  ...compileCheck({
    id: 'own',
    questions: QUESTIONS,
    steps: [{ title: 'All', questions: QUESTIONS.map(({ id }) => id) }],
    policy: { rules: [], ceilings: [] },
    ...{ features: [], contradictions: [], columns: {}, example: {} },
  }),
  encoding: { ranges: { own_term: [120, 360], months_ago: [0, 48], thousands: [10, 400] } },
};

function read(id, draft, formatter = english) {
  const form = readForm(check, { price: { text: '350k' }, [id]: draft }, formatter);
  const at = QUESTIONS.findIndex((question) => question.id === id);
  return { value: form.errors[at] ?? form.values[at], slip: form.slips[at], spoken: form.spoken[at] };
}

test.each([
  ['down', '20%', 70_000],
  ['down', '3.5 %', 12_250],
  ['down', '3.125%', 10_937.5],
  ['down', '$20', 20],
  ['down', '0', 0],
  ['down', '20k', 20_000],
  ['income', '15000', 15_000],
  ['income', '0', 0],
  ['term', '360', 360],
  ['term', '30 years', 360],
  ['term', '30 months', 30],
  ['term', '84', 84],
  ['car_term', '24', 24],
  ['months_ago', '7', 7],
  ['thousands', '25', 25],
  ['rate', '6.5', 6.5],
  ['rate', '0', 0],
  ['score', ' very Poor', 490],
])('%s of "%s" is beyond doubt, and is %s', (id, text, expected) =>
  expect(read(id, { text }).value).toBe(expected),
);

test.each([
  ['down', '20', { '20%, which is $70,000': 70_000, $20: 20 }],
  ['income', '$4,500', { '$4,500 a month': 54_000, '$4,500 a year': 4500 }],
  ['term', '30', { '30 years': 360, '30 months': 30 }],
  ['term', '12.5', { '12.5 years': 150 }],
  ['car_term', '5', { '5 years': 60, '5 months': 5 }],
  ['own_term', '15', { '15 years': 180, '15 months': 15 }],
  ['months_ago', '3', { '3 years': 36, '3 months': 3 }],
  ['rate', '0.065', { '6.5%': 6.5, '0.065%': 0.065 }],
])('%s of "%s" asks which was meant, and each choice settles it', (id, text, meanings) => {
  const { value, slip } = read(id, { text });
  expect(value).toBe(slip.message);
  expect(Object.fromEntries(slip.choices.map(({ label, draft }) => [label, read(id, draft).value]))).toEqual(
    meanings,
  );
});

test.each([
  ['de-DE', 'EUR'],
  ['en-US', undefined],
  ['th-TH', 'MYR'],
])('in %s with the currency %s, a small down payment can be confirmed', (locale, currency) => {
  const formatter = createFormatter(locale, currency);
  const { choices } = read('down', { text: '20' }, formatter).slip;
  expect(choices.map(({ draft }) => read('down', draft, formatter).value)).toEqual([70_000, 20]);
});

test('a percent waits for the amount that it is of', () =>
  expect(readForm(check, { down: { text: '20%' } }, english).errors[0]).toMatch(/answer that is missing/));

test('a chosen word stands for its amount, and is kept for the result to show', () =>
  expect(read('score', { text: '', special: 'very poor' })).toEqual({ value: 490, spoken: 'Very poor' }));

test('long terms are written in years, and a rate in full', () => {
  expect([60, 360, 365].map((months) => english.amount(months, 'months'))).toEqual([
    '60 months',
    '30 years',
    '365 months',
  ]);
  expect([6.875, 53.2461].map((percent) => english.amount(percent, 'percent'))).toEqual(['6.875%', '53.2%']);
});

describe.each(['mortgage', 'any-credit'])('debts saved under the released key of %s', (id) => {
  const { check } = openModel(id).model;
  const debt = check.questions.find((question) => question.id === 'monthly_debt');
  const saved = { monthly_debt: { text: '300' }, [`${id}/monthly_debt`]: { text: '900' } };

  test('still open', () => expect(currentAnswer(saved, check, debt).text).toBe('900'));

  test('can be changed', () =>
    expect(currentAnswer(withDraft(saved, check, debt, { text: '950' }), check, debt).text).toBe('950'));
});
