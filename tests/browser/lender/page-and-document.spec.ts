import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { readJson, run, serve } from '../../support/cli';
import { expect, QUICK, test } from '../../support/browser/fixtures';

/** Each opens a model's folder, and leaves its text in `main`. */
const RENDERINGS = {
  async 'the model’s page'(page, folder) {
    const { url, stop } = await serve([folder]);
    try {
      await page.goto(`${url}#/${readJson(`${folder}/check.json`).id}/about`);
      // The last section is drawn last.
      await page.getByText('Input files').waitFor();
    } finally {
      stop();
    }
  },
  async 'the document'(page, folder) {
    run('document', folder, '--out', `${folder}.html`);
    await page.setContent(readFileSync(`${folder}.html`, 'utf8'));
  },
};

function copyOfModel(files, id) {
  const folder = files.path(id);
  cpSync(`public/models/${id}`, folder, { recursive: true });
  return folder;
}

function editedModel(files, id, name, edit) {
  const folder = copyOfModel(files, id);
  writeFileSync(`${folder}/${name}`, JSON.stringify(edit(readJson(`${folder}/${name}`))));
  return folder;
}

const RATIOS = {
  Reference: { value: 1, low: 1, high: 1 },
  'Far under': { value: 0.7, low: 0.65, high: 0.75 },
  'Perhaps under': { value: 0.7, low: 0.55, high: 0.85 },
  'Just at it': { value: 0.8, low: 0.7, high: 0.9 },
};

for (const [rendering, open] of Object.entries(RENDERINGS)) {
  test.describe(rendering, () => {
    test(
      'marks a ratio under four fifths, with its doubt, as no legal test',
      QUICK,
      async ({ page, files }) => {
        const folder = editedModel(files, 'card', 'report.json', (report) => {
          const [group] = report.fairness[0].groups;
          const groups = Object.entries(RATIOS).map(([name, ratio]) => ({ ...group, name, ratio }));
          return { ...report, fairness: [{ label: 'Groups', reference: 'Reference', groups }] };
        });
        await open(page, folder);
        const text = await page.locator('main').innerText();
        expect(text).toContain(': Far under; Perhaps under (its interval reaches above four fifths).');
        expect(text).toContain('a screen for further review, not a legal test');
      },
    );

    test('takes an unsourced cut-off as assumed, whatever curve it replaces', async ({ page, files }) => {
      const curve = { bar: 1, spread: 1, source: 'A curve that is not in force.', assumed: true };
      const folder = editedModel(files, 'credit-card', 'check.json', (check) => ({
        ...check,
        policy: { ...check.policy, curve, maxRisk: 0.1 },
      }));
      await open(page, folder);
      const text = await page.locator('main').innerText();
      expect(text).toContain('assumed lender, who accepts a risk of up to 10%');
      expect(text).not.toContain(curve.source);
      expect(text).toContain('not been tested on real decisions with the policy now in force');
      expect(text).toContain(readJson(`${folder}/check.json`).evidence.phrase);
    });

    test('words each rule with its limit filled in', async ({ page, files }) => {
      await open(page, copyOfModel(files, 'mortgage'));
      await expect(page.locator('main')).toContainText('a wait of 4 years after Chapter 7');
      await expect(page.locator('main')).not.toContainText('{limit}');
    });

    test('gives a declared effect unrounded by its option’s label, and what is not asked', async ({
      page,
      files,
    }) => {
      await open(page, copyOfModel(files, 'mortgage'));
      const text = await page.locator('main').innerText();
      expect(text).toMatch(/\bNo\s+0\.15\s/);
      expect(text).toContain(readJson('public/models/mortgage/check.json').notAsked);
    });
  });
}
