import { describe, expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import * as steps from '../../../model-training/declare/recipes/shared/next-steps';
import { nextSteps } from '../../../src/app/result/next/advice';
import { en } from '../../../src/app/words/en';
import { enLender } from '../../../src/app/words/en/lender';
import { enOffline } from '../../../src/app/words/en/offline';
import { enResult } from '../../../src/app/words/en/result';
import { enStart } from '../../../src/app/words/en/start';
import { APPLICANTS, CHECKS } from '../../support/rows/applicants';
import { valuesOf } from '../../support/models';
import { gradeLevel } from '../../support/reading-level';

const BRITISH =
  /favour|programme|dearer|instalment|the sums|put right|without security|colour|judgement|dependant|towards|whilst|cheque|enquir|non-profit|turned down by no|\w+is(e|ed|ing|ation)\b(?<!\b(raise|raised|raising|rise|rising|otherwise|promise|promised|advise|advised|appraise|appraised))/i;
const SHORTHAND = /\b(the|this|our) (data|model)\b|nothing you need/i;

/** Every string in a catalog or declaration. A sentence with gaps is filled in. */
function sentences(source) {
  if (typeof source === 'function') return [source('12', '34', '56')];
  if (typeof source === 'object') return Object.values(source).flatMap(sentences);
  return typeof source === 'string' ? [source] : [];
}

/** What a check can put on the form, or on the result before anything is unfolded. */
function unfoldedWords({ title, summary, evidence, notAsked, steps, questions, features, ...rest }) {
  const { derived = [], policy, contradictions, waiting, highest, nextSteps = [] } = rest;
  return [
    [
      title,
      summary,
      evidence?.phrase,
      notAsked,
      waiting?.advice,
      highest?.title,
      highest?.comfortable?.title,
    ],
    steps.map((step) => step.title),
    questions.map(({ label, name, hint, error, change, options = [] }) => [
      [label, name, hint, error, change?.advice, change?.moves?.map((move) => move.advice)],
      options.map((option) => [option.label, option.see?.label]),
    ]),
    features.map(({ reason, favour }) => [reason, favour]),
    derived.map(({ name }) => name),
    [...policy.rules, ...policy.ceilings].map(({ reason }) => reason),
    contradictions.map(({ message }) => message),
    highest?.limits?.map(({ text }) => text),
    nextSteps.map(({ title, text }) => [title, text]),
  ];
}

const foldedWords = ({ basis, evidence, outcome, questions, derived = [], highest }) => [
  [basis, evidence?.source, outcome.who, outcome.good, highest?.note, highest?.comfortable?.note],
  questions.map(({ assume, change }) => [assume?.text, change?.how]),
  derived.map(({ shown }) => shown),
];

/** Names and labels are left out: as sentences of a word or two they would flatter the grade. */
const prose = (texts) => texts.filter((text) => text.split(' ').length >= 4);

test('the reading level tells plain text from dense', () => {
  expect(gradeLevel(['The cat sat on the mat.'])).toBeCloseTo(-1.45, 2);
  // 13 words and, by the dictionary, 24 syllables give 11.3.
  expect(
    gradeLevel(['The Australian platypus is seemingly a hybrid of a mammal and reptilian creature.']),
  ).toBeCloseTo(11.3, 0);
});

test('the app’s own words are plain US English', () => {
  const all = sentences([en, enStart, enOffline, enResult, enLender.offers, enLender.gaps]);
  expect(gradeLevel(prose(all))).toBeLessThanOrEqual(8);
  expect(all.filter((text) => BRITISH.test(text))).toEqual([]);
  expect(all.filter((text) => SHORTHAND.test(text))).toEqual([en.form.about, enResult.details.about]);
});

describe.each(CHECKS)('%s', (id) => {
  const { declaration } = openModel(id).model.check;
  const unfolded = sentences(unfoldedWords(declaration));
  const all = [...unfolded, ...sentences(foldedWords(declaration))];

  test('reads at grade 8 or lower', () => expect(gradeLevel(prose(all))).toBeLessThanOrEqual(8));

  test('is in US English', () => expect(all.filter((text) => BRITISH.test(text))).toEqual([]));

  test('says nothing of the data or the model before anything is unfolded', () =>
    expect(unfolded.filter((text) => SHORTHAND.test(text))).toEqual([]));
});

test('next steps link only to the CFPB and HUD', () => {
  const links = Object.values(steps).flatMap((list) => list.flatMap(({ link }) => link ?? []));
  expect(new Set(links.map(({ url }) => new URL(url).host))).toEqual(
    new Set(['www.consumerfinance.gov', 'www.hud.gov']),
  );
});

describe('next steps', () => {
  function titles(id, answers, approval, declared = {}) {
    const { check } = openModel(id).model;
    const edited = { ...check, declaration: { ...check.declaration, ...declared } };
    return nextSteps(edited, valuesOf(check, { ...APPLICANTS[id], ...answers }), approval, enResult).map(
      ({ title }) => title,
    );
  }

  test.each([
    [{ credit_score: 780 }, /rewards/],
    [{ credit_score: 780, us_history: 'no' }, /rewards/],
    [{ credit_score: 780, behind_on_bills: 'yes' }, /no annual fee/],
    [{ credit_score: 700 }, /no annual fee/],
    [{ credit_score: 620 }, /fair credit/],
    [{ credit_score: 540 }, /secured card/],
    [{ credit_score: null, us_history: 'no' }, /secured or student/],
    [{ credit_score: null }, /Find out your credit score/],
  ])('name the one kind of card that suits %o, then prequalification', (answers, kind) =>
    expect(titles('card', { behind_on_bills: 'no', ...answers }, 0.9)).toEqual([
      expect.stringMatching(kind),
      'Prequalify before you apply',
      'If a lender says no',
    ]),
  );

  test('offer more help as the chance falls', () =>
    expect([0.9, 0.5, 0.1].map((chance) => titles('personal-loan', {}, chance).length)).toEqual([2, 3, 4]));

  test('leave out US rights and links for a check in another currency', () =>
    expect(titles('personal-loan', {}, 0.1, { currency: 'EUR' })).toEqual([
      'Ask before you apply',
      'If a lender says no',
    ]));
});
