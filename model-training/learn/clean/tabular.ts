import { missingFrom, columnFormula, type Cells } from '../../../src/batch/columns';
import { formulaColumns } from '../../../src/core/declare/column-formulas';
import { filterReaders } from '../../../src/batch/filters';
import { findMappedColumn, layoutColumns, missingColumns } from '../../../src/batch/layout';
import { rowReader } from '../../../src/batch/read-row';
import type { CleaningStep } from '../../../src/core/report/report';
import { categoryKey, isNoOutcome, remembering, yesOrNo } from '../../../src/core/answer/spelling';
import { CellError, findColumn, numberReader, quoted } from '../../../src/table/cells/cells';
import { withCommas } from '../../../src/core/counts';
import type { ByteSource } from '../../../src/table/bytes/source';
import type { Table } from '../../../src/table/table';
import { outcomeColumns, type OutcomeColumn, type Recipe, type Training } from '../../declare/recipe';
import type { DatasetBuilder } from './builder';
import { sortTables, type TrainingOptions } from './inputs';
import { Ledger } from './ledger';
import { Numbering } from './numbering';
import { readRows } from './read-rows';
import { rowKeyReader } from './row-key';

const NOTICES_LISTED = 10;

/** "Y", "yes", "1" and "1.000" are the same outcome. */
export function outcomeKey(text: string): string {
  const key = categoryKey(text).replace(/^(-?\d+)[.,]0+$/, '$1');
  return String(yesOrNo(key) ?? key);
}

/** Returns a function that gives 1 for a good outcome, 0 for a bad one and NaN for none yet. */
function outcomeReader(
  table: Table,
  { column, good, bad, pending, badOnlyIf }: OutcomeColumn,
): (cells: Cells) => number {
  const index = findColumn(table, column);
  const lists = [
    [pending, NaN],
    [bad, 0],
    [good, 1],
  ] as const;
  const known = new Map(
    lists.flatMap(([texts, value]) => texts.map((text) => [outcomeKey(text), value] as const)),
  );
  const read = remembering((text) => {
    const value = known.get(outcomeKey(text)) ?? (isNoOutcome(text) ? NaN : undefined);
    if (value === undefined)
      throw new CellError(`${column}: ${quoted(text)} is not a value that training.outcome lists`);
    return value;
  });
  const counts = columnFormula(badOnlyIf ?? 'true', table);
  return (cells) => {
    const listed = read(cells[index]);
    return listed === 0 ? 1 - Math.abs(Math.sign(counts(cells))) : listed;
  };
}

/** The columns of this table that identify a person. A name that it lacks is given as the recipe has it. */
function personColumns(table: Table, person: Training['person']): string[] {
  if (typeof person !== 'object') return [];
  return Array.isArray(person) ? person : [table.header[findMappedColumn(table, person)] ?? person.column];
}

function gateReader(
  gate: Training['gates'][number],
  table: Table,
  seen: Numbering,
): (cells: Cells) => boolean {
  const [absent] = missingFrom(table, gate.drop === 'where' ? formulaColumns(gate.formula) : (gate.by ?? []));
  if (absent)
    table.options.notice(`${table.name}: no column ${absent}, which a step in training.gates reads`);
  if (gate.drop === 'where') {
    const holds = columnFormula(gate.formula, table);
    return (cells) => holds(cells) === 1;
  }
  const readKey = rowKeyReader(table, gate.by);
  return (cells) => {
    const key = readKey(cells);
    if (key === undefined) return false;
    const before = seen.size;
    return seen.number(key) < before;
  };
}

/** Returns a function that gives how many applicants a row stands for. */
export function weightReader(table: Table, name: string): (cells: Cells) => number {
  const column = findColumn(table, name);
  const read = numberReader(table, column, 'plain');
  return (cells) => {
    const weight = read(cells[column]);
    if (weight >= 0) return weight;
    throw new CellError(`${name}: a weight must be 0 or more, not ${quoted(cells[column])}`);
  };
}

/** Reads files that hold one applicant per row, through the recipe's gates and into `builder`. */
export async function readTabular(
  { check, training }: Recipe,
  outcome: OutcomeColumn,
  sources: ByteSource[],
  builder: Pick<DatasetBuilder, 'groupers' | 'add'>,
  options: TrainingOptions,
): Promise<CleaningStep[]> {
  const layout = check.declaration.columns;
  const { person } = training;
  const others = [...outcomeColumns(outcome).slice(1), ...(training.weight ? [training.weight] : [])];
  const kind = {
    name: 'file to train on',
    columns: [...layoutColumns(layout), ...(Array.isArray(person) ? person : []), ...others],
    missingFrom: (table: Table) => [
      ...missingColumns(table, layout),
      ...missingFrom(table, [...personColumns(table, person), ...others]),
    ],
    outcome: outcome.column,
  };
  const [tables] = await sortTables(sources, [kind], options);

  const ledger = new Ledger();
  const counters = [
    ...check.declaration.filters.map(({ step, why }) => ledger.gate(step, why)),
    ...training.gates.map((gate) => ledger.gate(gate.drop === 'where' ? gate.step : 'Duplicates', gate.why)),
  ];
  const seen = training.gates.map(() => new Numbering());
  const pending = ledger.gate('No outcome yet', 'Without an outcome a row can teach nothing.');
  const weightless = training.weight ? ledger.gate('A weight of 0', 'The row stands for nobody.') : undefined;
  const noticed = new Map<string, number>();

  await readRows(tables, ledger, options, (table) => {
    const drops = [
      ...filterReaders(check, table),
      ...training.gates.map((gate, i) => gateReader(gate, table, seen[i])),
    ];
    const readOutcome = outcomeReader(table, outcome);
    const readAnswers = rowReader(check, layout, table);
    const readGroups = builder.groupers.map((grouper) => grouper.groupReader(table));
    const readPerson =
      typeof person === 'object' ? rowKeyReader(table, personColumns(table, person)) : undefined;
    const readWeight = training.weight ? weightReader(table, training.weight) : undefined;
    return (cells) => {
      const stopped = drops.findIndex((drop) => drop(cells));
      if (stopped >= 0) return counters[stopped];
      const good = readOutcome(cells);
      if (Number.isNaN(good)) return pending;
      const weight = readWeight?.(cells);
      if (weight === 0) return weightless;
      const notices: string[] = [];
      builder.add(
        readAnswers(cells, notices),
        good,
        readGroups.map((read) => read(cells)),
        readPerson?.(cells),
        weight,
      );
      for (const text of notices) {
        const key =
          noticed.has(text) || noticed.size < NOTICES_LISTED
            ? text
            : 'other cells were read in the same ways';
        noticed.set(key, (noticed.get(key) ?? 0) + 1);
      }
    };
  });
  for (const [text, rows] of noticed)
    options.notice(`${text} (${withCommas(rows)} ${rows === 1 ? 'row' : 'rows'})`);
  return ledger.steps();
}
