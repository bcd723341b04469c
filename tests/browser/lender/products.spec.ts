import { resolve } from 'node:path';
import { run, scratch } from '../../support/cli';
import { expect, expectAccessible, quickIf, test } from '../../support/browser/fixtures';
import { staticHost } from '../../support/browser/host';
import { answerAll, fillStep, resultSettled, submit, unfoldAll } from '../../support/browser/journey';
import { expectLegible } from '../../support/browser/legible';
import { expectOnlyStaticFiles } from '../../support/browser/requests';
import { APPLICANTS, BUYER } from '../../support/rows/applicants';
import {
  car,
  ELM,
  ELM_CASES,
  oneProduct,
  personal,
  THREE_HOME_LOANS,
  TWO_TIERS,
} from '../../support/rows/rate-sheet';

test.use({ viewport: { width: 390, height: 664 } });

const NAME = 'Elm Credit Union';
const NAMES = {
  'new-auto': 'New auto loan',
  personal: 'Personal loan',
  rewards: 'Rewards card',
  secured: 'Secured card',
};
const FITS = {
  meets: 'You appear to meet our guidelines',
  does_not_meet: 'You may not meet our guidelines yet',
  depends: 'It depends on what you were not sure of',
};
const HOME_STATEMENT =
  'Your actual rate, payment, and costs could be higher. Get an official Loan Estimate before choosing a loan.';

let files;
const hosts = new Map();
test.beforeAll(() => (files = scratch()));
test.afterAll(() => {
  for (const host of hosts.values()) host.stop();
  hosts.clear();
  files.remove();
});

/** A site in the lender's name, built once. `products` is a file's path or content, or nothing. */
async function siteWith(products) {
  const key = JSON.stringify(products);
  if (hosts.has(key)) return hosts.get(key);
  const root = files.path(`site-${hosts.size}`);
  const path = typeof products === 'object' ? files.write('products.json', key) : products;
  run(
    'site',
    '--out',
    root,
    '--name',
    NAME,
    ...(path ? ['--products', path] : ['--apply-url', 'https://elm.example/']),
  );
  hosts.set(key, await staticHost({ root, base: '/odds/' }));
  return hosts.get(key);
}

/** It leaves the page where it is, so that a test can still look at the first screen. */
const unfoldChance = (page) => page.getByRole('button', { name: 'Why this chance?' }).dispatchEvent('click');

async function resultOn(page, products, check, answers) {
  const site = await siteWith(products);
  await page.goto(`${site.url}#/${check}`);
  await answerAll(page, answers);
  if (products) await unfoldChance(page);
  await resultSettled(page);
  return site;
}

const offer = (page, name) => page.locator('.offer', { has: page.getByRole('heading', { name }) });

async function wholeText(page) {
  await unfoldAll(page);
  return page.locator('body').innerText();
}

const IN_ITS_NAME =
  /would (likely )?say no|we say no|(Elm Credit Union|\bwe) (would|will|approves?|declines?)\b/i;
const ELSEWHERE =
  /shop|dealer to|(a|your own) bank or|a credit union|three (offers|Loan Est)|many lenders (will|prequalify)|a lender that/i;

for (const [name, check, answers, expected] of ELM_CASES) {
  test(`a rate sheet: ${name}`, quickIf(name === 'too little down at 580'), async ({ page }) => {
    await resultOn(page, ELM, check, answers);
    await expect(page.locator('.offer')).toHaveCount(Object.keys(expected).length);
    for (const [id, { fit, apr, payment, says = [] }] of Object.entries(expected)) {
      const item = offer(page, NAMES[id]);
      await expect(item).toContainText(FITS[fit]);
      if (apr) await expect(item).toContainText(`${apr}% APR`);
      if (payment)
        await expect(item).toContainText(
          `$${payment} a month for ${answers.car_term_months ?? answers.term_months} months`,
        );
      if (fit === 'does_not_meet') await expect(item).not.toContainText('APR');
      for (const words of says) await expect(page.locator('.offers')).toContainText(words);
      const apply = page.getByRole('link', { name: new RegExp(`^Apply\\s*: ${NAMES[id]}`) });
      await expect(apply).toBeInViewport({ ratio: 1 });
      await expect(apply).toHaveAttribute('href', new RegExp(`/apply/${id.replace('new-', '')}$`));
    }
    const text = await wholeText(page);
    expect(text).toContain('Rates effective December 1, 2026.');
    expect(text).toContain('Federally insured by NCUA.');
    expect(text).toContain('We must send you a notice');
    expect(text).not.toMatch(IN_ITS_NAME);
    expect(text).not.toMatch(ELSEWHERE);
    await expectAccessible(page);
  });
}

