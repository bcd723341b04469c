import { cpSync, writeFileSync } from 'node:fs';
import { readJson, serve } from '../../support/cli';
import { expect, test } from '../../support/browser/fixtures';
import { unfoldAll } from '../../support/browser/journey';

const section = (page, name) => page.getByRole('region', { name, exact: true });

test('the model’s page gives each layer of approval with its source, and the tests on real decisions', async ({
  page,
}) => {
  const { policy, evidence } = readJson('public/models/credit-card/check.json');
  await page.goto('#/credit-card/about');
  for (const { source } of [policy.curve, ...policy.ceilings])
    await expect(section(page, 'From risk to approval')).toContainText(source);
  for (const { holds } of policy.rules)
    await expect(section(page, 'From risk to approval')).toContainText(holds);
  await expect(section(page, 'Against real decisions')).toContainText(
    `Skill ${evidence.tests[0].skill.toFixed(2)}`,
  );
  await expect(page.locator('main')).not.toContainText(/assumed lender|stale|weighted:/);
});

test('a long list of rules is folded until it is asked for, or printed', async ({ page }) => {
  const { rules } = readJson('public/models/mortgage/check.json').policy;
  await page.goto('#/mortgage/about');
  const last = page.getByText(`R-${rules.at(-1).id}`, { exact: true });
  await expect(page.locator('details', { has: last }).locator('summary')).toHaveText(
    `Show all ${rules.length}`,
  );
  await expect(last).toBeHidden();
  await page.pdf();
  await expect(last).toBeVisible();
});

test('a model of decisions gives its cross-validated skill, and says that its figures are weighted', async ({
  page,
}) => {
  const { metrics } = readJson('public/models/any-credit/report.json');
  await page.goto('#/any-credit/about');
  await expect(section(page, 'Against real decisions')).toContainText(
    `Cross-validated skill ${metrics.skill.toFixed(2)}`,
  );
  await expect(section(page, 'Model card')).toContainText('The figures on this page are weighted');
});

test('a version 1 report still shows, and its audit is stale once the policy is edited', async ({
  page,
  files,
}) => {
  const folder = files.path('edited');
  cpSync('tests/formats/v1/model', folder, { recursive: true });
  const check = readJson(`${folder}/check.json`);
  const edited = { ...check, id: 'edited', policy: { ...check.policy, maxRisk: 0.35 } };
  writeFileSync(`${folder}/check.json`, JSON.stringify(edited));
  const { url, stop } = await serve(['tests/formats/v1/model', folder]);
  try {
    await page.goto(`${url}#/${check.id}/about`);
    await expect(section(page, 'Against real decisions')).toContainText('not been tested on real decisions');
    await expect(section(page, 'Fairness')).toContainText('A row counts as approved from');
    await expect(page.locator('main')).not.toContainText(/NaN|undefined|stale/);

    await page.goto(`${url}#/edited/about`);
    await expect(section(page, 'From risk to approval')).toContainText(
      'assumed lender, who accepts a risk of up to 35%',
    );
    await expect(section(page, 'Fairness')).toContainText('This audit is stale');
  } finally {
    stop();
  }
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('no number is written the English way, stored sentences and group names included', async ({
    page,
  }) => {
    await page.goto('#/marketplace-loan/about');
    await expect(section(page, 'Model card')).toContainText('42.535');
    await unfoldAll(page);
    // Formulas are code, and stay as they are.
    await page.locator('code').evaluateAll((formulas) => formulas.forEach((formula) => formula.remove()));
    const words = (await page.locator('.about').innerText()).split(/\s+/);
    expect(words.filter((word) => /^\W*(0\.\d|\d+\.\d\d?(?!\d)|\d\d,000|42,535)/.test(word))).toEqual([]);
  });
});
