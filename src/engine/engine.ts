import { add, getBackend, matMul, setBackend, tensor, tidy } from '@tensorflow/tfjs-core';
import { encode } from '../core/encoding';
import type { Model, Weights } from '../core/model';
import type { Predict } from '../core/scorer';
import type { Backend } from './backend';

/** A backend that hangs neither returns nor throws, so each step has a time limit. */
export interface Patience {
  startMs: number;
  runMs: number;
}

const PATIENCE: Patience = { startMs: 15_000, runMs: 4_000 };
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
  /** Starts a backend if need be, proves it on the model's known row, and returns the way to score. */
  load(model: Model): Promise<Predict>;
  backend(): Backend['name'] | undefined;
}

/** Runs models on the first of `backends` that gives right answers, moving on whenever one stops doing so. */
export function createEngine(backends: Backend[], patience: Patience = PATIENCE): Engine {
  let current = 0;
  let started = false;
  let queue: Promise<unknown> = Promise.resolve();

  async function start({ name, register }: Backend): Promise<void> {
    await register();
    if (!(await setBackend(name))) throw new Error(`${name} is unavailable`);
  }

  async function attempt({ check, weights }: Model, rows: number[][]): Promise<Float32Array> {
    const backend = backends[current];
    // The last backend has no fallback, so a slow download is worth waiting for.
    const last = current === backends.length - 1;
    if (!started || getBackend() !== backend.name) {
      await (last ? start(backend) : inTime(start(backend), patience.startMs));
    }
    started = true;
    // The known row rides along with every batch: a lost GPU context can return zeros at any time.
    const output = await inTime(
      run(weights, encode(check.encoding, [...rows, check.knownRow.features])),
      patience.runMs,
    );
    const error = Math.abs(output[rows.length * weights.outputs] - check.knownRow.logOdds);
    if (!(error < TOLERANCE) || output.includes(NaN)) throw new Error('wrong result');
    return output.subarray(0, rows.length * weights.outputs);
  }

  async function predict(model: Model, rows: number[][]): Promise<Float32Array> {
    for (; current < backends.length; current++) {
      try {
        return await attempt(model, rows);
      } catch {
        started = false;
      }
    }
    current = 0;
    throw new Error('No TF.js backend gave the right result for this model’s known row.');
  }

  function enqueue(model: Model, rows: number[][]): Promise<Float32Array> {
    const result = queue.then(() => predict(model, rows));
    queue = result.catch(() => undefined);
    return result;
  }

  return {
    async load(model) {
      await enqueue(model, []);
      return (rows) => enqueue(model, rows);
    },
    backend: () => (started ? backends[current].name : undefined),
  };
}