test('the change that closes a gap keeps its word, and can be put back', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push([request.method(), request.url()]));
  const site = await resultOn(page, ELM, 'car-loan', car(30_000, 3000, 60, 580));
  const closing = page.locator('.offers .best-step');
  await expect(closing).toContainText('Then: 16.49% APR, $626.77 a month for 60 months');
  await closing.getByRole('button').click();
  await expect(page.locator('.offer')).toContainText(
    '16.49% APR, $626.77 a month for 60 months, on a loan of $25,500 with $4,500 down.',
  );
  await page.getByRole('button', { name: 'Put my answers back' }).click();
  await expect(page.locator('.offer')).toContainText(FITS.does_not_meet);
  expectOnlyStaticFiles(requests, site);
});

test('the terms and what-if give the lender’s price, with the APR and terms beside each payment', async ({
  page,
}) => {
  await resultOn(page, ELM, 'car-loan', car(30_000, 3000, 60, 700));
  await page.locator('.what-if').getByRole('textbox', { name: 'Credit score' }).fill('745');
  await expect(page.locator('.what-if')).toContainText(
    '5.49% APR, $515.61 a month for 60 months, on a loan of $27,000 with $3,000 down.',
  );
  await page.locator('.what-if').getByRole('textbox', { name: 'Credit score' }).fill('590');
  await expect(page.locator('.what-if')).toContainText('we lend up to 85%');
  await expect(page.locator('.what-if')).not.toContainText('APR');

  await expect(page.locator('.terms')).toContainText('on a loan of $27,000 with $3,000 down');
  await expect(page.locator('.terms tbody').nth(3).locator('th, td')).toHaveText([
    '72 months',
    '6.49%',
    '$453.74',
    '$5,669',
  ]);
  await page.locator('.terms').getByRole('button', { name: '72 months' }).click();
  await expect(page.locator('.offer')).toContainText('6.49% APR, $453.74 a month for 72 months');
});

test('a doubt leads to its question, and someone whom no product is for is told so', async ({ page }) => {
  await resultOn(page, ELM, 'marketplace-loan', personal(36, null));
  await expect(page.locator('.offer')).toContainText('10.4% to 17.9% APR');
  await page.locator('.offers').getByRole('link', { name: 'What is your credit score?' }).click();
  await expect(page.locator('[name=credit_score_not_sure]')).toBeChecked();

  await resultOn(page, ELM, 'car-loan', car(30_000, 3000, 60, 700, { new_car: 'no' }));
  await expect(page.locator('.offers')).toContainText('This page has no rates for what you asked for');
  expect(await wholeText(page)).not.toMatch(/APR|\$[\d,.]+ a month for/);
});

const WEAK = { credit_score: 520, interest_rate: null, card_apr: null, behind_on_bills: 'yes' };

for (const check of ['card', 'car-loan', 'marketplace-loan', 'mortgage', 'refinance']) {
  test(`a name on ${check} gives no outside price, no decision and no other lender`, async ({ page }) => {
    for (const more of [WEAK, { credit_score: 800, interest_rate: null }]) {
      await page.goto('about:blank');
      await resultOn(page, undefined, check, { ...APPLICANTS[check], ...more });
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your chance across US lenders');
      await page.locator('.what-if').getByRole('textbox', { name: 'Credit score' }).fill('650');
      await expect(page.locator('.what-if')).toContainText(/: \d[\d.]*%/);
      const text = await wholeText(page);
      expect(text).not.toMatch(/APR|rate of \d|Monthly payment|in interest|Yearly fee/);
      expect(text).not.toMatch(IN_ITS_NAME);
      expect(text).not.toMatch(ELSEWHERE);
      expect(text).toContain('We must send you a notice');
    }
    await page.getByRole('link', { name: 'About this model' }).click();
    await expect(page.getByRole('heading', { name: 'Rules', exact: true })).toBeVisible();
    expect(await wholeText(page)).not.toMatch(/(Average|Median) APR|rate of a 30-year/);
  });
}

test('three home loans have their links on the first screen, and the disclosures print', async ({ page }) => {
  await resultOn(page, THREE_HOME_LOANS, 'mortgage', { ...BUYER, down_payment: 20_000 });
  await expect(page.getByRole('link', { name: /^Apply/ })).toHaveCount(3);
  for (const link of await page.getByRole('link', { name: /^Apply/ }).all())
    await expect(link).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.offer h2')).toHaveText(['Loan conventional', 'Loan fha', 'Loan va']);
  await expect(offer(page, 'Loan va')).toContainText(/Only if you served.*Tax and home insurance are extra/);

  for (const media of ['screen', 'print']) {
    await page.emulateMedia({ media });
    const statement = page.locator('main p').first();
    await expect(statement).toHaveText(HOME_STATEMENT);
    await expect(statement).toHaveCSS('font-size', '16px');
    for (const words of [
      'Subject to credit approval.',
      'Equal Housing Lender.',
      'Rates effective',
      /a month for 30 years/,
    ])
      await expect(page.locator('.offers').getByText(words).first()).toBeVisible();
  }
});

