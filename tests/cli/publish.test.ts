import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { APPLICANTS } from '../support/rows/applicants';
import { ownodds, readJson, run, scoreByCli, scratch } from '../support/cli';
import { PNG_LOGO, SCRIPTED_LOGO, trainOwnModel } from '../support/own-model';

const files = scratch();
afterAll(files.remove);

let summary;
beforeAll(() => {
  summary = trainOwnModel(files, 'summary');
});

function site(name, ...args) {
  run('site', '--out', files.path(name), ...args);
  return files.path(name);
}

function withPublish(model, publish, name) {
  cpSync(model, files.path(name), { recursive: true });
  const check = files.path(name, 'check.json');
  writeFileSync(check, JSON.stringify({ ...readJson(check), publish }));
  return files.path(name);
}

const read = (...path) => readFileSync(join(...path), 'utf8');

/** The text of every file that depends on the models. The app's own are the same in every site. */
const ownText = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile() && !/^(assets|licenses)/.test(name))
    .map((name) => read(folder, name))
    .join('\n');

describe('publish', () => {
  /** Whatever would give away the audit, the losses or the file. */
  function secrets({ fairness, explorer, bad, calibration, inputs }) {
    const groups = [...fairness, ...explorer].flatMap((split) => split.groups);
    const rates = groups.flatMap((group) => [group.approvalRate, group.observed, group.goodRate]);
    const figures = [...rates.map((rate) => rate?.value), ...calibration.map(({ observed }) => observed)];
    return [
      ...['Asian', 'Black', 'Gender', 'fairness', 'approvalRate', 'approvedBad', `"bad": ${bad}`],
      ...inputs.flatMap(({ name, sha256 }) => [name, sha256]),
      ...figures.map(String).filter((figure) => /^0\.\d{5}/.test(figure)),
    ];
  }

  test('a summary site holds no group rate, count of bad loans or audit, and a full one holds them all', () => {
    const all = secrets(readJson(join(summary, 'report.json')));
    const found = (text) => all.filter((secret) => text.includes(secret));
    expect(all.length).toBeGreaterThan(20);
    expect(found(ownText(site('summary', summary)))).toEqual([]);
    expect(found(ownText(site('full', withPublish(summary, 'full', 'as-full'))))).toEqual(all);
    expect(found(ownText(site('absent', withPublish(summary, undefined, 'as-absent'))))).toEqual(all);
  });

  test('the summary is a short card, and replaces a full report that was published before', () => {
    site('again', withPublish(summary, 'full', 'first'));
    expect(readJson(join(site('again', summary), 'models/vans/report.json'))).toEqual({
      formatVersion: 3,
      publish: 'summary',
      id: 'vans',
      title: expect.any(String),
      kind: 'repayment',
      about: { publisher: expect.any(String), period: expect.any(String) },
      rows: 1500,
      metrics: { auc: expect.any(Number) },
    });
  });

  test('check.json loses its tests by group and its sources, and scores as before', () => {
    const model = withPublish('public/models/marketplace-loan', 'summary', 'marketplace');
    const { evidence, policy } = readJson(join(model, 'check.json'));
    const published = join(site('tested', model), 'models/marketplace-loan');
    for (const text of [policy.curve.source, ...evidence.tests.map(({ finding }) => finding)]) {
      expect(read(model, 'check.json')).toContain(JSON.stringify(text));
      expect(read(published, 'check.json')).not.toContain(JSON.stringify(text));
    }
    const applicants = [APPLICANTS['marketplace-loan']];
    expect(scoreByCli(published, applicants)).toEqual(scoreByCli(model, applicants));
    expect(ownodds('site', '--out', files.path('no'), published).stderr).toMatch(/only the summary/);
  });
});

test('a summary keeps back why the cut-off was chosen', () => {
  const model = withPublish(summary, 'summary', 'chosen');
  const check = readJson(join(model, 'check.json'));
  const policy = { ...check.policy, maxRisk: 0.1, riskSource: 'It leaves a bad rate of 4.2%.' };
  writeFileSync(join(model, 'check.json'), JSON.stringify({ ...check, policy }));
  expect(ownText(site('chosen-site', model))).not.toContain('4.2%');
});

describe('document', () => {
  test('writes one file with the audit, and says nothing is missing', () => {
    const { stderr } = run('document', summary, '--out', files.path('new/model.html'));
    expect(stderr).toBe('');
    expect(read(files.path('new/model.html'))).toMatch(/<th scope="row">Asian<.*Reasons and their codes/s);
  });

  test.each([1, 2])('says what a version %i folder lacks and why, and gives the rest', (version) => {
    const { stderr } = run('document', `tests/formats/v${version}/model`, '--out', files.path('old.html'));
    const html = read(files.path('old.html'));
    for (const text of [stderr, html])
      expect(text).toMatch(new RegExp(`weight of evidence.* missing.*version ${version} of`));
    expect(html).toContain('base points');
    expect(html).not.toMatch(/NaN|undefined|Infinity/);
  });

  test('overwrites no file of the model', () => {
    const { stderr } = ownodds('document', summary, '--out', join(summary, 'report.json'));
    expect(stderr).toMatch(/would overwrite the input/);
  });
});

