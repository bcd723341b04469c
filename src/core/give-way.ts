/** How long work may go on before it lets a key press or a paint through. */
const SLICE_MS = 5;

let sliceEnds = 0;

/** A timer would wait 4 ms each time, and a second in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Await it between the steps of a long job. Once the slice is used up, the job goes on in a task of its own. */
export async function giveWay(): Promise<void> {
  if (performance.now() < sliceEnds) return;
  await nextTask();
  sliceEnds = performance.now() + SLICE_MS;
}

/** A job that waits for nothing, and yields wherever it could give way. */
export type Steps<T> = Generator<void, T>;

export function atOnce<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

export async function inSlices<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    await giveWay();
    step = steps.next();
  }
  return step.value;
}
