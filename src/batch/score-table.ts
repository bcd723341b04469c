import { inHundred } from '../core/explain/display';
import type { Assessment, Scorer } from '../core/score/scorer';
import { CsvBytes } from '../table/csv-bytes';
import type { Row } from '../table/records';
import type { ByteSource } from '../table/bytes/source';
import type { LayoutChoice } from './choose-layout';
import { noticeLister } from './notices';
import { openApplicants, type ApplicantOptions } from './read-applicants';
import { resultColumns, resultWriter, writeHeader } from './result-columns';

const PROBLEMS_KEPT = 100;

export interface BatchSummary {
  layout: LayoutChoice;
  scored: number;
  unscored: number;
  withNotice: number;
  /** Scored rows by approval chance: 0 to 9 in 100, 10 to 19, and so on. */
  spread: number[];
  /** The first rows that could not be scored. */
  problems: { line: number; problem: string }[];
}

/** Streams the scored CSV to `write`, as UTF-8: every input row, in order, with its result or its problem. */
export async function scoreFile(
  scorer: Scorer,
  source: ByteSource,
  options: ApplicantOptions,
  write: (bytes: Uint8Array<ArrayBuffer>) => void | Promise<void>,
): Promise<BatchSummary> {
  const { check } = scorer;
  const { table, layout, neverChecked, absent, read } = await openApplicants(check, source, options);
  const noticesOn = noticeLister(check, neverChecked, absent);
  const added = resultColumns(check);
  const csv = new CsvBytes();
  const writeResult = resultWriter(csv, check);
  const width = table.header.length;
  const summary: BatchSummary = {
    layout,
    scored: 0,
    unscored: 0,
    withNotice: 0,
    spread: Array(10).fill(0),
    problems: [],
  };

  function writeProblem(line: number, problem: string): void {
    if (summary.unscored < PROBLEMS_KEPT) summary.problems.push({ line, problem });
    summary.unscored++;
    for (const column of added) csv.text(column === 'problem' ? problem : '');
  }

  function writeScored(assessment: Assessment, notices: string[]): void {
    summary.scored++;
    summary.spread[Math.floor(inHundred(assessment.approval) / 10)]++;
    if (notices.length > 0) summary.withNotice++;
    writeResult(assessment);
    csv.text('');
    csv.text(notices.length > 1 ? notices.join('; ') : (notices[0] ?? ''));
  }

  async function writeBatch(rows: Row[]): Promise<void> {
    const notices = rows.map((): string[] => []);
    const answers = rows.map((row, i) => read(row, notices[i]));
    const assessments = await scorer.assess(answers.filter((given) => typeof given !== 'string'));
    let next = 0;
    rows.forEach(({ cells, line }, i) => {
      for (let column = 0; column < width; column++) csv.trimmed(cells[column] ?? '');
      const given = answers[i];
      if (typeof given === 'string') writeProblem(line, given);
      else {
        notices[i].push(...noticesOn(given, assessments[next]));
        writeScored(assessments[next], notices[i]);
        next++;
      }
      csv.endLine();
    });
  }

  writeHeader(csv, table.header, added);
  // The header goes out with the first rows, so a file that fails at once leaves no output.
  for await (const rows of table.batches()) {
    await writeBatch(rows);
    await write(csv.take());
  }
  return summary;
}
