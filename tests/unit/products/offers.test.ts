import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { openProducts } from '../../../model-training/cli/disk/open-products';
import { onLendersPage } from '../../../model-training/products/lenders-page';
import { checkProductsFile } from '../../../model-training/products/products-file';
import { readRateSheet } from '../../../model-training/products/rate-sheet';
import { workOutForLender } from '../../../src/app/lender/work-out';
import { offers as words } from '../../../src/app/words/en/offers';
import { withAnswer } from '../../../src/core/answer/answers';
import { questionIndex } from '../../../src/core/declare/check';
import { wholeLanguages } from '../../../src/core/declare/translation';
import { findClosings } from '../../../src/core/offer/closing';
import { findOffer, findOffers } from '../../../src/core/offer/offer';
import { priceProducts } from '../../../src/core/offer/priced';
import { affordability } from '../../../src/core/plan/highest';
import { findPlans } from '../../../src/core/plan/plans';
import { engine } from '../../../src/engine/node';
import { anyApplicant, figure, valuesOf } from '../../support/models';
import { APPLICANTS, BUYER } from '../../support/rows/applicants';
import { OWNER, together } from '../../support/rows/home-applicants';
import { car, ELM, HOME_RATES, oneProduct, personal, TWO_TIERS } from '../../support/rows/rate-sheet';

const { checks } = await openProducts(ELM);
const [elmCar, elmPersonal, elmCard] = checks.map(({ check }) => check);

async function withProduct(id, rates, product, file) {
  const sheet = await readRateSheet(checkProductsFile(oneProduct(id, rates, product, file)));
  return onLendersPage(openModel(id).model.check, sheet);
}

const offerOf = (check, answers) => findOffers(priceProducts(check), valuesOf(check, answers))[0];
const gapKinds = (check, answers) => offerOf(check, answers).gaps.map(({ kind }) => kind);
const asked = (check) => check.declaration.steps.flatMap(({ questions }) => questions);

async function pageOf(check, answers) {
  const predict = await engine.load(openModel(check.declaration.id).model);
  return workOutForLender({ check, predict }, undefined, valuesOf(check, answers), [], words);
}

const figureOn = ({ scorer, assessment }, id) =>
  scorer.check.derived.find((each) => each.id === id).value(assessment.values);

describe('a grid’s edges', () => {
  test.each([
    [739, 5.99],
    [740, 5.49],
    [690, 5.99],
    [689, 7.74],
    [850, 5.49],
    [300, 16.49],
  ])('a score of %i pays %f', (score, apr) =>
    expect(offerOf(elmCar, car(30_000, 6000, 60, score)).price.apr).toBe(apr),
  );

  test.each([
    [12, 5.74],
    [36, 5.74],
    [37, 5.99],
    [84, 7.24],
    [85, undefined],
  ])('%i months cost %f', (months, apr) =>
    expect(offerOf(elmCar, car(30_000, 6000, months, 700)).price?.apr).toBe(apr),
  );

  test('a limit that is met exactly is met', () => {
    expect(gapKinds(elmCar, car(30_000, 4500, 60, 580))).toEqual([]);
    expect(gapKinds(elmCar, car(30_000, 4499, 60, 580))).toEqual(['maxLoanToValue']);
    expect(gapKinds(elmCar, car(13_000, 1000, 72, 700))).toEqual([]);
  });

  test('a tier with no rate at all does not blame the term', async () => {
    const check = await withProduct('marketplace-loan', [...TWO_TIERS, ['600-639', 'N/A', 'N/A']]);
    const gaps = [offerOf(check, personal(36, 610)), offerOf(elmPersonal, personal(60, 630))].flatMap(
      (each) => each.gaps,
    );
    expect(gaps.map(({ isForTerm }) => isForTerm)).toEqual([false, true]);
  });

  test('no score is not a low score', () => {
    expect(gapKinds(elmCar, car(30_000, 6000, 60, 'no_score'))).toEqual(['noScore']);
    const cards = findOffers(
      priceProducts(elmCard),
      valuesOf(elmCard, { ...APPLICANTS.card, card_kind: null, credit_score: 'no_score' }),
    );
    expect(cards.map(({ fit }) => fit)).toEqual(['does_not_meet', 'meets']);
  });

  test('the check’s own rules hold too', () =>
    expect(gapKinds(elmCar, car(30_000, 6000, 60, 700, { is_adult: 'no' }))).toEqual(['rule']));

  test('two applicants get the lower score and both incomes', () => {
    const couple = offerOf(
      elmCar,
      car(15_000, 3000, 60, 780, { household_income: 17_000, ...together(60_000, 660) }),
    );
    expect([couple.fit, couple.price.apr]).toEqual(['meets', 7.74]);
  });
});

