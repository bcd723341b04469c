import { launch } from 'puppeteer-core';

/** Firefox then talks to the tests' own servers and to nothing else. */
const QUIET = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
};

/** A headless Firefox with a new profile, as a Puppeteer browser. */
export const launchFirefox = (preferences = {}) =>
  launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH || '/usr/bin/firefox-esr',
    extraPrefsFirefox: { ...QUIET, 'intl.accept_languages': 'en-US', ...preferences },
    defaultViewport: { width: 480, height: 800 },
  });

/** The few actions that the journeys need. `webkit.ts` offers the same. */
export async function firefox() {
  const browser = await launchFirefox();
  let page;
  let frame;
  async function showTab(tab) {
    page = tab;
    frame = tab.mainFrame();
    await tab.bringToFront();
  }
  async function openTab() {
    const tab = await browser.newPage();
    // The app asks before a page with unsaved answers is left.
    tab.on('dialog', (dialog) => dialog.accept());
    await showTab(tab);
    return tab;
  }
  await openTab();
  return {
    openTab,
    showTab,
    async goto(url) {
      await page.goto('about:blank');
      await page.goto(url);
      frame = page.mainFrame();
    },
    back: () => page.goBack(),
    forward: () => page.goForward(),
    async enterFrame() {
      frame = await page.waitForFrame((candidate) => candidate.url().includes('embed='));
    },
    async leaveFrame() {
      frame = page.mainFrame();
    },
    evaluate: (expression) => frame.evaluate(expression),
    click: (selector) => frame.click(selector),
    type: (text) => page.keyboard.type(text),
    pressEscape: () => page.keyboard.press('Escape'),
    upload: async (selector, path) => (await frame.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}
