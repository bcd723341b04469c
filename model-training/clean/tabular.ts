import { columnsIn, missingFrom, tableScope, type Cells } from '../../src/batch/columns';
import { columnsOf, rowReader } from '../../src/batch/layout';
import { compileFormula } from '../../src/core/formula';
import type { CleaningStep } from '../../src/core/report';
import { categoryKey, isBlank, remembering, yesOrNo } from '../../src/core/spelling';
import { CellError, findColumn, quoted } from '../../src/table/cells';
import { withCommas } from '../../src/table/limits';
import type { ByteSource } from '../../src/table/source';
import type { Table } from '../../src/table/table';
import type { OutcomeColumn, Recipe, Training } from '../recipe';
import type { DatasetBuilder } from './builder';
import { sortTables, type TrainingOptions } from './inputs';
import { Ledger } from './ledger';
import { readRows, type TakeRow } from './read-rows';
import { rowKeyReader } from './row-key';

const NOTICES_LISTED = 10;

/** "Y", "yes" and "1" are the same outcome. */
export const outcomeKey = (text: string): string => String(yesOrNo(text) ?? categoryKey(text));

/** Returns a function that gives 1 for a good outcome, 0 for a bad one and NaN for none yet. */
function outcomeReader(
  table: Table,
  { column, good, bad, pending }: OutcomeColumn,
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
    const value = known.get(outcomeKey(text)) ?? (isBlank(text) ? NaN : undefined);
    if (value === undefined)
      throw new CellError(`${column}: ${quoted(text)} is not a value that training.outcome lists`);
    return value;
  });
  return (cells) => read(cells[index]);
}

function gateReader(
  gate: Training['gates'][number],
  table: Table,
  seen: Set<number>,
): (cells: Cells) => boolean {
  const [absent] = missingFrom(table, gate.drop === 'where' ? columnsIn(gate.formula) : (gate.by ?? []));
  if (absent)
    table.options.notice(`${table.name}: no column ${absent}, which a step in training.gates reads`);
  if (gate.drop === 'where') {
    const holds = compileFormula(gate.formula, tableScope(table));
    return (cells) => holds(cells) === 1;
  }
  const keyOf = rowKeyReader(table, gate.by);
  return (cells) => {
    const key = keyOf(cells);
    return key !== undefined && seen.size === seen.add(key).size;
  };
}

/** Reads files that hold one applicant per row, through the recipe's gates and into `builder`. */
export async function readTabular(
  { check, training }: Recipe,
  outcome: OutcomeColumn,
  sources: ByteSource[],
  builder: DatasetBuilder,
  options: TrainingOptions,
): Promise<CleaningStep[]> {
  const layout = check.declaration.columns;
  const kind = {
    name: 'file to train on',
    columns: [...columnsOf(layout), ...(training.person ?? [])],
    outcome: outcome.column,
  };
  const [tables] = await sortTables(sources, [kind], options);

  const ledger = new Ledger();
  const gates = training.gates.map((gate) => ({
    gate,
    seen: new Set<number>(),
    counter: ledger.gate(gate.drop === 'where' ? gate.step : 'Duplicates', gate.why),
  }));
  const pending = ledger.gate('No outcome yet', 'Without an outcome a row can teach nothing.');
  const noticed = new Map<string, number>();

  await readRows(tables, ledger, options, (table) => {
    const drops = gates.map(({ gate, seen }) => gateReader(gate, table, seen));
    const readOutcome = outcomeReader(table, outcome);
    const readAnswers = rowReader(check, layout, table);
    const readGroups = builder.groupers.map((grouper) => grouper.readerFor(table));
    const readPerson = training.person && rowKeyReader(table, training.person);
    const take: TakeRow = (cells) => {
      const stopped = drops.findIndex((drop) => drop(cells));
      if (stopped >= 0) return gates[stopped].counter;
      const good = readOutcome(cells);
      if (Number.isNaN(good)) return pending;
      const notices: string[] = [];
      builder.add(
        readAnswers(cells, notices),
        good,
        readGroups.map((read) => read(cells)),
        readPerson?.(cells),
      );
      for (const text of notices) {
        const key =
          noticed.has(text) || noticed.size < NOTICES_LISTED ? text : 'other values count as not known too';
        noticed.set(key, (noticed.get(key) ?? 0) + 1);
      }
    };
    return { take };
  });
  for (const [text, rows] of noticed)
    options.notice(`${text} (${withCommas(rows)} ${rows === 1 ? 'row' : 'rows'})`);
  return ledger.steps();
}
