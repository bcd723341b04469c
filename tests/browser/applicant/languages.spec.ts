import { readFileSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { APPLICANTS } from '../../support/rows/applicants';
import { frameOf, test } from '../../support/browser/bank';
import { run } from '../../support/cli';
import { expect, expectAccessible, printedChance, quickIf } from '../../support/browser/fixtures';
import { complete, fillStep, resultSettled, shownChance, submit } from '../../support/browser/journey';
import {
  expectNoEnglish,
  openWholeResult,
  screenTexts,
  serveMadeUpLanguage,
  tour,
} from '../../support/browser/languages';
import { expectLegible } from '../../support/browser/legible';
import { START_CHECKS } from '../../support/start-checks';

const NARROW = { width: 320, height: 640 };
const switchTo = (page, name) => page.getByRole('button', { name, exact: true }).click();
const languageRequests = (host) => host.log.map(({ url }) => url).filter((url) => url.includes('languages/'));

test.describe('in a browser that is set to Spanish', () => {
  test.use({ locale: 'es-US', viewport: NARROW });

  async function expectSpanishScreen(page) {
    await expectNoEnglish(page);
    await expectLegible(page);
    // axe is slow, so it sees each step once: with its errors, which is the fuller screen.
    if ((await page.locator('form:not(:has([role=alert]))').count()) === 0) await expectAccessible(page);
  }

  test('the start page is in Spanish, and what stays in English says so', async ({ page }) => {
    await page.goto('');
    await expect(page.getByRole('link', { name: 'Una tarjeta de crédito' })).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'es');
    await expectSpanishScreen(page);
    for (const [address, english] of [
      ['#/home-loan', 'Continue'],
      ['#/card/about', 'Back to the check'],
    ]) {
      await page.goto(address);
      await expect(page.locator('main [lang=en]').getByText(english)).toBeVisible();
      await expect(page.getByText('Esta página solo está disponible en inglés.')).toBeVisible();
    }
    await page.goto('?lang=en');
    await expect(page.getByRole('link', { name: 'A credit card' })).toBeVisible();
  });

  for (const id of START_CHECKS) {
    test(
      `${id} is in Spanish throughout, and gives the same number`,
      quickIf(id === 'card'),
      async ({ page }) => {
        await page.goto(`#/${id}`);
        await tour(page, APPLICANTS[id], expectSpanishScreen);
        expect(await shownChance(page)).toBe(printedChance(id, APPLICANTS[id]));
      },
    );

    test(`${id} in a made-up language shows nothing from outside the catalog, and cuts nothing off`, async ({
      page,
    }) => {
      async function expectOnlyCatalog() {
        const latin = (await screenTexts(page)).filter((text) =>
          /[a-z]/i.test(text.replace(/OwnOdds|^[\d.,\s]+[kKM]$/, '')),
        );
        expect.soft(latin).toEqual([]);
        await expectLegible(page);
      }
      await serveMadeUpLanguage(page);
      await page.goto('');
      await page.locator('.checks').waitFor();
      await expectOnlyCatalog();
      await page.goto(`#/${id}`);
      await tour(page, APPLICANTS[id], expectOnlyCatalog);
    });
  }

  test('a check that cannot be fetched says so in Spanish', async ({ page, site }) => {
    site.refuses = /models\/card\//;
    await page.goto('#/card');
    await expect(page.getByRole('alert')).toContainText('No se pudo cargar este cálculo');
    await expectNoEnglish(page);
  });

  test('a lender’s check is offered in Spanish only while it has every sentence', async ({
    page,
    site,
    files,
  }) => {
    await cp('public/models/card', files.path('model'), { recursive: true });
    const check = JSON.parse(readFileSync(files.path('model/check.json'), 'utf8'));
    function publish() {
      writeFileSync(files.path('model/check.json'), JSON.stringify(check));
      site.root = files.path('site');
      return run('site', '--out', site.root, '--name', 'Elm Bank', files.path('model'));
    }
    check.title = 'Elm Visa';
    expect(publish().stderr).toContain('card is not offered in "es" until translations.es has "Elm Visa"');
    await page.goto('#/card');
    await expect(page.getByRole('button', { name: 'Continue' })).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
    await expect(page.getByRole('button', { name: 'Español' })).toHaveCount(0);

    check.translations.es['Elm Visa'] = 'Tarjeta Elm';
    publish();
    await page.reload();
    await switchTo(page, 'Ver un ejemplo');
    await openWholeResult(page);
    await expect(page.locator('.eyebrow')).toHaveText('Tarjeta Elm');
    await expect(page.getByText('Solo decidimos')).toBeVisible();
    await expectNoEnglish(page);
  });
});

