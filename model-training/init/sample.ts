import { missingColumnsError } from '../../src/batch/columns';
import { InputError } from '../../src/core/errors';
import { isBlank, remembering } from '../../src/core/spelling';
import { findColumn, quoted } from '../../src/table/cells';
import type { Table } from '../../src/table/table';
import type { TrainingOptions } from '../clean/inputs';
import { Ledger } from '../clean/ledger';
import { LEAK_SAMPLE, requireEnough } from '../clean/load';
import { readRows, type TakeRow } from '../clean/read-rows';
import { outcomeKey } from '../clean/tabular';
import { seeded } from '../random';

/** Rows drawn evenly from the whole file, all with an outcome. */
export interface Sample {
  rows: string[][];
  good: Float64Array;
  outcome: { column: string; good: string[]; bad: string[] };
}

export async function sampleTable(
  table: Table,
  outcomeName: string,
  goodValue: string,
  options: TrainingOptions,
): Promise<Sample> {
  const column = findColumn(table, outcomeName);
  if (column < 0) throw missingColumnsError(table, [outcomeName]);
  const name = table.header[column];
  const keyOf = remembering((text) => (isBlank(text) ? '' : outcomeKey(text)));
  const values = new Map<string, { text: string; rows: number }>();
  const listed = (): string => [...values.values()].map(({ text }) => quoted(text)).join(', ');
  const random = seeded(1);
  // As JSON, because a cell would keep the whole chunk it was cut from in memory.
  const kept: string[] = [];
  let seen = 0;

  const take: TakeRow = (cells) => {
    const key = keyOf(cells[column]);
    if (key === '') return;
    const value = values.get(key) ?? { text: cells[column].trim(), rows: 0 };
    values.set(key, value);
    value.rows++;
    if (values.size > 2)
      throw new InputError(
        `${table.name}: the outcome ${name} has more than two values (${listed()}). Keep only the rows with one of two`,
      );
    const slot = seen++ < LEAK_SAMPLE ? kept.length : Math.floor(random() * seen);
    if (slot < LEAK_SAMPLE) kept[slot] = JSON.stringify(cells);
  };
  await readRows([table], new Ledger(), options, () => ({ take }));

  const goodKey = outcomeKey(goodValue);
  const good = values.get(goodKey);
  const bad = [...values].find(([key]) => key !== goodKey)?.[1];
  if (!good && values.size === 2)
    throw new InputError(`--good: ${name} has no value ${quoted(goodValue)}, only ${listed()}`);
  requireEnough(seen, good?.rows ?? 0, bad?.rows ?? 0);
  const rows = kept.map((json) => JSON.parse(json) as string[]);
  return {
    rows,
    good: Float64Array.from(rows, (cells) => Number(keyOf(cells[column]) === goodKey)),
    outcome: { column: name, good: [good?.text ?? ''], bad: [bad?.text ?? ''] },
  };
}
