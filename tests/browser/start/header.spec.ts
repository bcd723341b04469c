import { expect, test } from '../../support/browser/fixtures';

test.use({ serviceWorkers: 'allow' });

for (const language of ['en', 'es']) {
  test(`on a phone the header is one low line, even once the app is saved: ${language}`, async ({ page }) => {
    await page.goto(`./?lang=${language}#/card`);
    await expect(page.locator('.offline-status [aria-live]')).not.toBeEmpty();
    for (const width of [320, 360, 390]) {
      await page.setViewportSize({ width, height: 664 });
      expect((await page.getByRole('banner').boundingBox()).height).toBeLessThanOrEqual(56);
    }
  });
}
