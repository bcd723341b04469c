import { afterEach, expect, test, vi } from 'vitest';
import { giveWay } from '../../../src/core/give-way';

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
