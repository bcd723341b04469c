import { describe, expect, test } from 'vitest';
import { drafted, init, loans, survey } from '../../support/rows/lender-files';

const CORE = ['income', 'amount', 'credit_score'];
/** Loans with a score, and more columns made from each row once its outcome is known. */
const knowing = (count, more) =>
  loans(count, ({ between }) => {
    const score = between(550, 800);
    return { credit_score: score, lift: (score - 650) / 80 };
  }).map((row, i) => ({ ...row, ...more(row.status === 'repaid', i, row) }));
/** A number from 0 to 1 that has nothing to do with the row's other columns. */
const noise = (i, salt = 0) => Math.abs(Math.sin(i * 12.9898 + salt * 78.233) * 43_758.5) % 1;
const filler = (i) =>
  Object.fromEntries(
    Array.from({ length: 24 }, (_, k) => [`accounts_${k}_months`, Math.floor(9 * noise(i, k + 1))]),
  );
const findingOf = async (rows, column, request?) =>
  (await survey(rows, request)).columns.find((finding) => finding.column === column);

describe('what has been paid so far', () => {
  const paid = (name, wide = false) =>
    knowing(900, (good, i, { amount }) => ({
      ...(wide && filler(i)),
      [name]: Math.round(amount * ((good ? 0.1 : 0.04) + 0.2 * noise(i))),
    }));

  test.each([
    ['paid_principal', true],
    ['paid_principal', false],
    ['RepaidToDate', false],
    ['zq7', true],
    ['zq7', false],
  ])('is left out as %s (wide: %s)', async (name, wide) => {
    const { scored, notices } = await init(paid(name, wide));
    expect(scored).not.toContain(name);
    expect(notices).toMatch(new RegExp(`${name} is a likely leak: .*paid.* so far`));
  });

  test('is scored once included', async () =>
    expect((await init(paid('zq7'), { include: ['zq7'] })).scored).toContain('zq7'));

  test('is scored as a possible leak under a lending term', async () =>
    expect((await init(paid('loan_balance'))).review.at(-1)).toMatch(/^loan_balance: .*LIKELY LEAK$/));

  test('is told from a down payment, and from a part that tells nothing', async () => {
    const fee = knowing(900, (_, i, { amount }) => ({ zq7: Math.round(amount * (0.1 + 0.2 * noise(i))) }));
    const named = { fact: [['zq7', 'down_payment']] };
    for (const { review } of [
      await init(paid('down_payment')),
      await init(paid('zq7'), named),
      await init(fee),
    ]) {
      expect(review).toHaveLength(4);
      expect(review.join()).not.toContain('LEAK');
    }
  });
});

describe('the lender’s own verdict', () => {
  const graded = (name, gap) =>
    knowing(900, (good, i) => ({ [name]: ((good ? 0 : gap) + 100 * noise(i)).toFixed(1) }));

  test.each(['risk_score', 'InternalScore', 'pd'])(
    'is left out as %s if it gives the outcome away',
    async (name) => {
      const { scored, notices } = await init(graded(name, 70), { kind: 'decision' });
      expect(scored).toEqual(CORE);
      expect(notices).toContain(`left out ${name}: It looks like the lender’s own verdict`);
    },
  );

  test('is otherwise scored, with a warning', async () => {
    const { scored, notices } = await init(graded('risk_score', 10));
    expect(scored).toContain('risk_score');
    expect(notices).toContain('risk_score looks like the lender’s own verdict');
  });
});

test('a column that varies in good rows and in a few others is a likely leak', async () => {
  const rows = knowing(1900, (good, i) => ({ tp: good && i % 2 ? 1 + (i % 9) : 0 }));
  const lost = rows.filter(({ status }) => status === 'lost');
  for (const row of lost.slice(0, Math.round(lost.length / 60))) row.tp = 3;
  expect((await findingOf(rows, 'tp')).leak).toContain('almost only in rows with the good outcome');
});

