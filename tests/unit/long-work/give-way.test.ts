import { afterEach, expect, test, vi } from 'vitest';
import { openProducts } from '../../../model-training/cli/disk/open-products';
import { giveWay, inSlices } from '../../../src/core/give-way';
import { findClosings, searchClosings } from '../../../src/core/offer/closing';
import { findOffers } from '../../../src/core/offer/offer';
import { priceProducts } from '../../../src/core/offer/priced';
import { valuesOf } from '../../support/models';
import { car, ELM } from '../../support/rows/rate-sheet';

afterEach(() => vi.restoreAllMocks());

/** Whether it is done before anything else has had a task. */
async function goesStraightOn(): Promise<boolean> {
  let isDone = false;
  const giving = giveWay().then(() => (isDone = true));
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  const wasDone = isDone;
  await giving;
  return wasDone;
}

test('a long job goes straight on within its slice, and then waits for a new task', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(1000);
  expect(await goesStraightOn()).toBe(false);
  clock.mockReturnValue(1001);
  expect(await goesStraightOn()).toBe(true);
  clock.mockReturnValue(1050);
  expect(await goesStraightOn()).toBe(false);
});

test('the search that closes a product’s gaps lets other tasks run, and finds the same', async () => {
  const [{ check }] = (await openProducts(ELM)).checks;
  const [offer] = findOffers(priceProducts(check), valuesOf(check, car(30_000, 0, 84, 560)));
  const closings = findClosings(offer);
  expect(closings).not.toEqual([]);

  let now = 10_000;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const tasks = vi.spyOn(MessagePort.prototype, 'postMessage');
  expect(await inSlices(searchClosings(offer))).toEqual(closings);
  expect(tasks.mock.calls.length).toBeGreaterThan(10);
});
