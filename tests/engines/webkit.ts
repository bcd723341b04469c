import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { vi } from 'vitest';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const ESCAPE = '\uE00C';

function miniBrowser() {
  const paths = readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error('WebKit is not installed. See .ci/run for the packages');
  return found;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK on a virtual screen, spoken to by WebDriver. It offers the same actions as `firefox.ts`. */
export async function webkit() {
  const binary = miniBrowser();
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1280x1300x24'];
  const driver = spawn('xvfb-run', [...screen, 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, LANG: 'en_US.UTF-8' },
    stdio: 'ignore',
    // A group of its own, so that the screen, the driver and the browser end together.
    detached: true,
  });
  const stop = () => process.kill(-driver.pid);

  async function request(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function openSession() {
    await vi.waitFor(() => request('/status', undefined, 'GET'), { timeout: 60_000, interval: 200 });
    // Without the page cache, Back and Forward load a page again, as on a phone that is short of memory.
    const args = ['--automation', '--enable-page-cache=false'];
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args } };
    return (await request('/session', { capabilities: { alwaysMatch } })).sessionId;
  }

  const session = await openSession().catch((error) => {
    stop();
    throw error;
  });
  const send = (path, body = {}) => request(`/session/${session}${path}`, body);
  const evaluate = (expression) => send('/execute/sync', { script: `return (${expression})`, args: [] });
  const find = async (value) => (await send('/element', { using: 'css selector', value }))[ELEMENT];
  function type(text) {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }
  await send('/window/rect', { x: 0, y: 0, width: 480, height: 1200 });
  const showTab = (handle) => send('/window', { handle });

  return {
    async openTab() {
      const { handle } = await send('/window/new', { type: 'tab' });
      await showTab(handle);
      return handle;
    },
    showTab,
    async goto(url) {
      await send('/url', { url: 'about:blank' });
      await send('/url', { url });
    },
    back: () => send('/back'),
    forward: () => send('/forward'),
    async enterFrame() {
      const id = await evaluate("document.querySelector('ownodds-check').shadowRoot.querySelector('iframe')");
      await send('/frame', { id });
    },
    leaveFrame: () => send('/frame', { id: null }),
    evaluate,
    click: async (selector) => send(`/element/${await find(selector)}/click`),
    type,
    pressEscape: () => type(ESCAPE),
    upload: async (selector, text) => send(`/element/${await find(selector)}/value`, { text }),
    close: () => request(`/session/${session}`, undefined, 'DELETE').finally(stop),
  };
}
