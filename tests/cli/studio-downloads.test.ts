import { folderContents, zipContents } from '../support/studio-state';
import { readFileSync } from 'node:fs';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  openFile,
  openModel,
  openRecipe,
  returnToModel,
  swapChoices,
} from '../../model-training/studio/open-file';
import { changeOutcome, surveyColumns } from '../../model-training/studio/outcome/change';
import { openLogo } from '../../model-training/studio/typed-page';
import { editColumn, editDetails } from '../../model-training/studio/recipe/edits';
import { recipeOnScreen } from '../../model-training/studio/recipe/on-screen';
import { initRequest, withMark } from '../../model-training/studio/recipe/outcome-marks';
import { editSite } from '../../model-training/studio/recipe/site';
import { useStudio } from '../../model-training/studio/state';
import { packed } from '../../model-training/studio/take-away/downloads';
import { chooseCutOff, findCutOff } from '../../model-training/studio/train/cut-offs';
import { startTraining } from '../../model-training/studio/train/start';
import { run, scratch, toCsv } from '../support/cli';
import { SCRIPTED_LOGO } from '../support/own-model';
import { dice, vanLoans } from '../support/rows/generated';

vi.mock('virtual:app-zip', () => ({ default: 'app.zip' }));

const files = scratch();
afterAll(files.remove);
beforeEach(() => useStudio.setState(useStudio.getInitialState(), true));

const state = useStudio.getState;
const recipe = () => JSON.parse(recipeOnScreen(state()).json);
const MODEL_DOWNLOADS = ['model', 'site', 'document'];
const offered = async () => (await Promise.all(MODEL_DOWNLOADS.map(packed))).map(Boolean);

function tableFile(seed) {
  const [name, csv] = [`vans-${seed}.csv`, toCsv(vanLoans(2000, seed))];
  files.write(name, csv);
  return new File([csv], name);
}

async function review() {
  if (!state().outcome.column) {
    const outcome = { column: 'Status', kind: 'repayment', marks: new Map() };
    changeOutcome(withMark(withMark(outcome, 'repaid', 'good'), 'written off', 'bad'));
  }
  await surveyColumns(state().table.source, initRequest(state().outcome, 'Status', 'repayment'));
}

async function trainedOn(seed) {
  await openFile(tableFile(seed));
  await review();
  await startTraining();
}

function typeApprovalRate(text) {
  const { latest } = state();
  if (latest.cutOffs) chooseCutOff(latest, findCutOff(latest.cutOffs.choices, 'approved', text));
}

const reopenModel = async () => openModel([new File([await packed('model')], 'vans-model.zip')]);
const logo = () => openLogo(new File([SCRIPTED_LOGO], 'logo.svg'));

test('a change that needs training holds back the model’s downloads, and not the recipe’s', async () => {
  await trainedOn(1);
  editDetails({ maxAmount: '25,000' });
  expect(await offered()).toEqual([false, false, false]);
  expect(recipe().policy.rules.at(-1).atMost).toBe(25_000);
  await startTraining();
  expect((await zipContents(await packed('site')))['models/vans-1/check.json']).toContain('"atMost":25000');
});

test('an opened model is not handed over beside choices that it does not hold', async () => {
  await trainedOn(1);
  await reopenModel();
  editDetails({ maxAmount: '25,000' });
  expect(await offered()).toEqual([false, false, false]);
  returnToModel();
  expect([state().review, await offered()]).toEqual([undefined, [true, true, true]]);
});

test('a typed cut-off is in the recipe at once', async () => {
  await trainedOn(1);
  typeApprovalRate('70');
  const { maxRisk } = recipe().policy;
  expect(await offered()).toEqual([false, false, false]);
  await startTraining();
  expect(state().latest.cutOffs.inForce).toMatchObject({ maxRisk, approved: expect.closeTo(0.7, 1) });
});

test('the page and “A summary” are in the recipe, outlast training, and need none', async () => {
  await trainedOn(1);
  await openRecipe(new File([JSON.stringify({ ...recipe(), publish: 'full' })], 'recipe.json'));
  await review();
  await startTraining();
  editSite({
    publish: 'summary',
    name: 'Elm',
    accent: 'navy',
    applyUrl: 'https://elm.example/',
    logo: await logo(),
  });
  expect(await offered()).toEqual([true, true, true]);
  editDetails({ risk: '9' });
  await startTraining();
  const site = await zipContents(await packed('site'));
  expect(JSON.parse(site['models/vans-1/report.json'])).not.toHaveProperty('bad');
  expect(JSON.parse(site['models/vans-1/check.json'])).not.toHaveProperty('site');
  const saved = recipe();
  expect(saved).toMatchObject({
    publish: 'summary',
    site: { name: 'Elm', logo: expect.stringMatching(/^data:/) },
  });
  await openRecipe(new File([JSON.stringify(saved)], 'recipe.json'));
  await review();
  expect(recipe()).toEqual(saved);
});

