import { afterAll, expect, test } from 'vitest';
import { ownodds, readJson, run, scratch, toCsv } from '../support/cli';
import { loans } from '../support/rows/lender-files';

const files = scratch();
afterAll(files.remove);

const rows = loans(1500, ({ between, oneOf }, { amount }) => ({
  zq_tr: between(0, 30),
  purpose_code: oneOf([1, 2, 3]),
  funded_amnt: between(1000, 9000),
  lift: amount / 5000 - 2,
}));
const csv = files.write('loans.csv', toCsv(rows));
const [recipe, model] = [files.path('recipe.json'), files.path('model')];
const INIT = ['init', csv, '--outcome', 'status', '--good', 'repaid', '--kind', 'repayment', '--out', recipe];

function editRecipe(edit) {
  const json = readJson(recipe);
  edit(json, (list, id) => json[list].find((item) => item.id === id));
  files.write('recipe.json', JSON.stringify(json));
}

test('review lists what to mend and exits 1, until each is cleared as it says', () => {
  run(...INIT);
  editRecipe((_, find) => (find('features', 'amount').direction = 'none'));
  const first = run('train', recipe, csv, '--out', model);
  expect(first.stdout).toMatch(
    /cut-off is a risk of 20%, which is assumed.* \d+% of the file’s own borrowers/,
  );
  expect(first.stderr).toContain('warning: amount: a bigger loan helps, which goes against lending sense');
  expect(first.stderr).toContain(`ownodds review ${model}`);
  const listed = ownodds('review', model);
  expect(listed.status).toBe(1);
  expect(listed.stdout).toMatch(/^Invented applicant +Strong .* Hopeless\nChance in 100( +\d+){5}\n/);
  expect(listed.stdout.match(/^\w.*(?=\n {2}- )/gm)).toEqual([
    'Invented applicants who are out of order',
    'Unworded questions',
    'Answers that are still codes',
    'Missing units',
    'Amounts with no currency',
    'Incomes that may be monthly or yearly',
    'Guesses that nobody has confirmed',
    'A title that is only the file’s name',
    'Unchecked columns, which may record something barred',
    'Likely leaks',
    'Effects against lending sense',
    'An assumed cut-off',
  ]);

  const facts = ['--fact', 'zq_tr=total_accounts', '--fact', 'income=annual_income'];
  run(
    ...INIT,
    ...facts,
    ...['--title', 'Small loan', '--confirm', 'amount,zq_tr,purpose_code'],
    '--currency',
    'usd',
    '--exclude',
    'funded_amnt',
    '--direction',
    'amount=up',
    '--min-income',
    '20,000',
  );
  editRecipe((_, find) =>
    find('questions', 'purpose_code').options.forEach((option) => (option.label = `Use ${option.value}`)),
  );
  const second = run('train', recipe, csv, '--out', model, '--approve', '75%');
  expect(second.stdout).toContain('would tell 25% of the file’s own borrowers');
  expect(second.stderr).not.toMatch(/warning|review/);
  expect(run('review', model)).toMatchObject({
    stdout: 'Nothing to mend.\n',
    stderr: expect.stringContaining('Hopeless'),
  });
  expect(readJson(`${model}/check.json`).policy.rules).toMatchObject([{ about: 'income', atLeast: 20_000 }]);
});

test('train says when the rules leave too few to approve', () => {
  run(...INIT, '--max-amount', '13k');
  expect(run('train', recipe, csv, '--out', model, '--approve', '0.9').stderr).toMatch(
    /no cut-off approves 90%.* approves 5\d%/,
  );
});

test('review finds nothing in a built-in check', () =>
  expect(run('review', 'car-loan').stdout).toBe('Nothing to mend.\n'));

test('facts lists what --fact takes', () =>
  expect(run('facts').stdout).toMatch(/^monthly_income +What is your income each month/m));

test.each([
  [['train', 'card', csv, '--out', model, '--approve', '0.8'], 'a model of decisions has no cut-off'],
  [['train', recipe, csv, '--out', model, '--approve', '80'], 'between 0 and 1'],
  [[...INIT, '--direction', 'income=sideways'], 'up, down or none'],
  [[...INIT, '--fact', 'income'], 'an equals sign'],
  [[...INIT, '--at-least', 'zq_tr=6 months'], 'in the question’s own unit'],
  [[...INIT, '--min-income', 'lots'], 'must be a number'],
  [['review', files.path('nowhere')], 'there is no model'],
])('a wrong argument is named (%#)', (args, message) =>
  expect(ownodds(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) }),
);