test('a poor credit history that is nearly always refused is no leak', async () => {
  const rows = knowing(900, (good, i) => ({ credit_history: Number(good ? i % 100 > 0 : i % 2 > 0) }));
  expect((await findingOf(rows, 'credit_history', { kind: 'decision' })).leak).toBeUndefined();
});

describe('a code that occurs in one outcome only', () => {
  const coded = (column, code, outcome) =>
    knowing(1500, (good, i) => (good === outcome && i % 5 === 0 ? { [column]: code } : {}));

  test.each([
    ['good', true],
    ['bad', false],
  ])('has no effect where that is the %s one', async (word, outcome) => {
    const { question, recipe, notices, report } = await drafted(coded('amount', 99_999_999, outcome));
    expect(question('amount').special).toBeUndefined();
    expect(recipe.columns.amount.blanks).toEqual(['99999999']);
    expect(notices).toContain(`99999999 have the ${word} outcome`);
    expect(report.rows).toBe(1500);
  });

  test('keeps its effect where everyone without a score was turned down', async () => {
    const { question } = await init(coded('credit_score', 0, false), { kind: 'decision' });
    expect(question('credit_score').special).toMatchObject([{ spellings: ['0'] }]);
  });
});

describe('an unrecognized column', () => {
  const telling = (name, gap) =>
    knowing(1200, (good, i) => ({ [name]: ((good ? gap : 0) + 100 * noise(i)).toFixed(1) }));

  test('that outweighs the recognized ones is left out until someone vouches for it', async () => {
    const rows = telling('zq', 45);
    const { scored, notices } = await init(rows);
    expect(scored).toEqual(CORE);
    expect(notices).toMatch(/left out zq: .*more than all the recognized columns/);
    expect((await init(rows, { include: ['zq'] })).scored).toContain('zq');
    expect((await init(rows, { fact: [['zq', 'address_months']] })).scored).toContain('zq');
  });

  test('is scored if it tells less, as is a recognized one that tells more', async () => {
    expect((await init(telling('zq', 12))).scored).toContain('zq');
    expect((await init(telling('months_employed', 45))).scored).toContain('months_employed');
  });

  test('is scored where nearly all names are unrecognized', async () => {
    const unknown = (i) =>
      Object.fromEntries([...'abcdefg'].map((letter, k) => [`zq${letter}`, i % (k + 11)]));
    const rows = telling('zq', 45).map((row, i) => ({ ...row, ...unknown(i) }));
    expect((await init(rows)).scored).toContain('zq');
  });
});

test('a wide file’s shortlist keeps the income, the amount and the score, though they tell nothing', async () => {
  const rows = loans(600, ({ between }, _, i) => {
    const late = between(0, 4);
    return { credit_score: between(550, 800), ...filler(i), late_payments: late, chance: 0.9 - 0.15 * late };
  });
  expect((await init(rows)).scored).toEqual([...CORE, 'late_payments']);
});

describe('barred columns', () => {
  test('are found under clipped names, and by a value of "non resident"', async () => {
    const rows = loans(400, ({ between, oneOf }) => ({
      nkid: between(0, 3),
      Ndepend: between(1, 2),
      Yash: between(200, 690) / 10,
      phon: between(0, 1),
      job_type: oneOf(['office', 'trades', 'non-resident unskilled']),
    }));
    expect((await init(rows)).scored).toEqual(['income', 'amount']);
  });

  test('include whole numbers like adults’ ages under an unknown name, and what stands in for them', async () => {
    const rows = loans(400, ({ between }) => {
      const age = between(19, 70);
      return { zq: age, career: age - 18, zq_months: between(19, 70), dti: between(19, 70) };
    });
    const { scored, recipe } = await init(rows);
    expect(scored).toEqual(['income', 'amount', 'zq_months', 'dti']);
    expect(recipe.training.breakdowns).toMatchObject([{ column: 'zq', fairness: true }]);
    expect((await init(rows, { include: ['zq'] })).scored).toContain('zq');
    expect((await init(rows, { fact: [['zq', 'address_months']] })).scored).toContain('zq');
  });
});
