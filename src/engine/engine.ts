import { add, getBackend, matMul, removeBackend, setBackend, tensor, tidy } from '@tensorflow/tfjs-core';
import { encode } from '../core/score/encoding';
import { sum } from '../core/math';
import type { Model, Weights } from '../core/score/model';
import type { Predict } from '../core/score/scorer';
import type { Backend } from './backend';
import { createDownloads } from './downloads';

/** A backend that hangs neither returns nor throws, so each step has a time limit. */
export interface Patience {
  startMs: number;
  runMs: number;
  /** How long a backend may take to arrive before the last one stands in for it. By default `startMs`. */
  downloadMs?: number;
}

export const PATIENCE: Patience = { startMs: 15_000, runMs: 4_000 };
/** Loose enough for 32-bit sums, tight enough to turn away a GPU with 16-bit floats. */
const TOLERANCE = 2e-4;

async function inTime<T>(work: Promise<T>, ms: number): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('timed out')), ms);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

async function run({ inputs, outputs, kernel, bias }: Weights, encoded: Float32Array): Promise<Float32Array> {
  // The weights are a few kB. Uploading them each time leaves no tensor to leak, or to lose with a context.
  const result = tidy(() =>
    add(
      matMul(tensor(encoded, [encoded.length / inputs, inputs]), tensor(kernel, [inputs, outputs])),
      tensor(bias),
    ),
  );
  try {
    return (await result.data()) as Float32Array;
  } finally {
    result.dispose();
  }
}

export interface Engine {
  /** Fetches the best backend, and says whether it arrived. */
  prepare(): Promise<boolean>;
  /** Starts a backend if need be, proves it on the model's known row, and returns the way to score. */
  load(model: Model): Promise<Predict>;
  backend(): Backend['name'] | undefined;
}

/** Runs models on the first of `backends` that gives right answers, moving on whenever one stops doing so. */
export function createEngine(backends: Backend[], patience: Patience = PATIENCE): Engine {
  const downloads = createDownloads(patience.downloadMs ?? patience.startMs);
  let usable = backends;
  let inUse: Backend | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  // Batches run one at a time, and fresh memory for each would cost more than filling it.
  let room: ArrayBufferLike | undefined;

  async function start({ name }: Backend): Promise<void> {
    const starting = setBackend(name);
    const started = await inTime(starting, patience.startMs).catch((error: unknown) => {
      // While one backend is still starting, TF.js refuses to run anything on any other.
      removeBackend(name);
      throw error;
    });
    if (!started) throw new Error(`${name} is unavailable`);
  }

  async function attempt(
    backend: Backend,
    { check, weights }: Model,
    rows: number[][],
  ): Promise<Float32Array> {
    if (inUse !== backend || getBackend() !== backend.name) await start(backend);
    inUse = backend;
    // The known row rides along with every batch: a lost GPU context can return zeros at any time.
    const inputs = encode(check.encoding, [...rows, check.knownRow.features], room);
    room = inputs.buffer;
    const output = await inTime(run(weights, inputs), patience.runMs);
    const error = Math.abs(output[rows.length * weights.outputs] - check.knownRow.logOdds);
    if (!(error < TOLERANCE) || Number.isNaN(sum(output))) throw new Error('wrong result');
    return output.subarray(0, rows.length * weights.outputs);
  }

  async function predict(model: Model, rows: number[][]): Promise<Float32Array> {
    let anyArrived = false;
    while (usable.length > 0) {
      const { backend, arrived } = await downloads.choose(usable);
      const output = arrived && (await attempt(backend, model, rows).catch(() => undefined));
      if (output) return output;
      anyArrived ||= arrived;
      inUse = undefined;
      usable = usable.filter((other) => other !== backend);
    }
    usable = backends;
    throw new Error(
      anyArrived
        ? 'No TF.js backend gave the right result for this model’s known row.'
        : 'No TF.js backend could be fetched.',
    );
  }

  function enqueue(model: Model, rows: number[][]): Promise<Float32Array> {
    const result = queue.then(() => predict(model, rows));
    queue = result.catch(() => undefined);
    return result;
  }

  return {
    prepare: () => downloads.fetch(usable[0]),
    async load(model) {
      await enqueue(model, []);
      return (rows) => enqueue(model, rows);
    },
    backend: () => inUse?.name,
  };
}
