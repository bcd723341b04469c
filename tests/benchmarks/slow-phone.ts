/** The result and its what-if, with the CPU slowed as on a cheap phone. */
import { APPLICANTS } from '../support/rows/applicants';
import { complete, fillStep, resultSettled, submit } from '../support/browser/journey';
import { START_CHECKS } from '../support/start-checks';
import { percentile, record } from './measure';
import { watchTasks, withBrowser } from './with-browser';

const SLOWED = 4;
const RUNS = 5;
const PRESSES = 200;

async function slowDown(page, rate = SLOWED) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
}

// Page scripts are text, as tsx would add helpers of its own to functions.
// The posted task is the first after the frame. A timer would queue behind the page's later work.
const AFTER_PAINT = `const afterPaint = (then) =>
  requestAnimationFrame(() => scheduler.postTask(then, { priority: 'user-blocking' }));`;

const TIME_RESULT = `{ ${AFTER_PAINT}
  const times = {};
  window.timed = Promise.withResolvers();
  let clicked;
  addEventListener('click', (event) => (clicked = event.timeStamp), true);
  const note = (name) => afterPaint(() => {
    times[name] ??= performance.now() - clicked;
    if (name === 'whole') timed.resolve(times);
  });
  new MutationObserver(() => {
    if (document.querySelector('.estimate strong')) note('number');
    if (document.querySelector('.what-if') && !document.querySelector('[aria-busy=true]')) note('whole');
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
}`;

/** A first visit, typed at full speed. Only the last click and what follows are slowed and timed. */
async function timeResult(page, url, id) {
  await page.goto(`${url}#/${id}`);
  for (;;) {
    await fillStep(page, APPLICANTS[id]);
    if ((await page.locator('form [type=submit]').textContent()) === 'See my chance') break;
    await submit(page);
  }
  // A person takes a moment to reach the button.
  await page.waitForTimeout(500);
  const button = page.locator('form [type=submit]');
  await button.hover();
  const longestTask = await watchTasks(page);
  await page.evaluate(TIME_RESULT);
  await slowDown(page);
  // Playwright's own waiting and searching would run in the page, and be timed with it.
  await page.mouse.down();
  await page.mouse.up();
  const times = await page.evaluate('timed.promise');
  // A long task is reported a moment after it ends.
  await page.waitForTimeout(300);
  const task = await longestTask();
  await page.close();
  return { ...times, task };
}

export const result = () =>
  withBrowser(async (url, newPage) => {
    for (const id of START_CHECKS) {
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push(await timeResult(await newPage(), url, id));
      const [number, whole, task] = ['number', 'whole', 'task'].map((name) =>
        Math.round(
          percentile(
            runs.map((run) => run[name]),
            0.5,
          ),
        ),
      );
      record(
        `${id}, from the last click, CPU slowed ${SLOWED} times, median of ${RUNS}`,
        `the number ${number} ms, the whole result ${whole} ms, longest task ${task || 'under 50'} ms`,
        number <= 200 && task <= 100,
      );
    }
  });

/** For each part, the time from a key press to the first paint that shows the part changed. */
const TIME_REPAINTS = `{ ${AFTER_PAINT}
  window.delays = { figure: [], rows: [] };
  for (const [part, selector] of [['figure', '.compare .changed'], ['rows', '.changed-rows']]) {
    let pressed;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
    new MutationObserver(() => {
      const since = pressed;
      pressed = undefined;
      if (since) afterPaint(() => delays[part].push(performance.now() - since));
    }).observe(document.querySelector(selector), { subtree: true, characterData: true, childList: true });
  }
}`;

const BARE_PAGE = `<p class="compare"><span class="changed"><strong>50</strong></span></p><p class="changed-rows"></p>
  <input type="range" oninput="document.querySelector('strong').textContent = this.value">`;

const pressKey = (page, press) => page.keyboard.press(press % 10 < 5 ? 'ArrowRight' : 'ArrowLeft');

/** Presses the focused slider's keys. */
async function repaintDelays(page) {
  await slowDown(page);
  await page.waitForTimeout(1000);
  await page.evaluate(TIME_REPAINTS);
  // Gaps of every length up to 400 ms, so that presses also land while the rows or the curve are being redrawn.
  for (let press = 0; press < PRESSES; press++) {
    await pressKey(page, press);
    await page.waitForTimeout(40 + ((press * 97) % 360));
  }
  return page.evaluate('delays');
}

async function bareDelays(page) {
  await page.setContent(BARE_PAGE);
  await page.getByRole('slider').focus();
  const { figure } = await repaintDelays(page);
  await page.close();
  return figure;
}

const spread = (delays) =>
  `95th percentile ${percentile(delays, 0.95).toFixed(0)} ms, median ${percentile(delays, 0.5).toFixed(0)} ms, of ${delays.length}`;

async function openWhatIf(page, url) {
  await page.goto(`${url}#/marketplace-loan`);
  await complete(page, APPLICANTS['marketplace-loan']);
  await resultSettled(page);
  await page.getByText('Show a chart').click();
  await page.locator('.what-if polyline').waitFor();
  // Each step of the score changes the chance, the payments and the curve.
  await page.getByRole('slider', { name: 'Credit score' }).press('ArrowRight');
  await page.locator('.changed-rows').waitFor();
}

export const whatIf = () =>
  withBrowser(async (url, newPage) => {
    const bare = await bareDelays(await newPage());
    const page = await newPage();
    await openWhatIf(page, url);
    const { figure, rows } = await repaintDelays(page);
    const times = (delays) => percentile(delays, 0.95) / percentile(bare, 0.95);
    record(`a bare page, key press to repaint, CPU slowed ${SLOWED} times`, spread(bare));
    record('what-if’s figure', `${spread(figure)}, so ${times(figure).toFixed(2)} times`, times(figure) <= 2);
    // A press that comes before the last one's rows are ready takes their place.
    record(
      `its rows, which must follow 9 in 10 of ${PRESSES} presses`,
      `${spread(rows)}, so ${times(rows).toFixed(2)} times`,
      rows.length >= 0.9 * PRESSES,
    );

    await slowDown(page, 1);
    const tensors = () => page.evaluate('_tfengine.memory().numTensors');
    const before = await tensors();
    for (let press = 0; press < 1000; press++) await pressKey(page, press);
    await page.waitForTimeout(1000);
    const after = await tensors();
    record('TF.js tensors over 1,000 results', `${before} before, ${after} after`, after <= before);
  });
