import { describe, expect, test } from 'vitest';
import { writeRecipe } from '../../../model-training/draft/4-write-recipe/write-recipe';
import { readForm } from '../../../src/app/answers/drafts';
import { findUncertainty } from '../../../src/core/explain/uncertainty';
import { draftsOf, formatter } from '../../support/form';
import { drafted, init, loans, survey } from '../../support/rows/lender-files';
import { scoreText } from '../../support/tables';

/** A fifth have no debt ratio on file and a seventh no job, and few of either repaid. */
const rows = loans(3000, ({ between, oneOf }, _, i) => ({
  dti: i % 5 ? between(10, 50) : '',
  job: i % 7 ? oneOf(['Office', 'Sales', 'Manager']) : '',
  chance: i % 5 && i % 7 ? undefined : 0.1,
}));
const { scorer, assess } = await drafted(rows, { approve: 0.7 });
const { check } = scorer;
const KNOWN = { income: 60_000, amount: 9000, dti: 30, job: 'Office' };

const offered = ({ special, options }) =>
  (special ?? options).filter(({ onlyInFiles }) => !onlyInFiles).map(({ label }) => label);

describe('a blank in the lender’s records', () => {
  test.each(['dti', 'job'])('is asked again where a saved answer to %s holds it', (id) => {
    const { errors } = readForm(check, draftsOf(check, { ...KNOWN, [id]: 'blank' }), formatter);
    expect(check.questions.filter((_, i) => errors[i]).map((question) => question.id)).toEqual([id]);
  });

  test('is in no likely range and no rare case', async () => {
    const [unsure, ...jobs] = await assess(
      ...[null, 'Office', 'Sales', 'Manager'].map((job) => ({ ...KNOWN, job })),
    );
    const { low, decisive } = await findUncertainty(scorer, unsure);
    expect(low).toBe(Math.min(...[unsure, ...jobs].map(({ approval }) => approval)));
    expect(decisive).toEqual([]);
  });

  test('still counts in a file, as it did in training', async () => {
    const file = 'income,amount,dti,job\n60000,9000,30,Office\n60000,9000,,Office\n60000,9000,30,\n';
    const [known, ...blanks] = (await scoreText(scorer, file)).rows.map(({ probability }) =>
      Number(probability),
    );
    expect(known).toBeGreaterThan(0.7);
    for (const blank of blanks) expect(blank).toBeLessThan(0.3);
  });
});

describe('what an applicant can know', () => {
  const coded = loans(900, ({ between, oneOf }, _, i) => ({
    marks: i % 6 ? between(0, 12) : oneOf([-9, 'No credit file', 'Unknown']),
    housing: oneOf(['Own', 'Rent', 'Not provided']),
  }));

  test('is offered, and a bare code or a word for no record is not', async () => {
    const { question } = await init(coded);
    expect(question('marks').special).toHaveLength(3);
    expect(offered(question('marks'))).toEqual(['No credit file']);
    expect(offered(question('housing'))).toEqual(['Own', 'Renting']);
  });

  test('includes a code once it is reworded', async () => {
    const found = await survey(coded);
    const { special } = found.suggested.columns.find(({ id }) => id === 'marks');
    Object.assign(special[0], { label: 'I have a frozen report', onlyInFiles: true });
    const { questions } = writeRecipe(found, found.suggested);
    expect(offered(questions.find(({ id }) => id === 'marks'))).toContain('I have a frozen report');
  });

  test('includes the blank of a column that only ever says yes, which is a no', async () => {
    const ticked = loans(900, (_, __, i) => (i % 3 ? { autopay: '' } : { autopay: 'Yes', lift: 1.5 }));
    const { question, recipe } = await init(ticked);
    expect(question('autopay').options).toEqual([
      { value: 'Yes', label: 'Yes' },
      { value: 'blank', label: 'No' },
    ]);
    expect(recipe.translations.es.No).toBe('No');
  });
});
