import type { Cells } from '../../../src/batch/columns';
import { InputError } from '../../../src/core/errors';
import { AmbiguousCell, CellError } from '../../../src/table/cells/cells';
import { withCommas } from '../../../src/core/counts';
import type { Table } from '../../../src/table/table';
import type { TrainingOptions } from './inputs';
import type { Gate, Ledger } from './ledger';
import { paced } from '../dataset/progress';

/** Beyond this share, unreadable rows mean a wrong file or recipe rather than a few typing slips. */
const TOLERATED = 0.05;
const LISTED = 5;

/** Keeps a row, or returns the gate that drops it. Throws a `CellError` if it cannot be read. */
export type TakeRow = (cells: Cells) => Gate | undefined;

/** Passes every row to what `prepare` makes for its table. No row is dropped uncounted. */
export async function readRows(
  tables: Table[],
  ledger: Ledger,
  options: TrainingOptions,
  prepare: (table: Table) => TakeRow,
): Promise<void> {
  const unreadable = ledger.gate(
    'Unreadable or impossible values',
    'The row does not fit the header, or a value cannot be right.',
  );
  const examples: string[] = [];
  const progress = paced(options.progress);
  for (const table of tables) {
    options.progress(`Reading ${table.name}`);
    const take = prepare(table);
    for await (const rows of table.batches()) {
      for (const { cells, line, problem } of rows) {
        ledger.rowsIn++;
        try {
          if (problem) throw new CellError(problem);
          const gate = take(cells);
          if (gate) gate.dropped++;
        } catch (error) {
          if (!(error instanceof CellError)) throw error;
          const message = `${table.name}: line ${line}: ${error.message}`;
          // An ambiguity concerns the whole file, so leaving out the row would only hide it.
          if (error instanceof AmbiguousCell) throw new InputError(message);
          if (unreadable.dropped < LISTED) examples.push(message);
          unreadable.dropped++;
        }
      }
      progress(`Read ${withCommas(ledger.rowsIn)} rows`);
    }
  }
  const { dropped } = unreadable;
  if (dropped > Math.max(2, ledger.rowsIn * TOLERATED)) {
    throw new InputError(
      `${withCommas(dropped)} of ${withCommas(ledger.rowsIn)} rows cannot be read. The first is ${examples[0]}`,
    );
  }
  for (const example of examples) options.notice(`left out ${example}`);
  if (dropped > LISTED)
    options.notice(`left out ${withCommas(dropped - LISTED)} more rows that cannot be read`);
}
