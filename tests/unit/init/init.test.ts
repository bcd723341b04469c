import { describe, expect, test } from 'vitest';
import { readRecipe } from '../../../model-training/declare/recipe';
import { toCsv } from '../../support/cli';
import { vanLoans } from '../../support/rows/generated';
import { init, learn, loans, repaidAmong } from '../../support/rows/lender-files';

const rows = vanLoans(2500);

test('finds types, labels and directions, and says what it leaves out and why', async () => {
  const { recipe, notices } = await init(rows);
  expect(
    readRecipe(JSON.parse(JSON.stringify(recipe))).check.questions.map(({ label, type, unit }) => [
      label,
      unit ?? type,
    ]),
  ).toEqual([
    ['What is your income before tax?', 'money'],
    ['How much do you want to borrow?', 'money'],
    ['How many late payments are on your credit report?', 'count'],
    ['Will someone co-sign or back the loan?', 'yes-no'],
    ['Region', 'choice'],
  ]);
  expect(recipe.features.map(({ direction }) => direction)).toEqual(['up', 'down', 'down', 'up', 'none']);
  for (const line of [
    /Application ID: .*identifier/,
    /Gender: .*sex/,
    /Age: .*age/,
    /Currency: .*constant/,
    /Notes: .*free text/,
    /--kind decision/,
  ])
    expect(notices).toMatch(line);
  expect(notices).not.toMatch(/leak|repeated people/);
  expect(recipe.training.breakdowns.filter(({ fairness }) => fairness).map(({ column }) => column)).toEqual([
    'Gender',
    'Age',
  ]);
});

test('names a leak, and scores it or leaves it out when told to', async () => {
  const leaky = rows.map((row, i) => ({ ...row, Collected: row.Status === 'repaid' || i % 2 ? 0 : 50 + i }));
  const { notices, review, recipe } = await init(leaky, { include: ['Collected'] });
  expect(recipe.features.slice(0, 4).map(({ direction }) => direction)).toEqual(['up', 'down', 'down', 'up']);
  expect(notices).toContain('Collected is a likely leak');
  expect(review.at(-1)).toMatch(/^Collected: .*LIKELY LEAK$/);
  expect((await init(leaky, { exclude: ['collected'] })).notices).not.toContain('leak');
});

test('keeps repeated people together, named or not', async () => {
  const named = await init(rows.map((row, i) => ({ ...row, customer_id: i % 900 })));
  expect(named.recipe.training.person).toEqual(['customer_id']);
  expect(named.notices).toMatch(/repeated people.*customer_id/);
  const unnamed = await init(
    rows.map((row, i) => ({ ...rows[i % 900], 'Application ID': row['Application ID'] })),
  );
  expect(unnamed.recipe.training.person).toContain('Yearly Income');
});

test('takes the analyst’s word for what the outcome records', async () => {
  const { recipe, notices } = await init(rows, { kind: 'decision' });
  expect(recipe.outcome.kind).toBe('decision');
  expect(notices).not.toContain('--kind');
});

test('awkward column names become distinct ids', async () => {
  const { recipe } = await init(
    rows.map((row) => ({
      収入: row['Yearly Income'],
      '2nd loan': row['Loan Amount'],
      rules: row.Guarantor,
      constructor: row.Region,
      Status: row.Status,
    })),
  );
  expect(readRecipe(recipe).check.questions.map(({ id }) => id)).toEqual([
    'answer',
    'answer_2nd_loan',
    'rules_2',
    'constructor_2',
  ]);
});

test.each([
  ['missing column result', rows, { outcome: 'result' }],
  ['has no value "paid", only', rows, { good: 'paid' }],
  ['more than two values', rows, { outcome: 'Region', good: 'north' }],
  ['has more than 50 values', rows, { outcome: 'Yearly Income' }],
  ['cannot be both --good and --bad', rows, { bad: ['repaid'] }],
  ['--bad: Status has no value "writen off", only', rows, { bad: ['writen off'] }],
  ['--weight: van loans.csv has no column "w"', rows, { weight: 'w' }],
  ['--weight: Region must hold a positive number', rows, { weight: 'Region' }],
  ['--weight: Status is the outcome', rows, { weight: 'Status' }],
  ['--include: Notes cannot be scored. It is free text', rows, { include: ['Notes'] }],
  ['--exclude: van loans.csv has no column "colour"', rows, { exclude: ['colour'] }],
  ['too few rows', rows.slice(0, 30), {}],
  ['one class only', rows.filter((row) => row.Status === 'repaid'), {}],
  ['no column is left', rows.map(({ Gender, Status }) => ({ Gender, Status })), {}],
])('says "%s"', (message, given, request) => expect(init(given, request)).rejects.toThrow(message));

