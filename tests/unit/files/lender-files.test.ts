import { describe, expect, test } from 'vitest';
import { readWrittenNumber } from '../../../src/core/answer/written-number';
import { numberReader } from '../../../src/table/cells/cells';
import { toCsv } from '../../support/cli';
import { drafted, init, learn, loans } from '../../support/rows/lender-files';
import { readTable, scoreText } from '../../support/tables';

describe('a name that two columns share', () => {
  const file = toCsv(loans(300, () => ({ note: 'a', other: 'b' }))).replace('other', 'note');

  test('is excluded from both, and the file is trained on and scored', async () => {
    const { scored, scorer } = await drafted(file, { request: { exclude: ['note'] } });
    expect(scored.toSorted()).toEqual(['amount', 'income']);
    expect((await scoreText(scorer, file)).summary.scored).toBe(300);
  });

  test.each([{}, { include: ['note'] }])('is refused, given %j', (request) =>
    expect(init(file, request)).rejects.toThrow('"note" appears twice'),
  );
});

describe('an accounting format’s dash', () => {
  test.each([' $-   ', '$ -', '£–', '-   €', '- kr', 'USD -'])('"%s" is 0', (text) =>
    expect(readWrittenNumber(text)).toMatchObject({ '.': 0, unit: 'money' }),
  );

  test.each(['-', ' -  ', '- %', 'A-', '$', '$ - -'])('"%s" is no number', (text) =>
    expect(readWrittenNumber(text)).toBeUndefined(),
  );

  test('is 0 in training and in scoring, and a bare dash is a blank', async () => {
    const rows = loans(900, (die, _, i) =>
      i % 3 ? { card_balance: ` $${die.between(500, 9000)}.00 ` } : { card_balance: ' $-   ', lift: 2 },
    );
    const { recipe, question, scorer } = await drafted(rows);
    expect(question('card_balance').special ?? []).toEqual([]);
    const at = recipe.features.findIndex(({ id }) => id === 'card_balance');
    expect((await learn(recipe, rows)).dataset.columns[at][0]).toBe(0);
    const asked = ['0', ' $-   ', '', '-'].map((card_balance) => ({
      income: 4e4,
      amount: 9e3,
      card_balance,
    }));
    const [zero, accounting, blank, dash] = (await scoreText(scorer, toCsv(asked))).rows.map(
      ({ probability }) => probability,
    );
    expect([accounting, dash]).toEqual([zero, blank]);
    expect(zero).not.toBe(blank);
  });
});

describe('a number without its leading zero', () => {
  test.each([
    ['.00', '1.00'],
    [',0', '1,0'],
    ['.000', '1.000'],
    ['0.000000', '1.000000'],
  ])('%s is the outcome 0, beside %s', async (good, bad) => {
    const plain = loans(300);
    const rows = plain.map((row) => ({ ...row, status: row.status === 'repaid' ? good : bad }));
    const { recipe } = await init(rows, { good: '0' });
    const { dataset } = await learn(recipe, rows);
    expect([...dataset.good]).toEqual(plain.map(({ status }) => Number(status === 'repaid')));
  });

  test('is a no', async () => {
    const { question } = await init(loans(300, (_, __, i) => ({ insured: i % 2 ? '.00' : '1.00' })));
    expect(question('insured').type).toBe('yes-no');
  });
});

describe('R’s row names', () => {
  test.each([',', ';', '\t'])('are read with %j between the cells', async (delimiter) => {
    const plain = toCsv(loans(300));
    const lines = plain.trim().split(/\r?\n/);
    const file = lines.map((line, i) => (i ? `${i},${line}` : line).replaceAll(',', delimiter)).join('\n');
    const [named, bare] = [await drafted(file), await drafted(plain)];
    expect(named.notices).toContain('R’s row number');
    const chances = async ({ scorer }, text) =>
      (await scoreText(scorer, text)).rows.map(({ probability }) => probability);
    expect(await chances(named, file)).toEqual(await chances(bare, plain));
  });

  test('may skip numbers and stand before an id, where R quoted them', async () => {
    const { header } = await readTable('"id","income","status"\n"7","a",5,"x"\n"2","b",6,"y"\n');
    expect(header).toEqual(['', 'id', 'income', 'status']);
  });

  test.each([
    ['a lost last name', 'loan_id,income,amount\n1,52000,900,x\n2,61000,800,y\n'],
    ['thousands without quotes', 'borrower,income,status\n1,52,000,x\n2,61,500,y\n'],
    ['first cells that do not count the rows', 'term,income,status\n36,5,2,x\n60,6,1,y\n'],
    ['rows of several widths', 'term,income,status\n1,5,2,x\n2,6,y\n3,6,1,y\n'],
  ])('are not seen in %s', async (_, text) =>
    expect((await readTable(text)).rows[0].problem).toContain('4 cells where the header has 3'),
  );

  test('do not hide a short row further down', async () => {
    const body = Array.from({ length: 150 }, (_, i) => `${i + 1},52000,900,x\n`).join('');
    const { rows } = await readTable(`income,amount,status\n${body}52000,900,x\n`);
    expect(rows.filter(({ problem }) => problem).map(({ line }) => line)).toEqual([152]);
  });
});

describe('126.000 beside 1.25 in another column', () => {
  async function firstCell(lines, unit, options = {}) {
    const { table, rows } = await readTable(lines.join('\n'), [], options);
    return numberReader(table, 0, unit)(rows[0].cells[0]);
  }

  test.each([
    ['money', 'a;b', '126.000;1.25', '52.345;2.5'],
    ['money', 'a;b', '126,000;1,25', '52,345;2,5'],
    ['money', 'a,b', '126.000,1.25', '52.500,2.5'],
    ['plain', 'a;b', '126.000;1.25', '52.500;2.5'],
  ])('is ambiguous as %s in %s %s %s', (unit, ...lines) =>
    expect(firstCell(lines, unit)).rejects.toThrow(/ambiguous: it could be 126(000)? or 126(000)?\./),
  );

  test('is read once the mark is set', async () =>
    expect(await firstCell(['a;b', '126.000;1.25'], 'money', { decimal: 'comma' })).toBe(126_000));

  test.each([
    ['percent', 'a;b', '6.500;1.25', '7.000;2.5'],
    ['plain', 'a;b', '6.500;1.25', '6.875;2.5'],
    ['money', 'a,b', '6.500,1.25', '6.875,2.5'],
  ])('leaves decimals as %s in %s %s %s', async (unit, ...lines) =>
    expect(await firstCell(lines, unit)).toBe(6.5),
  );

  test('stops init', async () => {
    const rows = loans(300, (die) => ({ income: `${die.between(20, 150)}.000`, ratio: '1.25' }));
    await expect(init(toCsv(rows).replaceAll(',', ';'))).rejects.toThrow(/income: "\d+.000" is ambiguous/);
  });
});
