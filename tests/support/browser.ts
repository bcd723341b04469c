import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];

/** A software GPU, for the tests that need WebGL. It makes everything else slow. */
export const WEBGL_ARGS = [
  ...args.slice(1),
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--ignore-gpu-blocklist',
  '--enable-unsafe-swiftshader',
];

/** The browser that an npm package ships, with its libraries. Its own flags are not used: they turn web security off. */
async function packagedBrowser() {
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const bin = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin');
  const libraries = await inflate(join(bin, 'al2023.tar.br'));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, 'lib'),
    FONTCONFIG_PATH: join(dirname(libraries), 'fonts'),
  };
  return { executablePath, args, env };
}

/** Launch options for CHROME_PATH, a browser on PATH, the packaged one (Linux) or an installed Chrome. */
export async function launchOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROME_PATH || onPath.find((path) => existsSync(path));
  if (executablePath) return { executablePath, args };
  return process.platform === 'linux' ? packagedBrowser() : { channel: 'chrome', args };
}