test('a date is left out however it is written, but an amount of the same size is not', async () => {
  const { recipe, notices } = await init(
    rows.map((row, i) => ({
      ...row,
      Opened: 43_000 + (i % 700),
      Closed: `2020-03-${1 + (i % 28)}`,
      Savings: 43_000 + (i % 650),
    })),
  );
  expect(notices).toMatch(/Opened: It is a date[^]*Closed: It is a date/);
  expect(Object.keys(recipe.columns)).toContain('savings');
});

test.each([1, 100])('a ratio of two amounts, times %d, is computed rather than asked', async (scale) => {
  const { recipe, notices } = await init(
    rows.map((row) => ({ ...row, Burden: ((scale * row['Loan Amount']) / row['Yearly Income']).toFixed(2) })),
  );
  expect(notices).toContain('Burden is Loan Amount / Yearly Income');
  expect(readRecipe(recipe).check.questions.map(({ id }) => id)).not.toContain('burden');
  expect(recipe.features.at(-1)).toMatchObject({ id: 'burden', direction: 'down' });
  expect(recipe.derived).toMatchObject([{ id: 'burden', formula: 'loan_amount / yearly_income' }]);
});

test('a ratio whose parts lean the same way is left out, since it could only undo one', async () => {
  const given = loans(2000, (_, { income, amount }) => ({
    share: (amount / income).toFixed(2),
    lift: amount / 5000 - 2,
  }));
  const { recipe, notices } = await init(given, { direction: [['amount', 'up']] });
  expect(recipe.features.map(({ id, direction }) => [id, direction])).toEqual([
    ['income', 'up'],
    ['amount', 'up'],
  ]);
  expect(notices).toMatch(/left out share: .*undo/);
  const untouched = await init(given);
  expect(untouched.notices).toContain(
    'amount: In this file a bigger loan helps, which goes against lending sense',
  );
  expect(untouched.notices).not.toContain('income: In this file');
});

test('a curve that dips at one end keeps the direction that both its trend and lending sense give', async () => {
  const given = loans(4000, ({ between }) => {
    const dti = between(0, 60);
    return { dti, lift: dti > 48 ? -4 : dti / 48 };
  });
  expect((await init(given)).recipe.features[2]).toMatchObject({ id: 'dti', direction: 'down' });
  const unnamed = given.map(({ dti, status }) => ({ x: dti, status }));
  expect((await init(unnamed)).recipe.features[0].direction).toBe('none');
});

test('warns of no direction that lending sense expects', async () => {
  const given = loans(3000, ({ between }) => {
    const [since, late, ratio] = [between(0, 60), between(0, 4), between(5, 50)];
    return {
      months_since_late: since,
      late,
      debt_to_income: ratio,
      lift: since / 30 - late / 3 - ratio / 30,
    };
  });
  const { recipe, notices } = await init(given);
  expect(recipe.features.map(({ direction }) => direction)).toEqual(['up', 'down', 'up', 'down', 'down']);
  expect(notices).not.toContain('lending sense');
});

describe('an outcome with many values', () => {
  const given = loans(400).map((row, i) => ({
    ...row,
    status: i % 7 ? (i % 11 ? row.status : 'written off') : 'open',
  }));

  test('is refused with every value and its count', () =>
    expect(init(given)).rejects.toThrow(
      /"repaid" \(\d+\), "lost" \(\d+\), "open" \(58\), "written off" \(31\).*--pending/,
    ));

  test('is refused while one value is unsorted', () =>
    expect(init(given, { bad: ['lost'], pending: ['open'] })).rejects.toThrow(
      /Still to give: "written off"$/,
    ));

  test('trains on the finished rows once sorted', async () => {
    const { recipe } = await init(given, { bad: ['lost', 'Written Off'], pending: ['open'] });
    expect(recipe.training.outcome).toEqual({
      column: 'status',
      good: ['repaid'],
      bad: ['lost', 'written off'],
      pending: ['open'],
    });
    expect((await learn(recipe, given)).dataset.good).toHaveLength(400 - 58);
  });
});

