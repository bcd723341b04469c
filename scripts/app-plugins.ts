import { dirname, resolve } from 'node:path';
import { build, runnerImport, type Plugin, type Rolldown } from 'vite';
import type { developmentSite } from './development-site.js';

/** Vite loads this module, as a configuration cannot import the project's own source. */
async function developmentFiles(html?: string): Promise<ReturnType<typeof developmentSite>> {
  const { module } = await runnerImport<{ developmentSite: typeof developmentSite }>(
    './scripts/development-site.ts',
  );
  return module.developmentSite(html);
}

/** In a build, `ownodds site` fills the catalogue in and writes the languages' files. */
export const developmentCatalogue: Plugin = {
  name: 'development-catalogue',
  apply: 'serve',
  transformIndexHtml: async (html) => String((await developmentFiles(html))['index.html']),
  configureServer({ middlewares }) {
    middlewares.use('/languages', async ({ url }, response) => {
      response.end((await developmentFiles())[`languages${url}`]);
    });
  },
};

const WORKER = /(?<=new Worker\()new URL\('([^']+)', import\.meta\.url\)/;

/** Vite bundles a worker apart, with its own copy of TF.js. As one more entry it shares the page's. */
export const sharedWorkers: Plugin = {
  name: 'shared-workers',
  apply: 'build',
  enforce: 'pre',
  transform(code, id) {
    const worker = id.includes('node_modules') ? null : WORKER.exec(code);
    if (!worker) return undefined;
    const file = this.emitFile({ type: 'chunk', id: resolve(dirname(id), worker[1]) });
    return { code: code.replace(WORKER, `import.meta.ROLLUP_FILE_URL_${file}`), map: null };
  },
};

const START_PAGE = 'src/app/start/StartPage.tsx';

/** The script that holds a source file, and all that it imports. */
function neededBy(bundle: Rolldown.OutputBundle, source: string): string[] {
  const withImports = (name: string): string[] => [
    name,
    ...(bundle[name] as Rolldown.OutputChunk).imports.flatMap(withImports),
  ];
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
  if (!chunk) throw new Error(`${source} is not in the build`);
  return withImports(chunk.fileName);
}

async function bootScript(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2015',
      lib: { entry: 'src/app/boot/boot.ts', name: 'boot', formats: ['iife'] },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** Adds the boot script ahead of the app's, and lets the opening words paint before the styles arrive. */
export function firstPaint(): Plugin {
  let boot = '';
  return {
    name: 'first-paint',
    apply: 'build',
    async renderStart() {
      boot = this.getFileName(this.emitFile({ type: 'asset', name: 'boot.js', source: await bootScript() }));
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {} }) {
        const start = neededBy(bundle, START_PAGE).filter((name) => !html.includes(name));
        const [link, styles] = /<link rel="stylesheet" crossorigin href="(.+?)">/.exec(
          html,
        ) as RegExpExecArray;
        // At the foot of the page neither holds back the words above. Chrome would ask for them late, unless told.
        const foot = `<script src="./${boot}" data-start="${start.join(' ')}"></script>${link}`;
        const hints = `<link rel="preload" as="script" href="./${boot}"><link rel="preload" as="style" crossorigin href="${styles}">`;
        return html
          .replace(link, '')
          .replace('</body>', `${foot}$&`)
          .replace('<script type="module"', `${hints}$&`);
      },
    },
  };
}

/** Vite minifies everything but the page. */
export const leanPage: Plugin = {
  name: 'lean-page',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html) => html.replace(/<!--.*?-->/gs, '').replace(/\n\s+/g, '\n'),
  },
};

/** Notes which files the first screen and a result need, so that the service worker can save those first. */
export const offlineStages: Plugin = {
  name: 'offline-stages',
  apply: 'build',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const needed = (source: string): string[] => neededBy(bundle, source);
      const early = Object.keys(bundle).filter((name) => /\.css$|\/(boot|updates)-/.test(name));
      const screens = ['src/app/main.tsx', START_PAGE].flatMap(needed);
      const shell = ['index.html', 'icons/icon.svg', ...early, ...screens];
      const result = [
        'src/app/result/ResultPage.tsx',
        'src/app/lender/LenderPage.tsx',
        'src/core/score/model.ts',
        'src/engine/backends/cpu.ts',
      ].flatMap(needed);
      const source = JSON.stringify({ shell: [...new Set(shell)], result: [...new Set(result)] });
      this.emitFile({ type: 'asset', fileName: 'stages.json', source });
    },
  },
};
