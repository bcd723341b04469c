import { expect, test as base } from './fixtures';
import { staticHost } from './host';

const LISTENER = `window.heard = []; window.events = [];
  addEventListener('message', (event) => heard.push(event.data));
  for (const type of ['ownodds-ready', 'ownodds-start', 'ownodds-result', 'ownodds-apply']) addEventListener(type, (event) => events.push([type, event.target.id, event.detail]));`;

export const test = base.extend({
  /** Opens a bank's page on another origin, with `body` in it. */
  bank: async ({ built }, use) => {
    const hosts = [];
    await use(async (page, body, headers = {}) => {
      const app = await staticHost({ root: built, base: '/odds/', headers });
      const html = `<!doctype html><html lang="en"><title>Bank</title><script>${LISTENER}</script><script src="${app.url}embed.js" defer></script>${body}`;
      const host = await staticHost({
        name: '127.0.0.1',
        pages: { '/index.html': html, '/other.html': '<p>Other</p>' },
        headers,
      });
      hosts.push(app, host);
      await page.goto(host.url);
      return app;
    });
    hosts.forEach((host) => host.stop());
  },
});

export const frameOf = (page, id = 'one') => page.frameLocator(`#${id} iframe`);

export const card = (attributes = '', content = '') =>
  `<ownodds-check id="one" check="credit-card" ${attributes}>${content}</ownodds-check>`;

export const heights = (page) => page.evaluate(() => window.heard.flatMap((message) => message.height ?? []));

export const eventNames = (page) =>
  page.evaluate(() => window.events.map(([type]) => type.replace('ownodds-', '')));

/** Waits until the host has given the frame the height that it asked for. */
export const frameFitted = (frame) =>
  expect
    .poll(() =>
      frame
        .locator('#root')
        .evaluate((root) => Math.floor((innerHeight - root.getBoundingClientRect().height) / 120)),
    )
    .toBe(0);
