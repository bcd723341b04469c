import type { Check, Derived } from '../core/declare/check';
import type { ColumnMapping, Question } from '../core/declare/declaration';
import type { Derivation } from '../core/declare/scope';
import { findColumn } from '../table/cells/cells';
import type { Table } from '../table/table';
import { missingFrom } from './columns';
import { formulaColumns } from '../core/declare/column-formulas';
import type { Measure } from './own-headers';

/** Where a file keeps each answer, by question id. The training layout may also name derived values. */
export type Layout = Record<string, ColumnMapping | undefined>;
export type ColumnOf = Exclude<ColumnMapping, string> & { writtenIn?: Measure };

/** The training dataset's own columns, or a column for each question. */
export type LayoutName = 'training' | 'questions';

export const questionLayout = (questions: Question[]): Record<string, ColumnOf> =>
  Object.fromEntries(questions.map(({ id }) => [id, { column: id }]));

export function layoutColumns(layout: Layout): string[] {
  const names = Object.values(layout).flatMap((mapping) =>
    typeof mapping === 'string' ? formulaColumns(mapping) : (mapping?.column ?? []),
  );
  return [...new Set(names)];
}

export const columnMapping = (layout: Layout, { id }: { id: string }): ColumnMapping | undefined =>
  Object.hasOwn(layout, id) ? layout[id] : undefined;

/** Where the layout records a derived value. A computed feature that shares a question's id has no column. */
export const recordedMapping = (
  check: Check,
  layout: Layout,
  derived: Pick<Derived, 'id'>,
): ColumnMapping | undefined =>
  check.questions.some(({ id }) => id === derived.id) ? undefined : columnMapping(layout, derived);

/** The column's position under the first of its names that the table has, or -1. */
export const findMappedColumn = (table: Table, { column, or = [] }: ColumnOf): number =>
  [column, ...or].map((name) => findColumn(table, name)).find((index) => index >= 0) ?? -1;

export function missingColumns(table: Table, layout: Layout): string[] {
  const unfound = Object.entries(layout).filter(
    ([, mapping]) => typeof mapping !== 'object' || findMappedColumn(table, mapping) < 0,
  );
  return missingFrom(table, layoutColumns(Object.fromEntries(unfound)));
}

/** Formulas do without such a question: its blank has a meaning, or it is a later follow-up that refines an answer. */
const isOptional = ({ ifBlank, mayBeAbsent, skip }: Question): boolean =>
  Boolean(ifBlank ?? (mayBeAbsent && skip));

/** The positions of the questions that `users` need, given what the layout records in their place or may leave out. */
export function neededQuestions(check: Check, layout: Layout, users: Derivation[]): number[] {
  function needs(user: Derivation): number[] {
    const recorded = check.derived.some(
      (derived) => derived.value === user.value && recordedMapping(check, layout, derived),
    );
    if (recorded) return [];
    const figures = check.derived.filter(({ id }) => user.figures.includes(id));
    return [...user.names, ...figures.flatMap(needs)];
  }
  const isLeftOut = (asked: Question): boolean => isOptional(asked) && !columnMapping(layout, asked);
  return [...new Set(users.flatMap(needs))]
    .filter((question) => !isLeftOut(check.questions[question]))
    .sort((a, b) => a - b);
}
