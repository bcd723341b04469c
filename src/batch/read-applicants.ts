import { isAsked, withImplied } from '../core/answer/answers';
import type { Check, Limit, Values } from '../core/declare/check';
import type { Derivation } from '../core/declare/scope';
import { CellError } from '../table/cells/cells';
import type { Row } from '../table/records';
import type { ByteSource } from '../table/bytes/source';
import { openTable, type ReadOptions, type Table } from '../table/table';
import { openOnlyEntry } from '../table/bytes/unpack';
import { chooseLayout, missingAnswers, type LayoutChoice, type LayoutOptions } from './choose-layout';
import { applicantReader } from './decisive-choices';
import { filterReaders } from './filters';
import { layoutColumns, columnMapping, neededQuestions, type LayoutName } from './layout';

export type ApplicantOptions = ReadOptions & LayoutOptions;

/** A file of applicants, opened for one check. */
export interface Applicants {
  table: Table;
  layout: LayoutChoice;
  /** The rules and ceilings that need an answer which this layout lacks. One notice covers them for all rows. */
  neverChecked: Limit[];
  /** The questions that the file has no column for, but for follow-ups, which only some rows would miss. */
  absent: number[];
  /** A row's answers, or why it cannot be scored. What is only doubtful goes into `notices`. */
  read(row: Row, notices: string[]): Values | string;
}

const TAKEN: Record<LayoutName, string> = {
  training:
    'as training did, with the recipe’s units, ranges and codes. If it holds answers as the form asks them, choose the questions layout (--layout questions)',
  questions:
    'as answers to the form’s questions. To read it as training did, choose the training layout (--layout training)',
};

/** The columns that a check may find in a file. */
export const expectedColumns = ({ questions, declaration }: Check): string[] => [
  ...questions.map(({ id }) => id),
  ...layoutColumns(declaration.columns),
];

/** `alsoExpected` names further columns, which help to find the header. */
export async function openApplicants(
  check: Check,
  source: ByteSource,
  options: ApplicantOptions,
  alsoExpected: string[] = [],
): Promise<Applicants> {
  const table = await openTable(
    await openOnlyEntry(source),
    [...expectedColumns(check), ...alsoExpected],
    options,
  );
  return readApplicants(check, table, options);
}

/** Throws a `MissingColumns` if the table is not one of this check's applicants. */
export function readApplicants(check: Check, table: Table, options: ApplicantOptions): Applicants {
  const ids = check.questions.map(({ id }) => id);
  const { layout, ...choice } = chooseLayout(check, table, options);
  const asTrained = choice.name === 'training';
  if (choice.ambiguous && !options.layout)
    options.notice(`${table.name}: the header fits both layouts. It was read ${TAKEN[choice.name]}`);

  const absent = check.questions.flatMap((asked, question) =>
    asked.onlyInFiles || columnMapping(layout, asked) ? [] : question,
  );
  const neverKnown = absent.filter((question) => asTrained || check.questions[question].mayBeAbsent);
  const followUps = absent.filter((question) => !neverKnown.includes(question));
  const unmet = (users: Derivation[]): number[] =>
    neededQuestions(check, layout, users).filter((question) => neverKnown.includes(question));
  const limits = [...check.rules, ...check.ceilings];
  const neverChecked = limits.filter((limit) => unmet([limit]).length > 0);
  const missed = unmet([...check.features, ...limits]).map((question) => ids[question]);
  if (missed.length > 0)
    options.notice(`${table.name}: this layout has no ${missed.join(', ')}; they count as not known`);

  const filters = asTrained ? filterReaders(check, table) : [];
  const readRow = applicantReader(check, layout, table);
  const width = table.header.length;

  function requireFollowUps(values: Values): void {
    const implied = withImplied(check, values);
    const lacking = followUps
      .filter((question) => isAsked(check, implied, question))
      .map((question) => ids[question]);
    if (lacking.length > 0) throw missingAnswers(check, table, lacking);
  }

  function readAnswers(cells: string[], notices: string[]): Values | string {
    for (const filter of filters) {
      const notFor = filter(cells);
      if (notFor) return notFor;
    }
    const values = readRow(cells, notices);
    const answered = check.features.some(
      ({ reads, value }) =>
        reads.some((question) => !Number.isNaN(values[question])) ||
        (values.length > ids.length && !Number.isNaN(value(values))),
    );
    if (!answered) return 'every scored answer is blank';
    if (followUps.length > 0) requireFollowUps(values);
    return values;
  }

  function read({ cells, problem }: Row, notices: string[]): Values | string {
    if (problem)
      return cells.length > width ? `${problem}. Extra cells: ${cells.slice(width).join(' | ')}` : problem;
    try {
      return readAnswers(cells, notices);
    } catch (error) {
      if (error instanceof CellError) return error.message;
      throw error;
    }
  }

  const missedByAll = absent.filter((question) => asTrained || !check.questions[question].skip);
  return { table, layout: choice, neverChecked, absent: missedByAll, read };
}