describe('“Not sure”', () => {
  const doubts = (answers) =>
    offerOf(elmCar, answers).doubts.map((question) => elmCar.questions[question].id);

  test.each([
    [{ last_bankruptcy: null }, ['last_bankruptcy']],
    [{ last_bankruptcy: 'chapter_7', months_since_bankruptcy: null }, ['months_since_bankruptcy']],
    [{ ...together(20_000, 760), coapplicant_bankruptcy: null }, ['coapplicant_bankruptcy']],
    [{ monthly_debt: null }, ['monthly_debt']],
  ])('%j is never taken to pass', (more, open) => {
    expect(offerOf(elmCar, car(30_000, 3000, 60, 700, more)).fit).toBe('depends');
    expect(doubts(car(30_000, 3000, 60, 700, more))).toEqual(open);
  });

  test('does not hide a gap that no answer would close', () =>
    expect(offerOf(elmCar, car(30_000, 3000, 60, null, { household_income: 15_000 })).fit).toBe(
      'does_not_meet',
    ));

  test('gives a range of APRs for a score, even where every score would do', () => {
    const offer = offerOf(elmCar, car(20_000, 6000, 60, null));
    expect([offer.fit, offer.price, offer.aprs]).toEqual(['meets', undefined, [5.49, 16.49]]);
    expect(doubts(car(20_000, 6000, 60, null))).toEqual(['credit_score']);
  });

  test('gives no range where only one tier has a rate', async () => {
    const check = await withProduct('marketplace-loan', TWO_TIERS.slice(0, 2));
    expect(offerOf(check, personal(36, null))).toMatchObject({ fit: 'depends', aprs: [8] });
  });

  test('a fit that is given without a score holds at every score', () => {
    const [priced] = priceProducts(elmCar);
    const score = questionIndex(elmCar.questions, 'credit_score');
    const property = fc.property(
      anyApplicant(elmCar),
      fc.integer({ min: 300, max: 850 }),
      (values, known) => {
        const { fit } = findOffer(priced, withAnswer(values, score, NaN));
        if (fit !== 'depends') expect(findOffer(priced, withAnswer(values, score, known)).fit).toBe(fit);
      },
    );
    fc.assert(property, { seed: 33, numRuns: 300 });
  });
});

describe('closing a gap', () => {
  const changes = (answers) =>
    findClosings(offerOf(elmCar, answers)).map((closing) =>
      closing.changes.map(({ question, to }) => [elmCar.questions[question]?.id ?? 'wait', to]),
    );

  test('waits to the month', () =>
    expect(
      changes(car(30_000, 3000, 60, 700, { last_bankruptcy: 'chapter_7', months_since_bankruptcy: 14 })),
    ).toEqual([[['wait', 10]]]));

  test('takes two changes where no one will do', () =>
    expect(changes(car(30_000, 0, 84, 560))).toEqual([
      [
        ['car_down_payment', 4500],
        ['car_term_months', 60],
      ],
    ]));

  test('offers none for an income', () =>
    expect(changes(car(8000, 3000, 60, 700, { household_income: 15_000, monthly_housing: 0 }))).toEqual([]));

  test('always leaves no gap', () => {
    const [priced] = priceProducts(elmCar);
    let closed = 0;
    const property = fc.property(anyApplicant(elmCar), (given) => {
      for (const { values } of findOffers([priced], given).flatMap((offer) => findClosings(offer))) {
        expect(findOffer(priced, values).gaps).toEqual([]);
        closed++;
      }
    });
    fc.assert(property, { seed: 33, numRuns: 120 });
    expect(closed).toBeGreaterThan(5);
  });
});

describe('a price', () => {
  test('counts a fee in the APR, and not in the payment', async () => {
    const check = await withProduct('marketplace-loan', TWO_TIERS, { limits: { feePercent: 5 } });
    const { rate, apr, loan } = offerOf(check, personal(36, 700, { loan_amount: 10_000 })).price;
    // 36 payments of 313.36 are worth 9,500 at 11.52% a year.
    expect([rate, apr, loan.payment, loan.fees]).toEqual([8, 11.52, 313.36, 500]);
  });

  test('of a home loan is the lender’s, whatever quote a file holds', async () => {
    const check = await withProduct('mortgage', HOME_RATES);
    const { apr, loan } = offerOf(check, { ...BUYER, interest_rate: 3 }).price;
    expect([apr, loan.payment]).toEqual([6.75, 2075.51]);
    expect(loan.housing).toBeCloseTo(2675.51, 2);
    expect(asked(check)).not.toContain('interest_rate');
  });

  test('of an FHA loan has the APR that the check gives at that rate', async () => {
    const answers = { ...BUYER, down_payment: 14_000, loan_type: 'fha', interest_rate: 6.75 };
    const expected = await figure('mortgage', answers, 'apr');
    const check = await withProduct('mortgage', HOME_RATES, { for: { loan_type: 'fha' } });
    expect(offerOf(check, { ...answers, loan_type: null }).price.apr).toBe(expected);
    expect(expected).toBeGreaterThan(7.3);
  });

  test('of a home equity loan leaves out the first mortgage, and its limits do not', async () => {
    const check = await withProduct('refinance', HOME_RATES, { limits: { maxLoanToValue: 80 } });
    const equity = (cash_wanted) =>
      offerOf(check, { ...OWNER, goal: 'home_equity', term_months: 180, cash_wanted });
    expect(equity(50_000).price.loan.payment).toBe(425.31);
    expect([120_000, 121_000].map((cash) => equity(cash).fit)).toEqual(['meets', 'does_not_meet']);
  });

  test('a program’s rule binds only a product that names the program', async () => {
    const nothingDown = { ...BUYER, loan_type: null, down_payment: 0 };
    const [own, fha] = await Promise.all(
      [{}, { for: { loan_type: 'fha' } }].map((product) => withProduct('mortgage', HOME_RATES, product)),
    );
    expect([gapKinds(own, nothingDown), gapKinds(fha, nothingDown)]).toEqual([[], ['rule']]);
  });
});