test('the switch keeps the step and the answers, even those typed in Spanish', async ({ page }) => {
  const bankrupt = { ...APPLICANTS.card, last_bankruptcy: 'chapter_7' };
  const typed = { household_income: '48 mil', credit_score: 'Bueno', months_since_bankruptcy: '3 años' };
  const chance = printedChance('card', { ...bankrupt, credit_score: 'good', months_since_bankruptcy: 36 });
  await page.goto('#/card');
  await switchTo(page, 'Español');
  await expect(page.getByText('Paso 1 de')).toBeVisible();
  for (let step = 1; step <= 5; step++) {
    await fillStep(page, { ...bankrupt, ...typed });
    await switchTo(page, 'English');
    await expect(page.getByText(`Step ${step} of`)).toBeVisible();
    await switchTo(page, 'Español');
    await expect(page.getByText(`Paso ${step} de`)).toBeVisible();
    await submit(page);
  }
  expect(await shownChance(page)).toBe(chance);
  await switchTo(page, 'English');
  await expect(page.getByRole('heading', { name: 'Your chance of approval' })).toBeVisible();
  expect(await shownChance(page)).toBe(chance);
  await page.goBack();
  await expect(page.locator('[name=months_since_bankruptcy]')).toHaveValue('3 años');
  await expect(page).toHaveURL(/\?lang=en#\/card$/);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('a language that cannot be fetched leaves the page as it was', async ({ page, site }) => {
  await page.goto('#/card');
  site.refuses = /languages\/.*json/;
  await switchTo(page, 'Español');
  await expect(page.getByRole('alert')).toContainText('Español could not be loaded');
  site.refuses = undefined;
  await switchTo(page, 'Español');
  await expect(page.getByText('Paso 1 de')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('every check works offline in Spanish', async ({ page, site }) => {
    await page.goto('#/card');
    await page.getByText('Ready to work offline').waitFor();
    await complete(page, APPLICANTS.card);
    await resultSettled(page);

    await switchTo(page, 'Español');
    await expect.poll(() => new Set(languageRequests(site)).size).toBe(START_CHECKS.length + 2);
    await page.getByText('Funciona sin conexión').waitFor();
    site.stop();
    await page.getByRole('button', { name: 'Borrar todo' }).click();
    await page.goto('?lang=es#/mortgage');
    await page.reload();
    await tour(page, APPLICANTS.mortgage, expectNoEnglish);
  });

  test('an update brings the Spanish that was in use, and is announced in it', async ({
    page,
    site,
    files,
  }) => {
    await page.goto('?lang=es');
    await page.getByText('Funciona sin conexión').waitFor();
    await cp('public/models/card', files.path('model'), { recursive: true });
    const check = readFileSync(files.path('model/check.json'), 'utf8');
    writeFileSync(
      files.path('model/check.json'),
      check.replace('Una tarjeta de crédito', 'Una tarjeta nueva'),
    );
    run('site', '--out', files.path('next'), files.path('model'));
    site.root = files.path('next');
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await page.getByText('Hay una nueva versión').waitFor();
    site.stop();
    await switchTo(page, 'Actualizar ahora');
    await expect(page.getByRole('link', { name: 'Una tarjeta nueva' })).toBeVisible();
  });
});

test.describe('the embed', () => {
  const embed = (id, attributes) => `<ownodds-check id="one" check="${id}" ${attributes}></ownodds-check>`;

  for (const id of START_CHECKS) {
    test(`with lang="es" gives ${id} in Spanish, with the same number`, async ({ page, bank }) => {
      await bank(page, embed(id, 'lang="es"'));
      await tour(frameOf(page), APPLICANTS[id], expectNoEnglish);
      expect(await shownChance(frameOf(page))).toBe(printedChance(id, APPLICANTS[id]));
      await expect(page.locator('#one iframe')).toHaveAttribute('title', 'Cálculo de elegibilidad');
    });
  }

  test('takes its numbers from locale and its words from lang, which may change', async ({ page, bank }) => {
    await bank(page, embed('car-loan', 'locale="es-ES"'));
    const frame = frameOf(page);
    await fillStep(frame, { car_price: 52000 });
    await expect(frame.getByText('Read as 52.000')).toBeVisible();
    await expect(frame.getByRole('button', { name: 'Español' })).toBeVisible();
    await page.locator('#one').evaluate((element) => (element.lang = 'es-MX'));
    await expect(frame.getByText('Entendimos 52.000')).toBeVisible();
    await expect(frame.getByRole('button', { name: 'English' })).toHaveCount(0);
  });

  test('says in Spanish that it could not be loaded', async ({ page, bank }) => {
    await page.route(/\?embed=/, (route) => route.abort());
    await bank(page, embed('card', 'lang="es"'));
    await expect(page.getByRole('alert')).toContainText('No se pudo cargar');
    await expect(page.getByRole('button', { name: 'Intentar de nuevo' })).toBeVisible();
  });
});