describe('a lender’s own page', () => {
  test('has its name and icon in place of ours, as text, and no studio or demo', () => {
    const name = 'A&B "$&" </script><b>';
    const { stderr } = run('site', '--out', files.path('own'), '--name', name, '--accent', 'ff0');
    const page = read(files.path('own'), 'index.html');
    expect(stderr).toMatch(/learned from other lenders/);
    expect(page).toContain('<title>A&amp;B &quot;$&amp;&quot; &lt;/script&gt;&lt;b&gt;</title>');
    expect(page).not.toMatch(/OwnOdds|<b>/);
    expect(JSON.parse(/id="brand"[^>]*>([^<]*)/.exec(page)[1])).toEqual({ lenderName: name });
    expect(readJson(files.path('own/manifest.webmanifest'))).toMatchObject({ name, theme_color: '#ffff00' });
    expect(readdirSync(files.path('own/icons'))).toEqual(['icon-192.png', 'icon-512.png', 'icon.svg']);
    for (const icon of readdirSync('public/icons'))
      expect(read(files.path('own/icons'), icon)).not.toBe(read('public/icons', icon));
    expect(readdirSync(files.path('own')).filter((one) => /studio|demo/.test(one))).toEqual([]);
  });

  test('takes a logo for what it holds, and publishes no SVG as it came', () => {
    const png = site('png', summary, '--name', 'Elm', '--logo', files.write('logo.svg', PNG_LOGO));
    expect(readFileSync(join(png, 'logo.png'))).toEqual(PNG_LOGO);
    const svg = site('svg', summary, '--name', 'Elm', '--logo', files.write('logo.png', SCRIPTED_LOGO));
    for (const name of ['logo.svg', 'icons/icon.svg']) expect(read(svg, name)).not.toMatch(/<script|onload/);
  });

  test.each([
    ['--name', () => '  ', /it is empty/],
    ['--name', () => 'x'.repeat(81), /room for 80/],
    ['--accent', () => 'red;}body{display:none', /is not a color/],
    ['--accent', () => 'transparent', /see-through/],
    ['--apply-url', () => 'javascript:alert(1)', /not a secure web address/],
    ['--apply-url', () => 'http://elm.example/', /not a secure web address/],
    ['--apply-url', () => 'https://me:secret@elm.example/', /password/],
    ['--logo', () => files.path('none.png'), /there is no file/],
    ['--logo', () => files.write('page.svg', '<html><svg width="1" height="1">'), /not a PNG, JPEG/],
    ['--logo', () => files.write('flat.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'), /no viewBox/],
    ['--logo', () => files.write('big.png', Buffer.concat([PNG_LOGO, Buffer.alloc(5e5)])), /over 500 kB/],
  ])('refuses a bad %s by name, and writes nothing', (flag, value, cause) => {
    const { status, stderr } = ownodds('site', '--out', files.path('bad'), summary, flag, value());
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`^error: ${flag}: `));
    expect(stderr).toMatch(cause);
    expect(existsSync(files.path('bad'))).toBe(false);
  });
});

test('a site takes its name and link from the recipe, unless a flag or another model says otherwise', () => {
  function modelWith(id, site) {
    cpSync('tests/formats/v4/model', files.path(id), { recursive: true });
    files.write(`${id}/check.json`, JSON.stringify({ ...readJson(files.path(id, 'check.json')), id, site }));
    return files.path(id);
  }
  const [elm, oak] = ['Elm', 'Oak'].map((name) =>
    modelWith(name.toLowerCase(), { name: `${name} Bank`, applyUrl: 'https://bank.example/apply' }),
  );
  const site = (...args) => ownodds('site', '--out', files.path('from-recipe'), ...args);
  const page = () => readFileSync(files.path('from-recipe', 'index.html'), 'utf8');
  site(elm);
  expect(page()).toMatch(/Elm Bank.*bank\.example\/apply/s);
  expect(site(elm, oak).stderr).toContain(
    'the models differ in site.name. Give one for the whole site with --name',
  );
  site(elm, oak, '--name', 'Ash Bank');
  expect(page()).toMatch(/Ash Bank.*bank\.example\/apply/s);
  expect(site(modelWith('odd', { applyUrl: 'javascript:go()' })).stderr).toContain('site.applyUrl');
  const recipe = files.write(
    'odd.json',
    JSON.stringify({ ...readJson('tests/formats/v4/recipe.json'), site: { logo: 'elm.png' } }),
  );
  expect(ownodds('train', recipe, 'loans.csv', '--out', files.path('never')).stderr).toContain(
    'site.logo: must be a data: address',
  );
});