test('with no chance, the page gives guidelines, prices and rights', async ({ page }) => {
  const site = await siteWith(oneProduct('marketplace-loan', TWO_TIERS, {}, { showChance: false }));
  await page.goto(site.url);
  await page.getByRole('link', { name: 'Check my rate' }).click();
  for (const onward of ['Continue', 'Continue', 'See my rates']) {
    await fillStep(page, personal(36, 700));
    await expect(page.locator('form [type=submit]')).toHaveText(onward);
    await submit(page);
  }
  await expect(page.locator('.offer')).toContainText('8% APR, $250.69 a month');
  const text = await wholeText(page);
  expect(text).not.toMatch(/chance|in 100|model/i);
  expect(text).toContain('We must send you a notice');
  await expectAccessible(page);
});

test('a lender’s words stay text, and show in Spanish where it gave them so', async ({ page }) => {
  const name = '<img src=x onerror="document.title=1"> *Loan* {to}';
  const disclosure = '</script><b>Terms</b> & more';
  const es = { [name]: '<i>Préstamo</i>', 'https://elm.example/apply': 'https://elm.example/es' };
  const products = oneProduct(
    'marketplace-loan',
    TWO_TIERS,
    { name, limits: { membership: '<u>Join</u>' } },
    { disclosure, translations: { es } },
  );
  await resultOn(page, products, 'marketplace-loan', personal(36, 700));
  await expect(page.locator('.offer h2')).toHaveText(name);
  await expect(page.locator('.terms')).toContainText(name);
  await expect(page.locator('.offers')).toContainText('For members: <u>Join</u>');
  await expect(page.locator('.disclosures')).toContainText(disclosure);
  await expect(page.locator('.offers, .terms').locator('img, b, u, i')).toHaveCount(0);

  await page.getByRole('button', { name: 'Español' }).click();
  await expect(page.locator('.offer h2')).toHaveText('<i>Préstamo</i>');
  await expect(page.locator('.offer')).toContainText('Al parecer, cumple nuestros requisitos.');
  await expect(page.locator('.offers').getByRole('link')).toHaveAttribute('href', 'https://elm.example/es');
  await expect(page.locator('.disclosures [lang=en]')).toHaveText(['<u>Join</u>', disclosure]);
});

test('the page is legible at 320 px and in the dark', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 664 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await resultOn(page, ELM, 'car-loan', car(30_000, 3000, 84, 620));
  await expectLegible(page);
  await expectAccessible(page);
});

test('a lender’s own model gives the chance in its name, under its products', async ({ page }) => {
  const site = await siteWith(oneProduct(resolve('tests/formats/v4/model'), TWO_TIERS));
  await page.goto(site.url);
  await page.getByRole('link', { name: /^Try an example/ }).click();
  await unfoldChance(page);
  await resultSettled(page);
  await expect(page.locator('.offer')).toContainText('8% to 12% APR');
  const text = await wholeText(page);
  expect(text).toContain(`${NAME} decides only after you apply`);
  expect(text).not.toContain('across US lenders');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the products are priced with no connection', async ({ page, context }) => {
    await page.goto(`${(await siteWith(ELM)).url}#/marketplace-loan`);
    await expect(page.getByText(/works? offline/)).toBeVisible();
    await context.setOffline(true);
    await page.reload();
    await answerAll(page, personal(36, 665));
    await expect(page.locator('.offer')).toContainText('$271.10 a month');
  });
});

test('no answer, product or result reaches a host page', async ({ page, context }) => {
  const site = await siteWith(ELM);
  const listener = `window.heard = []; addEventListener('message', ({ data }) => heard.push(data));
    for (const name of ['start', 'result', 'apply'])
      addEventListener('ownodds-' + name, (event) => heard.push({ event: name, detail: event.detail }));`;
  const html = `<!doctype html><title>Bank</title><script>${listener}</script>
    <script src="${site.url}embed.js" defer></script><ownodds-check check="card"></ownodds-check>`;
  const bank = await staticHost({ name: '127.0.0.1', pages: { '/index.html': html } });
  hosts.set('bank', bank);
  await context.route('https://elm.example/**', (route) => route.fulfill({ body: 'Apply' }));
  await page.goto(bank.url);
  const frame = page.frameLocator('iframe');
  await answerAll(frame, { ...APPLICANTS.card, credit_score: 650 });
  const [opened] = await Promise.all([
    context.waitForEvent('page'),
    frame.getByRole('link', { name: /^Apply\s*: Secured card/ }).click(),
  ]);
  await expect(opened).toHaveURL('https://elm.example/apply/secured');

  const heard = await page.evaluate(() => window.heard);
  expect(heard.filter(({ event }) => event)).toEqual(
    ['start', 'result', 'apply'].map((event) => ({ event })),
  );
  expect(heard.filter(({ height }) => height % 120 > 0)).toEqual([]);
  const said = heard.filter(({ event, height }) => !event && !height);
  expect(
    said.filter(
      (message) => !/^\{"ownodds":"(ready|start|result|apply|reveal)"\}$/.test(JSON.stringify(message)),
    ),
  ).toEqual([]);
  expect(bank.log.map(({ url }) => url).filter((url) => url !== '/favicon.ico')).toEqual(['/']);
});
