import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openModel, openReport } from '../../../model-training/cli/disk/model-folder';
import { withCommas } from '../../../src/core/counts';
import { inHundred } from '../../../src/core/explain/display';

/** The cells of the first table row that has this one. */
function rowWith(page, cell) {
  const rows = readFileSync(page, 'utf8')
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((text) => text.trim()),
    );
  return rows.find((cells) => cells.includes(cell));
}

const firstTest = (id) => openModel(id).model.check.declaration.evidence.tests[0];
const twoPlaces = (figure) => figure.toFixed(2).replace('-', '−');
const means = ({ predicted, observed }) => [predicted, observed].map((chance) => String(inHundred(chance)));

test.each(['card', 'car-loan', 'marketplace-loan', 'mortgage', 'refinance'])(
  'the README gives the rows and skill of the shipped %s',
  (id) => {
    const [, , learnedFrom, skill] = rowWith('README.md', `\`${id}\``);
    expect(learnedFrom.split(' ')[0]).toBe(withCommas(openReport(`public/models/${id}`).rows));
    expect(skill).toBe(twoPlaces(firstTest(id).skill));
  },
);

test.each(['card', 'car-loan', 'marketplace-loan', 'any-credit', 'credit-card', 'home-loan'])(
  'the model’s guide gives the test of the shipped %s',
  (id) => {
    const found = firstTest(id);
    expect(rowWith('docs/analyst/model.md', `\`${id}\``).slice(2)).toEqual([
      withCommas(found.rows),
      twoPlaces(found.skill),
      twoPlaces(found.auc),
      ...means(found),
    ]);
  },
);

test.each(firstTest('card').groups)(
  'the model’s guide gives the card’s test at a score of $name',
  (group) => {
    expect(rowWith('docs/analyst/model.md', group.name).slice(1)).toEqual([
      withCommas(group.rows),
      ...means(group),
    ]);
  },
);

test('each step of the recipe’s worked example is part of a recipe that trains', () => {
  const [example] = readFileSync('docs/analyst/recipe.md', 'utf8').split('## Fields');
  const steps = [...example.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));
  const containing = (part) =>
    Array.isArray(part)
      ? expect.arrayContaining(part)
      : Object.fromEntries(Object.entries(part).map(([field, value]) => [field, containing(value)]));
  expect(steps).toHaveLength(5);
  for (const step of steps)
    expect(JSON.parse(readFileSync('tests/formats/v4/recipe.json', 'utf8'))).toMatchObject(containing(step));
});