test('weights are not scored, and give the population’s rate', async () => {
  const population = loans(6000, () => ({ lift: 1.6 }));
  const given = population
    .filter(({ status }, i) => status === 'lost' || i % 5 === 0)
    .map((row) => ({ ...row, sample_weight: row.status === 'lost' ? 1 : 5 }));
  const unweighted = await init(given);
  expect(unweighted.scored).toEqual(['income', 'amount']);
  expect(unweighted.notices).toMatch(/sample_weight: .*--weight/);

  const { recipe, scored } = await init(given, { weight: 'Sample Weight' });
  expect(scored).toEqual(['income', 'amount']);
  const { chanceFor } = await learn(recipe, given);
  const [repaid, lost] = ['repaid', 'lost'].map((status) => chanceFor((row) => row.status === status));
  const rate = repaidAmong(population, () => true);
  expect(Math.abs(rate * repaid + (1 - rate) * lost - rate)).toBeLessThan(0.01);
});

test.each(['purpose_code', 'x7'])('the codes in %s become a choice', async (name) => {
  const given = loans(1200, ({ between }) => {
    const code = between(11, 18);
    return { [name]: code, lift: code % 2 ? 1 : -1 };
  });
  const { recipe, question } = await init(given);
  expect(
    question(name)
      .options.map(({ value }) => value)
      .join(),
  ).toBe('11,12,13,14,15,16,17,18');
  const { chanceFor } = await learn(recipe, given);
  for (const odd of [0, 1]) {
    const inGroup = (row) => row[name] % 2 === odd;
    expect(Math.abs(chanceFor(inGroup) - repaidAmong(given, inGroup))).toBeLessThan(0.03);
  }
});

test('a count stays a number, even where its middle is best', async () => {
  const given = loans(4000, ({ between }) => {
    const cards = between(0, 10);
    return { cards, lift: 1 - Math.abs(cards - 5) / 2 };
  });
  expect((await init(given)).question('cards').type).toBe('number');
});

test.each(['', 'Unnamed: 0', 'n1'])('row numbers headed "%s" are left out', async (name) => {
  const lines = toCsv(loans(200)).trim().split('\n');
  const { scored } = await init(lines.map((line, i) => `${i ? i - 1 : name},${line}`).join('\n'));
  expect(scored).toEqual(['income', 'amount']);
});

test('a name that only mentions an id or money is neither, and bands are in order', async () => {
  const bands = ['under $25,000', '$25,000-49,999', '$50,000-99,999', '$100,000+'];
  const { recipe, question } = await init(
    loans(400, ({ between, oneOf, random }) => ({
      days_since_id_issued: between(1, 900),
      debt_ratio: random() < 0.2 ? between(500, 4000) : random().toFixed(2),
      band: oneOf(bands),
    })),
  );
  expect(recipe.training.person).toBeUndefined();
  expect([question('days_since_id_issued').unit, question('debt_ratio').unit]).toEqual(['plain', 'percent']);
  expect(question('band').options.map(({ value }) => value)).toEqual(bands);
});

test('bands among exact numbers are read as numbers', async () => {
  const given = loans(900, ({ between }) => {
    const ratio = between(10, 70);
    const band = ratio < 20 ? '<20%' : ratio < 36 ? '20%-<36%' : ratio > 50 ? '>50%' : ratio;
    return { dti: band, lift: (40 - ratio) / 20 };
  });
  const { recipe } = await init(given);
  expect(recipe.features[2]).toMatchObject({ id: 'dti', direction: 'down' });
  const { dataset } = await learn(recipe, given);
  expect(dataset.columns[2][given.findIndex(({ dti }) => dti === '20%-<36%')]).toBe(28);
  expect(dataset.good).toHaveLength(900);
});

test('says what spoils a column of numbers', async () => {
  const given = loans(400, ({ between }, _, i) => ({ score: i % 8 ? between(300, 850) : 'see note 4' }));
  expect((await init(given)).notices).toMatch(/left out score: It mixes numbers .*"see note 4"/);
});

