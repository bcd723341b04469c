import { NOT_KNOWN } from '../report/report';
import { figure, note, type Blocks } from './blocks';
import type { Subject } from './subject';

export function cleaningLedger({ report, formats: { count, localized, percent } }: Subject): Blocks {
  const steps = report.cleaning.map(({ step, why, rowsIn, rowsOut }) => [
    { show: localized(step), note: localized(why), values: [step, why] },
    ...[rowsIn, rowsIn - rowsOut, rowsOut].map((rows) => figure(rows, count)),
  ]);
  const someAreScored = report.missing.some(({ answer }) => answer);
  const blanks = report.missing.map(({ column, rows, answer }) => [
    column,
    figure(rows, count),
    figure(rows / report.rows, percent),
    ...(someAreScored ? [answer ? `“${answer}”` : NOT_KNOWN] : []),
  ]);
  const files = report.inputs.map(({ name, bytes, sha256 }) => [
    `${name}, ${count(bytes)} bytes, SHA-256 `,
    { code: sha256 },
  ]);
  const columns = [['Step', 'Why'], 'Rows in', 'Dropped', 'Rows out'];
  const blankColumns = ['Column', 'Rows', 'Share', ...(someAreScored ? ['Scored as'] : [])];
  const missing: Blocks = [
    { heading: 'Missing values' },
    { table: { name: 'Missing values', columns: blankColumns, rows: blanks } },
    someAreScored &&
      note('A value that is not known has no effect. One that is scored as an answer has its own.'),
  ];
  const inputs: Blocks = [
    { title: 'Input files', list: files },
    note(`The same files and seed (${report.seed}) give the same model, byte for byte.`),
  ];
  return [{ table: { name: 'Cleaning ledger', columns, rows: steps } }, { halves: [missing, inputs] }];
}
