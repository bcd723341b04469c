import { missingColumnsError, missingFrom } from '../../../src/batch/columns';
import { InputError } from '../../../src/core/errors';
import type { ByteSource } from '../../../src/table/bytes/source';
import { openTable, type ReadOptions, type Table } from '../../../src/table/table';
import { openEntries } from '../../../src/table/bytes/unpack';
import type { Progress } from '../dataset/progress';

export interface TrainingOptions extends ReadOptions {
  progress: Progress;
}

/** One kind of file that a recipe reads. */
export interface FileKind {
  name: string;
  columns: string[];
  /** Which of them a table lacks, where some go by other names too. */
  missingFrom?(table: Table): string[];
  outcome?: string;
}

/** Opens every table in `sources` and sorts them by kind, going by their headers. */
export async function sortTables(
  sources: ByteSource[],
  kinds: FileKind[],
  options: ReadOptions,
): Promise<Table[][]> {
  const sorted = kinds.map((): Table[] => []);
  const passedOver: string[] = [];
  const expected = kinds.flatMap(({ columns }) => columns);
  for (const source of sources) {
    for (const entry of await openEntries(source)) {
      const table = await openTable(entry, expected, options);
      const absent = kinds.map((kind) => kind.missingFrom?.(table) ?? missingFrom(table, kind.columns));
      const shares = absent.map((missing, i) => missing.length / kinds[i].columns.length);
      const nearest = shares.indexOf(Math.min(...shares));
      const { outcome } = kinds[nearest];
      if (shares[nearest] > 0.5)
        passedOver.push(`${table.name}: it lacks the columns ${absent[nearest].join(', ')}`);
      else if (shares[nearest] > 0) throw missingColumnsError(table, absent[nearest]);
      else if (outcome && missingFrom(table, [outcome]).length > 0)
        passedOver.push(`${table.name}: it has no outcome column (${outcome})`);
      else sorted[nearest].push(table);
    }
  }
  const lacking = kinds.find((_, i) => sorted[i].length === 0);
  if (lacking) {
    const why =
      passedOver.length > 0
        ? `Passed over ${passedOver.join('; ')}`
        : `It needs the columns ${lacking.columns.join(', ')}`;
    throw new InputError(`found no ${lacking.name}. ${why}`);
  }
  for (const text of passedOver) options.notice(`passed over ${text}`);
  return sorted;
}
