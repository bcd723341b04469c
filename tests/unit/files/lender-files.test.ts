import { describe, expect, test } from 'vitest';
import { toCsv } from '../../support/cli';
import { drafted, init, loans } from '../../support/rows/lender-files';
import { scoreText } from '../../support/tables';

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
