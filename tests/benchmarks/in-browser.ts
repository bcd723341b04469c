import runLighthouse from 'lighthouse';
import { APPLICANTS, CHECKS } from '../support/rows/applicants';
import { run } from '../support/cli';
import { staticHost } from '../support/browser/host';
import { complete } from '../support/browser/journey';
import { BUDGETS, pageWeight } from '../support/browser/weight';
import { personalLoanFile } from './large-files';
import { percentile, record } from './measure';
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

// Page scripts are text, as tsx would add helpers of its own to functions.
const TIME_REPAINTS = `window.delays = [];
  let pressed;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const since = pressed;
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - since)));
  }).observe(document.querySelector('.compare .changed strong'), { subtree: true, characterData: true, childList: true });`;

const BARE_PAGE = `<p class="compare"><span class="changed"><strong>50</strong></span></p>
  <input type="range" oninput="document.querySelector('strong').textContent = this.value">`;

/** Presses the focused slider's keys, and gives the time from each press to its repaint. */
async function repaintDelays(page) {
  await page.waitForTimeout(1000);
  await page.evaluate(TIME_REPAINTS);
  // Gaps of every length up to 400 ms, so that presses also land while the curve is being redrawn.
  for (let press = 0; press < 200; press++) {
    await page.keyboard.press(press % 20 < 10 ? 'ArrowRight' : 'ArrowLeft');
    await page.waitForTimeout(40 + ((press * 97) % 360));
  }
  return page.evaluate('delays');
}

async function bareDelays(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.setContent(BARE_PAGE);
  await page.getByRole('slider').focus();
  const delays = await repaintDelays(page);
  await page.close();
  return delays;
}

export const whatIf = () =>
  withBrowser(async (url, newPage) => {
    const floor = await bareDelays(await newPage());
    const bare = percentile(floor, 0.95);
    const page = await newPage();
    const session = await page.context().newCDPSession(page);
    await page.goto(`${url}#/marketplace-loan`);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await complete(page, APPLICANTS['marketplace-loan']);
    await page.locator('.plans li').first().waitFor();
    const planMs = await page.evaluate("performance.getEntriesByName('plans')[0].duration");
    record('a plan, first time, CPU slowed 4 times', `${planMs.toFixed(0)} ms`, planMs <= 200);

    await page.getByText('Show a chart').click();
    await page.locator('.what-if polyline').waitFor();
    await page.getByRole('slider', { name: 'Loan amount' }).focus();
    const delays = await repaintDelays(page);
    const slow = percentile(delays, 0.95);
    record(
      'what-if to repaint, CPU slowed 4 times',
      `95th percentile ${slow.toFixed(0)} ms, median ${percentile(delays, 0.5).toFixed(0)} ms, of ${delays.length}; a bare page ${bare.toFixed(0)} and ${percentile(floor, 0.5).toFixed(0)} ms, so ${(slow / bare).toFixed(2)} times`,
      slow <= 1.4 * bare,
    );

    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    const tensors = () => page.evaluate('_tfengine.memory().numTensors');
    const before = await tensors();
    for (let press = 0; press < 1000; press++)
      await page.keyboard.press(press % 20 < 10 ? 'ArrowRight' : 'ArrowLeft');
    await page.waitForTimeout(1000);
    record(
      'TF.js tensors over 1,000 results',
      `${before} before, ${await tensors()} after`,
      (await tensors()) <= before,
    );
  });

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