describe('a new file', () => {
  beforeEach(async () => {
    await openFile(tableFile(1));
    await review();
    editDetails({ title: 'Van loan', risk: '9' });
    editSite({ name: 'Elm', publish: 'full' });
    await openFile(tableFile(2));
  });

  test('starts clean', async () => {
    expect(state().outcome).toEqual({ marks: new Map() });
    await review();
    expect(recipe()).toMatchObject({ title: 'Vans 2', publish: 'summary' });
    expect([recipe().policy.maxRisk, recipe().site]).toEqual([undefined, undefined]);
  });

  test('keeps the recipe if asked, even after a file that was not used', async () => {
    await openFile(tableFile(3));
    swapChoices();
    expect(state().outcome.column).toBe('Status');
    await review();
    expect(recipe()).toMatchObject({ title: 'Van loan', policy: { maxRisk: 0.09 }, site: { name: 'Elm' } });
  });
});

describe('after random edits', () => {
  const COLUMNS = ['Yearly Income', 'Loan Amount', 'Missed Payments', 'Guarantor', 'Region'];
  const EDITS = [
    ({ oneOf }) => editDetails({ maxAmount: oneOf(['', '25,000', '28k', 'lots']) }),
    ({ oneOf }) => editDetails({ title: oneOf(['Van loan', 'Vans']), currency: oneOf(['', 'usd']) }),
    ({ oneOf }) => editDetails({ 'atMost Missed Payments': oneOf(['', '2']) }),
    ({ oneOf }) => editColumn('Region', { refuses: oneOf([[], ['south']]) }),
    ({ oneOf }) => editColumn(oneOf(COLUMNS), { role: oneOf(['scored', 'left-out']) }),
    ({ oneOf }) => editColumn(oneOf(COLUMNS), { label: oneOf(['How much?', 'Which?']) }),
    ({ between }) => typeApprovalRate(String(between(40, 90))),
    ({ oneOf }) => editSite({ publish: oneOf(['summary', 'full']) }),
    ({ oneOf }) => editSite({ name: oneOf(['', ' Elm  Bank']), accent: oneOf(['', 'navy', '#8a1538']) }),
    ({ oneOf }) => editSite({ applyUrl: oneOf(['', 'https://elm.example/apply', 'elm.']) }),
    async ({ oneOf }) => editSite({ logo: oneOf([undefined, await logo()]) }),
    async ({ between, oneOf }) => {
      await openFile(tableFile(between(1, 3)));
      if (oneOf([true, false])) swapChoices();
      await review();
    },
    async () => {
      const { json } = recipeOnScreen(state()) ?? {};
      if (json) await openRecipe(new File([json], 'recipe.json')).then(review);
    },
    async () => (await packed('model')) && reopenModel(),
    () => state().latest.from && returnToModel(),
  ];

  function mendSlips() {
    editDetails({ maxAmount: '' });
    editSite({ applyUrl: '' });
    for (const column of COLUMNS) editColumn(column, { role: 'scored' });
  }

  const made = new Map();

  /** What the command line makes of a recipe and a file. */
  function byCommandLine(json, table) {
    const key = json + table;
    const [model, site, document] = MODEL_DOWNLOADS.map((what) => files.path(`${made.size}-${what}`));
    if (made.has(key)) return made.get(key);
    run('train', files.write('recipe.json', json), files.path(table), '--out', model);
    run('site', model, '--out', site);
    run('document', model, '--out', document);
    made.set(key, [folderContents(model), folderContents(site), readFileSync(document, 'utf8')]);
    return made.get(key);
  }

  const differing = (ours, theirs) =>
    Object.keys({ ...ours, ...theirs }).filter((name) => ours[name] !== theirs[name]);

  test.each([1, 2])(
    'each download on offer is what the command line makes from the recipe (seed %d)',
    async (seed) => {
      const die = dice(seed);
      const seen = { offered: 0, held: 0 };
      await trainedOn(1);
      for (let step = 0; step < 16; step++) {
        await die.oneOf(EDITS)(die);
        if (die.random() < 0.4) await startTraining();
        const [model, site, document] = await Promise.all(MODEL_DOWNLOADS.map(packed));
        expect([site, document].map(Boolean)).toEqual([Boolean(model), Boolean(model)]);
        seen[model ? 'offered' : 'held']++;
        if (!recipeOnScreen(state())) mendSlips();
        if (!model) continue;
        const expected = byCommandLine(recipeOnScreen(state()).json, state().table.source.file.name);
        expect(differing(await zipContents(model), expected[0])).toEqual([]);
        expect(differing(await zipContents(site), expected[1])).toEqual([]);
        expect(await document.text()).toBe(expected[2]);
      }
      expect(Math.min(seen.offered, seen.held)).toBeGreaterThanOrEqual(3);
    },
  );
});
