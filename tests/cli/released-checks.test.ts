import { expect, test } from 'vitest';
import { loadModel } from '../../model-training/cli/library';
import { readJson, scoreByCli } from '../support/cli';

// Each built-in check's questions and effects when its format was version 2, and 3. Never regenerate the files.
const RELEASED = [2, 3].flatMap((version) =>
  Object.entries(readJson(`tests/formats/built-in-checks-v${version}.json`)).map((check) => [
    version,
    ...check,
  ]),
);

test.each(RELEASED)(
  'a file and a library call written for version %i of %s still score',
  async (_, id, { answers, effects }) => {
    const [row] = scoreByCli(id, [answers]);
    const result = await (await loadModel(id)).score(answers);
    expect(row.problem).toBe('');
    expect(Number(row.approval)).toBeCloseTo(result.approval, 5);
    expect(Object.keys(row)).toEqual(expect.arrayContaining(effects.map((effect) => `effect_${effect}`)));
    expect(Object.keys(result.effects)).toEqual(expect.arrayContaining(effects));
  },
);