describe('equal rows', () => {
  const kept = async (given) => (await learn((await init(given)).recipe, given)).dataset.good.length;
  const detailed = loans(500, ({ between }) => ({ savings: between(0, 9000) }));

  test('are dropped where chance cannot explain them', async () =>
    expect(await kept([...detailed, ...detailed.slice(0, 8)])).toBe(500));

  test('are dropped where they share an identifier', async () => {
    const given = loans(300, ({ between }, _, i) => ({
      loan_id: `L${i}`,
      income: between(1, 3),
      amount: between(1, 3),
    }));
    expect(await kept([...given, ...given.slice(0, 8)])).toBe(300);
  });

  test('stay where the answers are coarse', async () => {
    const coarse = loans(1500, ({ between }) => {
      const amount = between(1, 40);
      return { income: between(2, 40) * 1000, amount, fee: amount * 3, tax: amount * 7, cover: amount * 9 };
    });
    expect(await kept(coarse)).toBe(1500);
  });

  test('stay where many more rows are nearly equal, as with amounts in bands', async () => {
    const banded = loans(1500, ({ between }) => {
      const amount = between(1, 60);
      const follows = Object.fromEntries([2, 3, 4, 5, 6].map((times) => [`part_${times}`, amount * times]));
      return { income: between(30, 130) * 1000, amount, ...follows, chance: Number(amount < 40) };
    });
    expect(await kept(banded)).toBe(1500);
  });

  test('stay where they are empty', async () => {
    const empty = Array(8).fill({ income: '', amount: '', savings: '', status: 'lost' });
    expect(await kept([...detailed, ...empty])).toBe(508);
  });
});

describe('a wide file', () => {
  const given = loans(2500, ({ between }) => {
    const extra = Array.from({ length: 40 }, () => between(0, 100));
    const columns = Object.fromEntries(extra.map((value, i) => [`measure_${i}`, value]));
    return { ...columns, twin: extra[30] * 2, lift: (extra[30] - extra[35]) / 40 };
  }).map((row, i) => ({
    ...row,
    clawed_back: row.status === 'lost' ? i : 0,
    grade: row.income > 50_000 ? 'A' : 'B',
  }));

  test('keeps the columns that earn their place, and names the rest', async () => {
    const { scored, notices } = await init(given, { include: ['measure_3'] });
    expect(scored).toEqual(['income', 'amount', 'measure_3', 'measure_30', 'measure_35']);
    expect(notices).toMatch(/left out 38 more.*measure_0, .*twin.*--all-columns/);
    expect(notices).toMatch(/clawed_back is a likely leak.*left out[^]*left out grade: .*verdict/);
  });

  test('keeps all but the copy of the outcome with --all-columns', async () =>
    expect((await init(given, { allColumns: true })).scored).toHaveLength(44));

  test('asks twenty questions at most', async () => {
    const rich = loans(3000, ({ between }) => {
      const extra = Array.from({ length: 30 }, () => between(-9, 9));
      const columns = Object.fromEntries(extra.map((value, i) => [`measure_${i}`, value]));
      return { ...columns, lift: extra.reduce((a, b) => a + b) / 12 };
    });
    expect((await init(rich)).scored).toHaveLength(20);
  });
});

test('the recipe holds no person’s own value', async () => {
  const given = loans(150, ({ between }, _, i) => ({
    income: [987_654, 11_111][i] ?? between(200, 900) * 100 + between(1, 99),
    amount: between(101, 999) * 10 + between(1, 9),
    employer: i === 0 ? 'Rare & Sons' : `Firm ${i % 3}`,
  }));
  const text = JSON.stringify((await init(given)).recipe).replace(/(?<=\d),(?=\d{3})/g, '');
  const own = given.flatMap(({ income, amount }) => [income, amount]);
  expect(text.match(/\d+/g).filter((number) => own.includes(Number(number)))).toEqual([]);
  expect(text).not.toContain('Rare');
});

test('the review lists what is scored and nothing else', async () =>
  expect((await init(rows)).review).toEqual([
    'Yearly Income: amount of money; more never hurts; asked as “What is your income before tax?”',
    'Loan Amount: amount of money; more never helps; asked as “How much do you want to borrow?”',
    'Missed Payments: count; more never helps; asked as “How many late payments are on your credit report?”',
    'Guarantor: yes or no; yes never hurts; asked as “Will someone co-sign or back the loan?”',
    'Region: choice of east | north | south',
  ]));
