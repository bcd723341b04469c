import runLighthouse from 'lighthouse';
import { CHECKS } from '../support/rows/applicants';
import { run } from '../support/cli';
import { staticHost } from '../support/browser/host';
import { BUDGETS, pageWeight } from '../support/browser/weight';
import { personalLoanFile } from './large-files';
import { record } from './measure';
import { watchTasks, withBrowser } from './with-browser';

const DEBUGGING_PORT = 9333;

export const bytes = (files) =>
  withBrowser(async (_, newPage) => {
    run('site', '--out', files.path('site'));
    const weights = [];
    for (const id of CHECKS) {
      const host = await staticHost({ root: files.path('site') });
      weights.push(await pageWeight(await newPage(), host, id));
      host.stop();
    }
    for (const [name, what] of [
      ['firstQuestion', 'to the first question'],
      ['fullResult', 'to the number, reasons, effects and plans'],
    ]) {
      const most = Math.max(...weights.map((weight) => weight[name]));
      record(
        `gzipped bytes ${what}, heaviest check`,
        `${(most / 1000).toFixed(1)} kB`,
        most <= BUDGETS[name],
      );
    }
  });

export const lighthouse = () =>
  withBrowser(
    async (url) => {
      for (const hash of ['', '#/marketplace-loan']) {
        const { lhr } = await runLighthouse(url + hash, {
          port: DEBUGGING_PORT,
          onlyCategories: ['performance', 'accessibility', 'best-practices'],
        });
        const [speed, access, practices] = ['performance', 'accessibility', 'best-practices'].map((name) =>
          Math.round(100 * lhr.categories[name].score),
        );
        const shift = lhr.audits['cumulative-layout-shift'].numericValue;
        record(
          `Lighthouse, mobile, ${hash || 'start page'}`,
          `performance ${speed}, accessibility ${access}, best practices ${practices}, layout shift ${shift}`,
          speed >= 95 && access === 100 && practices === 100 && shift === 0,
        );
      }
    },
    [`--remote-debugging-port=${DEBUGGING_PORT}`],
  );

export const batch = (files) =>
  withBrowser(async (url, newPage) => {
    const csv = await personalLoanFile(files.path('batch.csv'), 100_000);
    const page = await newPage();
    await page.goto(`${url}#/personal-loan/batch`, { waitUntil: 'networkidle' });
    const longestTask = await watchTasks(page);
    const start = performance.now();
    await page.setInputFiles('#file', csv);
    await page.getByText('Scored 100,000 of').waitFor({ timeout: 120_000 });
    const seconds = (performance.now() - start) / 1000;
    await page.waitForTimeout(500);
    const longest = await longestTask();
    record(
      '100,000 generated rows in the browser',
      `${seconds.toFixed(1)} s, longest main-thread task ${longest || 'under 50'} ms`,
      longest <= 100,
    );
  });
