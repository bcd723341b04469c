import { RESERVED_IDS } from '../../src/core/declaration';
import { InputError } from '../../src/core/errors';
import { columnKey } from '../../src/core/spelling';
import { findColumn } from '../../src/table/cells';
import type { ByteSource } from '../../src/table/source';
import { openTable } from '../../src/table/table';
import { onlyEntryOf } from '../../src/table/unpack';
import type { TrainingOptions } from '../clean/inputs';
import { leakWarning } from '../clean/leaks';
import type { RecipeFile } from '../recipe';
import { roundUp } from '../report/explorer';
import { breakdownFor, questionFor } from './declare';
import { suggestDirections } from './directions';
import { idOf, labelOf, namesDecision, namesIncome, namesLoanAmount } from './names';
import { personColumns } from './people';
import { profileColumn, type Profile, type Unusable, type Usable } from './profile';
import { findRatios, ratioDirection } from './ratios';
import { sampleTable } from './sample';

const QUESTIONS_PER_STEP = 4;

export interface InitRequest {
  outcome: string;
  good: string;
  exclude: string[];
  kind?: 'decision' | 'repayment';
}

const isUsable = (profile: Profile): profile is Usable => 'values' in profile;

/** Writes a recipe for any table with a two-valued outcome. It trains as it stands. */
export async function initRecipe(
  source: ByteSource,
  request: InitRequest,
  options: TrainingOptions,
): Promise<RecipeFile> {
  const table = await openTable(await onlyEntryOf(source), [request.outcome, ...request.exclude], options);
  const stray = request.exclude.find((name) => findColumn(table, name) < 0);
  if (stray) throw new InputError(`--exclude: ${table.name} has no column "${stray}"`);
  const { rows, good, outcome } = await sampleTable(table, request.outcome, request.good, options);

  const excluded = request.exclude.map(columnKey);
  const profiles = table.header.flatMap((name, column): Profile[] => {
    if (name === outcome.column) return [];
    if (excluded.includes(columnKey(name)))
      return [{ name, kind: 'unusable', why: 'It was excluded.', codes: good, distinct: 0 }];
    // A column with no name cannot be looked up again; one named twice is refused here.
    return [
      profileColumn(
        table,
        name ? findColumn(table, name) : column,
        rows.map((cells) => cells[column]),
      ),
    ];
  });
  const ratios = findRatios(profiles.filter(isUsable));
  const usable = profiles
    .filter(isUsable)
    .filter((profile) => !ratios.some(({ column }) => column === profile));
  const leftOut = profiles
    .filter((profile): profile is Unusable => !isUsable(profile))
    .map(({ name, why }) => ({ what: name || 'A column with no name', why }));
  for (const { what, why } of leftOut) options.notice(`left out ${what}: ${why}`);
  for (const { column, top, bottom } of ratios)
    options.notice(`${column.name} is ${top.name} / ${bottom.name}, so it is computed and not asked`);
  if (usable.length === 0) throw new InputError(`${table.name}: no column is left to learn from`);
  for (const { name, values, kind } of usable) {
    const leak = leakWarning(name, values, kind !== 'number', good);
    if (leak) options.notice(`${leak} with --exclude`);
  }
  const person = personColumns(profiles);
  if (person)
    options.notice(
      `repeated people: some rows agree on ${person.join(', ')}. The recipe keeps each person in one fold`,
    );
  const kind =
    request.kind ??
    (namesDecision(`${outcome.column} ${outcome.good} ${outcome.bad}`) ? 'decision' : 'repayment');
  if (!request.kind)
    options.notice(
      `the outcome is taken to record ${kind === 'decision' ? 'a decision' : 'repayment'}. Say which with --kind decision or --kind repayment`,
    );

  const taken = new Set(RESERVED_IDS);
  const asked = usable.map((profile) => ({ profile, ...questionFor(profile, idOf(profile.name, taken)) }));
  const ids = asked.map(({ question }) => question.id);
  const directions = suggestDirections(usable, good);
  const computed = ratios.map(({ column, top, bottom }) => {
    const [over, under] = [top, bottom].map((part) => usable.indexOf(part));
    const name = labelOf(column.name);
    return {
      id: idOf(column.name, taken),
      computed: { formula: `${ids[over]} / ${ids[under]}`, name, unit: 'share' as const },
      direction: ratioDirection(directions[over], directions[under]),
      reason: `“${name}” lowers your chance`,
      favour: `“${name}” raises your chance`,
    };
  });
  const loan = asked.find(({ profile }, i) => namesLoanAmount(profile.name) && directions[i] === 'down');
  if (loan?.question.type === 'number') {
    loan.question.change = {
      way: 'down',
      step: roundUp(Math.max(1, Number(loan.example) / 40)),
      atMost: 0.5,
      advice: 'Borrow {to} instead of {from}',
    };
  }
  const stem = source.name.replace(/(\.(csv|tsv|txt|gz|zip))+$/i, '') || 'check';
  // With few distinct answers, different people often agree on all of them.
  const rowsAreDistinctive =
    profiles.reduce((ways, { distinct }) => ways * Math.max(1, distinct), 1) > 100 * rows.length ** 2;
  return {
    formatVersion: 1,
    id: idOf(stem, new Set()).replaceAll('_', '-'),
    title: labelOf(stem),
    summary: 'See your chance of approval in a few questions.',
    basis: `Based on ${kind === 'decision' ? 'this lender’s past decisions' : 'how this lender’s past borrowers repaid'}.`,
    outcome: { kind, good: kind === 'decision' ? 'were approved' : 'repaid as agreed' },
    steps: Array.from({ length: Math.ceil(ids.length / QUESTIONS_PER_STEP) }, (_, step) => ({
      title: step === 0 ? 'Your application' : 'Your application, continued',
      questions: ids.slice(step * QUESTIONS_PER_STEP, (step + 1) * QUESTIONS_PER_STEP),
    })),
    questions: asked.map(({ question }) => question),
    features: [
      ...asked.map(({ question: { id, name } }, i) => ({
        id,
        direction: directions[i],
        reason: `Your answer for “${name}” lowers your chance`,
        favour: `Your answer for “${name}” raises your chance`,
      })),
      ...computed,
    ],
    policy: { maxRisk: 0.2, spread: 0.5, rules: [] },
    curve: loan?.question.type === 'number' ? loan.question.id : undefined,
    example: Object.fromEntries(asked.map(({ question, example }) => [question.id, example])),
    columns: Object.fromEntries(
      asked.map(({ question, profile }) => [question.id, { column: profile.name }]),
    ),
    training: {
      outcome,
      person,
      gates: rowsAreDistinctive
        ? [{ drop: 'duplicates', why: 'An exact copy could sit on both sides of a fold.' }]
        : [],
      breakdowns: profiles.flatMap(breakdownFor),
      income: asked.find(
        ({ profile }) => profile.kind === 'number' && profile.unit === 'money' && namesIncome(profile.name),
      )?.question.id,
      about: {
        data: source.name,
        publisher: 'Not stated',
        period: 'Not stated',
        outcome: `A row is good if ${outcome.column} is “${outcome.good[0]}”, and bad if it is “${outcome.bad[0]}”.`,
        assumed: [
          'Every scored column is known to the applicant before the decision.',
          'Directions were suggested from all rows of the file, before cross-validation.',
        ],
        leftOut,
        limits: ['Barred columns were found by their names and values. Others may stand in for them.'],
      },
    },
  };
}
