import * as tf from '@tensorflow/tfjs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { openModel } from '../../../model-training/cli/disk/model-folder';
import { encode } from '../../../src/core/score/encoding';
import { sigmoid, sum } from '../../../src/core/math';
import { createEngine } from '../../../src/engine/engine';
import { engine } from '../../../src/engine/node';
import { CHECKS } from '../../support/rows/applicants';
import { anyApplicant } from '../../support/models';

describe.each(CHECKS)('%s', (id) => {
  const { model, files } = openModel(id);
  const { check, weights } = model;
  const rows = fc
    .sample(anyApplicant(check), 200)
    .map((values) => check.features.map(({ value }) => value(values)));
  const inputs = encode(check.encoding, rows);
  const outputOf = (output, row) => [...output.subarray(row * weights.outputs, (row + 1) * weights.outputs)];

  test('TF.js on WASM matches plain arithmetic, and the effects sum to the log-odds', async () => {
    const output = await (await engine.load(model))(rows);
    expect(engine.backend()).toBe('wasm');
    rows.forEach((_, row) => {
      const own = [...inputs.subarray(row * weights.inputs, (row + 1) * weights.inputs)];
      const plain = [...weights.bias].map(
        (bias, column) =>
          bias + sum(own.map((input, i) => input * weights.kernel[i * weights.outputs + column])),
      );
      const [logOdds, ...effects] = outputOf(output, row);
      expect(Math.abs(sigmoid(logOdds) - sigmoid(plain[0]))).toBeLessThan(1e-5);
      effects.forEach((effect, i) => expect(Math.abs(effect - plain[i + 1])).toBeLessThan(1e-5));
      expect(check.encoding.baseLogOdds + sum(plain.slice(1))).toBeCloseTo(plain[0], 5);
    });
  });

  test('stock TF.js loads the export and gives the same output', async () => {
    const ours = await (await engine.load(model))(rows);
    await tf.setBackend('cpu');
    const fetchFunc = async (url) => new Response(files[url.split('/').pop()]);
    const stock = await tf.loadLayersModel('http://localhost/model.json', { fetchFunc });
    const [probabilities, effects] = stock
      .predict(tf.tensor(inputs, [rows.length, weights.inputs]))
      .map((tensor) => tensor.arraySync());
    rows.forEach((_, row) => {
      const [logOdds, ...own] = outputOf(ours, row);
      expect(Math.abs(probabilities[row][0] - sigmoid(logOdds))).toBeLessThan(1e-5);
      own.forEach((effect, i) => expect(Math.abs(effects[row][i] - effect)).toBeLessThan(1e-5));
    });
  });
});

describe('the engine', () => {
  const { model } = openModel('credit-card');
  const cpu = { name: 'cpu', register: async () => {} };
  const patience = { startMs: 50, runMs: 50 };

  /** The CPU backend under another name, with `read` in place of its way of returning results. */
  function faulty(name, read) {
    const register = async () => {
      const backend = tf.findBackendFactory('cpu')();
      backend.read = async (id) => read(backend.readSync(id));
      tf.registerBackend(name, () => backend);
      tf.copyRegisteredKernels('cpu', name);
    };
    return { name, register };
  }

  test.each([
    ['cannot be fetched', { name: 'absent', register: () => Promise.reject(new Error('offline')) }],
    ['never starts', { name: 'stuck', register: () => new Promise(() => {}) }],
    [
      'is still starting at the time limit',
      { name: 'late', register: async () => tf.registerBackend('late', () => new Promise(() => {})) },
    ],
    ['is wrong on the known row', faulty('wrong', (values) => values.map((value) => value + 0.01))],
    ['gives effects with no sum', faulty('endless', (values) => values.with(1, Infinity).with(2, -Infinity))],
    ['hangs', faulty('hanging', () => new Promise(() => {}))],
  ])('moves on from a backend that %s', async (_, backend) => {
    const tried = createEngine([backend, cpu], patience);
    await tried.load(model);
    expect(tried.backend()).toBe('cpu');
  });

  test('lets the last backend stand in for a slow download, until that arrives', async () => {
    let arrive;
    const download = new Promise((resolve) => {
      arrive = resolve;
    }).then(faulty('slow', (values) => values).register);
    const unwanted = { name: 'unwanted', register: vi.fn() };
    const tried = createEngine([{ name: 'slow', register: () => download }, unwanted, cpu], patience);
    const predict = await tried.load(model);
    expect(tried.backend()).toBe('cpu');
    arrive();
    await download;
    await predict([]);
    expect(tried.backend()).toBe('slow');
    expect(unwanted.register).not.toHaveBeenCalled();
  });

  test('fetches a backend again after every download has failed', async () => {
    const register = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue();
    const tried = createEngine([{ name: 'cpu', register }]);
    await expect(tried.load(model)).rejects.toThrow('could be fetched');
    await tried.load(model);
    expect(tried.backend()).toBe('cpu');
  });

  test('moves on when a backend starts to return zeros mid-use', async () => {
    let lost = false;
    const tried = createEngine([faulty('fickle', (values) => (lost ? values.map(() => 0) : values)), cpu]);
    const predict = await tried.load(model);
    expect(tried.backend()).toBe('fickle');
    lost = true;
    expect((await predict([model.check.knownRow.features]))[0]).toBeCloseTo(model.check.knownRow.logOdds, 4);
    expect(tried.backend()).toBe('cpu');
  });

  test('gives an error, not a number, when no backend is right', async () => {
    await expect(
      createEngine([faulty('zeros', (values) => values.map(() => 0))]).load(model),
    ).rejects.toThrow('No TF.js backend');
  });

  test('leaves no tensor behind', async () => {
    const predict = await engine.load(model);
    const before = tf.memory().numTensors;
    for (let i = 0; i < 50; i++) await predict([model.check.knownRow.features]);
    expect(tf.memory().numTensors).toBe(before);
  });
});
