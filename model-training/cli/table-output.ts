/** What the commands that write a row for each applicant share. */
import { EXCEL_MARK } from '../../src/table/write';
import { writeWhole } from './disk/write-whole';
import { notice, print } from './terminal';

const PROBLEMS_LISTED = 5;

/** Prints what `produce` writes or, given `out`, saves it as a file that Excel opens. */
export function writeTable<Summary>(
  out: string | undefined,
  produce: (write: typeof print) => Promise<Summary>,
): Promise<Summary> {
  if (out === undefined) return produce(print);
  return writeWhole(out, async (write) => {
    await write(EXCEL_MARK);
    return produce(write);
  });
}

export function listProblems(file: string, problems: { line: number; problem: string }[]): void {
  for (const { line, problem } of problems.slice(0, PROBLEMS_LISTED))
    notice(`${file}: line ${line}: ${problem}`);
}
