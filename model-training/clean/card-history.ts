import { columnsOf, rowReader } from '../../src/batch/layout';
import { withAnswer } from '../../src/core/answers';
import { declaredValue, questionIndex, type Values } from '../../src/core/check';
import type { CleaningStep } from '../../src/core/report';
import { categoryKey, remembering } from '../../src/core/spelling';
import { CellError, findColumn, numberReader, plainNumber, quoted } from '../../src/table/cells';
import type { Skim } from '../../src/table/records';
import type { ByteSource } from '../../src/table/source';
import type { Table } from '../../src/table/table';
import type { Recipe } from '../recipe';
import type { DatasetBuilder } from './builder';
import { employmentAt, goodFirstYear, historyBefore, OPENED_BETWEEN, type Card } from './card-answers';
import { sortTables, type TrainingOptions } from './inputs';
import { Ledger } from './ledger';
import { readRows, type TakeRow } from './read-rows';
import { rowKeyReader } from './row-key';

const RECORD_COLUMNS = ['ID', 'MONTHS_BALANCE', 'STATUS'];
const PERSON_COLUMNS =
  `CODE_GENDER FLAG_OWN_CAR FLAG_OWN_REALTY CNT_CHILDREN AMT_INCOME_TOTAL NAME_INCOME_TYPE
  NAME_EDUCATION_TYPE NAME_FAMILY_STATUS NAME_HOUSING_TYPE DAYS_BIRTH DAYS_EMPLOYED FLAG_MOBIL FLAG_WORK_PHONE
  FLAG_PHONE FLAG_EMAIL OCCUPATION_TYPE CNT_FAM_MEMBERS`.split(/\s+/);

// Status 0 is 1 to 29 days past due. It is over a third of all months, and not a bad outcome.
const LATENESS = new Map(Object.entries({ c: 0, x: 0, 0: 0, 1: 1, 2: 2, 3: 3, 4: 3, 5: 3 }));

interface Person {
  application: Values;
  groups: number[];
  cards: Card[];
}

async function readCards(
  tables: Table[],
  ledger: Ledger,
  options: TrainingOptions,
): Promise<Map<number, Card>> {
  const cards = new Map<number, Card>();
  const repeated = ledger.gate('Duplicates', 'A card has one status a month; the worse one is kept.');
  await readRows(tables, ledger, options, (table) => {
    const [idColumn, monthColumn, statusColumn] = RECORD_COLUMNS.map((name) => findColumn(table, name));
    const [readId, readMonth] = [idColumn, monthColumn].map((column) => numberReader(table, column, 'count'));
    const readLateness = remembering((text) => LATENESS.get(categoryKey(text)));
    return (cells) => {
      const id = readId(cells[idColumn]);
      const month = readMonth(cells[monthColumn]);
      const late = readLateness(cells[statusColumn]);
      if (late === undefined)
        throw new CellError(`STATUS: ${quoted(cells[statusColumn])} is not 0 to 5, C or X`);
      if (Number.isNaN(id + month)) throw new CellError('ID or MONTHS_BALANCE is blank');
      let card = cards.get(id);
      if (!card) cards.set(id, (card = { opened: Infinity, months: [], lateness: [] }));
      const earlier = month < card.opened ? -1 : card.months.indexOf(month);
      if (earlier >= 0) {
        card.lateness[earlier] = Math.max(card.lateness[earlier], late);
        return repeated;
      }
      card.opened = Math.min(card.opened, month);
      card.months.push(month);
      card.lateness.push(late);
    };
  });
  return cards;
}

/** Derives one row per newly opened card from Kaggle's application and monthly record files. */
export async function readCardHistory(
  { check }: Recipe,
  sources: ByteSource[],
  builder: DatasetBuilder,
  options: TrainingOptions,
): Promise<CleaningStep[]> {
  const layout = check.declaration.columns;
  const kinds = [
    { name: 'application file (application_record.csv)', columns: ['ID', ...columnsOf(layout)] },
    { name: 'monthly record file (credit_record.csv)', columns: RECORD_COLUMNS },
  ];
  const [applications, records] = await sortTables(sources, kinds, options);
  const monthLedger = new Ledger('Monthly records: ');
  const cards = await readCards(records, monthLedger, options);

  const ledger = new Ledger('Applications: ');
  const unrecorded = ledger.gate('No credit record', 'These have no outcome. They are not counted as good.');
  const repeated = ledger.gate('Duplicates', 'An ID is one card.');
  const people = new Map<number | undefined, Person>();
  const taken = new Set<number>();
  // Eleven applications in twelve have no record, and the ID alone says so.
  const skimOf = (table: Table): Skim => ({
    column: findColumn(table, 'ID'),
    drops(cell) {
      const id = plainNumber(cell);
      if (Number.isNaN(id) || cards.has(id)) return false;
      ledger.rowsIn++;
      unrecorded.dropped++;
      return true;
    },
  });
  const takerOf = (table: Table): TakeRow => {
    const idColumn = findColumn(table, 'ID');
    const readId = numberReader(table, idColumn, 'count');
    const readAnswers = rowReader(check, layout, table);
    const readGroups = builder.groupers.map((grouper) => grouper.readerFor(table));
    // One person has many IDs. Rows that agree on all of Kaggle's other columns are the same person.
    const readPerson = rowKeyReader(table, PERSON_COLUMNS);
    return (cells) => {
      const id = readId(cells[idColumn]);
      const card = cards.get(id);
      if (!card) return unrecorded;
      if (taken.has(id)) return repeated;
      const key = readPerson(cells);
      const person = people.get(key) ?? {
        application: readAnswers(cells, []),
        groups: readGroups.map((read) => read(cells)),
        cards: [],
      };
      people.set(key, person);
      person.cards.push(card);
      taken.add(id);
    };
  };
  await readRows(applications, ledger, options, takerOf, skimOf);

  const tooOld = ledger.gate(
    'Opened before the records begin',
    'Its first year cannot be seen. It still counts as history.',
  );
  const tooNew = ledger.gate('Opened in the last 11 months', 'Its first year is not over.');
  const employment = questionIndex(check.questions, 'employment_years');
  for (const [key, person] of people) {
    for (const card of person.cards) {
      if (card.opened < OPENED_BETWEEN[0]) tooOld.dropped++;
      else if (card.opened > OPENED_BETWEEN[1]) tooNew.dropped++;
      else {
        const values = withAnswer(
          person.application,
          employment,
          employmentAt(person.application[employment], card.opened),
        );
        for (const [id, answer] of Object.entries(historyBefore(person.cards, card.opened))) {
          const question = questionIndex(check.questions, id);
          values[question] = declaredValue(check.questions[question], answer);
        }
        builder.add(values, Number(goodFirstYear(card)), person.groups, key);
      }
    }
  }
  return [...monthLedger.steps(), ...ledger.steps()];
}