describe('the form', () => {
  test('leaves the kind of card to the products, and offers the lender’s terms', () => {
    expect(asked(elmCard)).not.toContain('card_kind');
    expect(elmPersonal.questions.find(({ id }) => id === 'term_months').change.values).toEqual([
      24, 36, 48, 60,
    ]);
  });

  test('asks for housing where a limit on debts needs it, in both languages', async () => {
    const check = await withProduct('marketplace-loan', TWO_TIERS, { limits: { maxDebtToIncome: 40 } });
    expect([asked(elmPersonal), asked(check)].map((ids) => ids.includes('monthly_housing'))).toEqual([
      false,
      true,
    ]);
    expect(
      [1200, 2200].map((monthly_housing) => offerOf(check, personal(36, 700, { monthly_housing })).fit),
    ).toEqual(['meets', 'does_not_meet']);
    expect(wholeLanguages(check.declaration)).toEqual(['es']);
  });

  test('with no chance to show, asks only what the products go by', async () => {
    const check = await withProduct('marketplace-loan', TWO_TIERS, {}, { showChance: false });
    expect(asked(check)).toEqual(['loan_amount', 'term_months', 'is_adult', 'annual_income', 'credit_score']);
  });
});

describe('around the chance', () => {
  test('the ratios go by the lender’s payment', async () => {
    const page = await pageOf(elmCar, car(30_000, 3000, 60, 700));
    expect(figureOn(page, 'payment_to_income')).toBeCloseTo((1200 * 521.86) / 70_000, 3);
  });

  test('a score that gets no rate never gets a better chance', async () => {
    const pages = await Promise.all(
      [600, 619, 620, 660].map((score) => pageOf(elmPersonal, personal(36, score, { loan_amount: 30_000 }))),
    );
    const chances = pages.map(({ assessment }) => assessment.approval);
    expect(chances).toEqual(chances.toSorted((a, b) => a - b));
    expect(figureOn(pages[0], 'debts_with_loan')).toBeCloseTo(figureOn(pages[2], 'debts_with_loan'));
  });

  test('each plan, and the highest price, ends within the guidelines', async () => {
    const { scorer, assessment, offers } = await pageOf(elmCar, car(30_000, 3000, 60, 580));
    const plans = await findPlans(scorer, assessment);
    const { highest, limit } = await affordability(scorer, assessment.values);
    expect(plans.length).toBeGreaterThan(0);
    for (const { values } of [...plans, highest])
      expect(findOffer(offers[0].priced, values).fit).toBe('meets');
    expect([highest.values[0], limit]).toEqual([20_000, words.limit]);
  });

  test('a warning about the price is given only at the lender’s own', async () => {
    const warns = async (check, score) => {
      const { scorer, assessment } = await pageOf(check, personal(36, score, { card_apr: 10 }));
      return scorer.check.nextSteps.some(
        ({ aboutPrice, applies }) => aboutPrice && applies(assessment.values) === 1,
      );
    };
    const named = onLendersPage(openModel('marketplace-loan').model.check);
    expect([await warns(elmPersonal, 665), await warns(elmPersonal, 600), await warns(named, 665)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('there is no highest price while no price would close the gap', async () =>
    expect((await pageOf(elmCar, car(30_000, 3000, 84, 620))).scorer.check.highest).toBeUndefined());

  test.each(['card', 'car-loan', 'marketplace-loan', 'mortgage', 'refinance'])(
    'a name alone leaves the chance of %s as it is',
    async (id) => {
      const { check } = openModel(id).model;
      const [named, plain] = await Promise.all(
        [onLendersPage(check), check].map((each) => pageOf(each, APPLICANTS[id])),
      );
      expect(named.assessment.approval).toBe(plain.assessment.approval);
    },
  );
});
