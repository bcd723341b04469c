import { seeded } from '../random';

/**
 * Numbers the rows so that those alike in every column share a number, if there are far more of them
 * than chance explains. That is how one person with several accounts shows when nothing names them.
 */
export function unlikelyRepeats(
  columns: ArrayLike<number>[],
): { person: Int32Array; people: number } | undefined {
  const rows = columns[0]?.length ?? 0;
  const keys = new Float64Array(rows);
  const random = seeded(1);
  let chanceAlike = 1;
  for (const column of columns) {
    const levels = new Map<number, { salt: number; rows: number }>();
    for (let row = 0; row < rows; row++) {
      let level = levels.get(column[row]);
      if (!level) levels.set(column[row], (level = { salt: Math.floor(random() * 2 ** 32), rows: 0 }));
      level.rows++;
      // A polynomial hash that stays within a double's exact integers.
      keys[row] = (keys[row] * 257 + level.salt) % 17_592_186_044_399;
    }
    let sameLevel = 0;
    for (const level of levels.values()) sameLevel += (level.rows / rows) ** 2;
    chanceAlike *= sameLevel;
  }

  const numbers = new Map<number, number>();
  const person = new Int32Array(rows).map((_, row) => {
    if (!numbers.has(keys[row])) numbers.set(keys[row], numbers.size);
    return numbers.get(keys[row]) ?? 0;
  });
  const expected = (chanceAlike * rows ** 2) / 2;
  return rows - numbers.size > 10 * expected + 0.02 * rows ? { person, people: numbers.size } : undefined;
}
