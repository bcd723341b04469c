import { isAsked } from '../core/answers';
import type { Values } from '../core/check';
import { inHundred } from '../core/display';
import type { Scorer } from '../core/scorer';
import { CellError } from '../table/cells';
import type { Row } from '../table/records';
import type { ByteSource } from '../table/source';
import { openTable, type ReadOptions } from '../table/table';
import { onlyEntryOf } from '../table/unpack';
import { csvCell, csvLine } from '../table/write';
import { missingColumnsError } from './columns';
import { columnsOf, layoutFor, mappingOf, rowReader } from './layout';
import { noticeLister } from './notices';
import { resultCells, resultColumns } from './result-columns';

const PROBLEMS_KEPT = 100;

export interface BatchSummary {
  scored: number;
  unscored: number;
  withNotice: number;
  /** Scored rows by approval chance: 0 to 9 in 100, 10 to 19, and so on. */
  spread: number[];
  /** The first rows that could not be scored. */
  problems: { line: number; problem: string }[];
}

/** Streams the scored CSV to `write`: every input row, in order, with its result or its problem. */
export async function scoreFile(
  scorer: Scorer,
  source: ByteSource,
  options: ReadOptions,
  write: (csv: string) => void | Promise<void>,
): Promise<BatchSummary> {
  const { check } = scorer;
  const expected = [...check.questions.map(({ id }) => id), ...columnsOf(check.declaration.columns)];
  const table = await openTable(await onlyEntryOf(source), expected, options);
  const layout = layoutFor(check, table);
  const unmapped = check.questions.flatMap((asked, question) =>
    mappingOf(layout, asked) ? [] : { question, id: asked.id },
  );
  const datasetLayout = layout === check.declaration.columns;
  if (datasetLayout && unmapped.length > 0) {
    options.notice(
      `${table.name}: this layout has no ${unmapped.map(({ id }) => id).join(', ')}; they count as not known`,
    );
  }

  const readRow = rowReader(check, layout, table);
  const noticesOn = noticeLister(check);
  const added = resultColumns(check);
  const noResult = ','.repeat(added.length - 2);
  const width = table.header.length;
  const summary: BatchSummary = {
    scored: 0,
    unscored: 0,
    withNotice: 0,
    spread: Array(10).fill(0),
    problems: [],
  };

  function read({ cells, problem }: Row, notices: string[]): Values | string {
    if (problem)
      return cells.length > width ? `${problem}. Extra cells: ${cells.slice(width).join(' | ')}` : problem;
    try {
      const values = readRow(cells, notices);
      const answered = check.features.some(({ reads }) =>
        reads.some((question) => !Number.isNaN(values[question])),
      );
      return answered ? values : 'every scored answer is blank';
    } catch (error) {
      if (error instanceof CellError) return error.message;
      throw error;
    }
  }

  async function scoreBatch(rows: Row[]): Promise<string> {
    const notices = rows.map((): string[] => []);
    const answers = rows.map((row, i) => read(row, notices[i]));
    const assessments = await scorer.assess(answers.filter((given) => typeof given !== 'string'));
    let next = 0;
    let csv = '';
    rows.forEach(({ cells, line }, i) => {
      const given = answers[i];
      for (let column = 0; column < width; column++) csv += `${csvCell((cells[column] ?? '').trim())},`;
      if (typeof given === 'string') {
        if (summary.unscored++ < PROBLEMS_KEPT) summary.problems.push({ line, problem: given });
        csv += `${noResult}${csvCell(given)},\n`;
        return;
      }
      const assessment = assessments[next++];
      const lacking = datasetLayout
        ? []
        : unmapped.filter(({ question }) => isAsked(check, assessment.values, question));
      if (lacking.length > 0)
        throw missingColumnsError(
          table,
          lacking.map(({ id }) => id),
        );
      const notice = notices[i].concat(noticesOn(given, assessment)).join('; ');
      summary.scored++;
      summary.spread[Math.floor(inHundred(assessment.approval) / 10)]++;
      if (notice) summary.withNotice++;
      csv += `${resultCells(check, assessment)},,${csvCell(notice)}\n`;
    });
    return csv;
  }

  // A file that was scored before keeps its old results, under names that cannot be taken for the new.
  let header = csvLine([
    ...table.header.map((name) => (added.includes(name) ? `input_${name}` : name)),
    ...added,
  ]);
  // The header goes out with the first rows, so a file that fails at once leaves no output.
  for await (const rows of table.batches()) {
    await write(header + (await scoreBatch(rows)));
    header = '';
  }
  return summary;
}
