import { seeded } from '../../../model-training/learn/dataset/random';
import { sigmoid, sum } from '../../../src/core/math';

/** Letters, since a number in a name or a cell would be read as a quantity. */
const letters = (index) => String.fromCharCode(97 + Math.floor(index / 26), 97 + (index % 26));

/**
 * Loans whose columns go together a little, and all bear on `status` alike. They are numbers, or choices among
 * `options`. `together` adds to the log-odds what the columns do beyond their sum.
 */
export function wideRows({ columns, rows, options = 0, together = undefined }) {
  const random = seeded(3);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const cell = (value) =>
    options > 0
      ? `kind ${letters(Math.floor(options * sigmoid(1.7 * value)))}`
      : Math.round(5000 + 1000 * value);
  return Array.from({ length: rows }, () => {
    const common = normal();
    const values = Array.from({ length: columns }, () => 0.5 * common + 0.85 * normal());
    const total = sum(values.map((value, i) => (i % 2 ? value : -value)));
    const chance = sigmoid(1.2 + (1.6 * total) / Math.sqrt(columns) + (together?.(values) ?? 0));
    return {
      ...Object.fromEntries(values.map((value, i) => [`measure_q${letters(i)}`, cell(value)])),
      status: random() < chance ? 'repaid' : 'default',
    };
  });
}
