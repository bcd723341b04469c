import { withCommas } from '../../src/core/counts';
import { RESERVED_IDS } from '../../src/core/declare/schema/parts';
import { InputError } from '../../src/core/errors';
import { readWrittenNumber } from '../../src/core/answer/written-number';
import { AmbiguousCell, columnsNamed, findColumn, quoted } from '../../src/table/cells/cells';
import { fileStem } from '../../src/table/bytes/file-names';
import type { ByteSource } from '../../src/table/bytes/source';
import { openTable, type Table } from '../../src/table/table';
import { openOnlyEntry } from '../../src/table/bytes/unpack';
import type { TrainingOptions } from '../learn/clean/inputs';
import { counted, paced, type Progress } from '../learn/dataset/progress';
import { requireTrainableWidth } from '../learn/dataset/width';
import { CHECK_WORDS } from './draft-words';
import { findBarred } from './3-judge/barred-columns';
import type { InitRequest, Survey } from './choices';
import { tallyColumn, totalRows, type Column } from './1-survey/tally-column';
import { judgeColumns, type Asks } from './3-judge/judge';
import { guessKind, saysNothing } from '../declare/vocabulary/name-hints';
import { NEARLY_ALL } from './2-find-types/read-numbers';
import { judgeEqualRows, personColumns, type Profile } from './3-judge/repeated-people';
import { sampleTable, type Sample } from './1-survey/sample-rows';
import { findShape, type Candidate, type Shape } from './2-find-types/find-type';
import type { Trait } from './2-find-types/placeholders';
import type { Unusable } from './2-find-types/unusable-columns';
import { settleCurrency } from './3-judge/currency';
import { SMALL_AREA } from '../declare/vocabulary/barred/other-restrictions';
import { uniqueId, readableLabel } from '../declare/vocabulary/split-names';

/** The positions of the columns that the request's flags name. */
function requestedColumns(table: Table, request: InitRequest): Asks & { weight?: number } {
  function flaggedColumn(flag: string, name: string): number {
    const position = name.trim() ? findColumn(table, name) : -1;
    if (position < 0) throw new InputError(`--${flag}: ${table.name} has no column "${name}"`);
    if (flag !== 'exclude' && position === findColumn(table, request.outcome))
      throw new InputError(`--${flag}: ${name} is the outcome`);
    return position;
  }
  const exclude = (request.exclude ?? []).flatMap((name) => {
    const positions = name.trim() ? columnsNamed(table, name) : [];
    return positions.length > 1 ? positions : flaggedColumn('exclude', name);
  });
  const include = (request.include ?? []).map((name) => flaggedColumn('include', name));
  const both = include.find((position) => exclude.includes(position));
  if (both !== undefined) throw new InputError(`${table.header[both]} cannot be both included and excluded`);
  const weight = request.weight === undefined ? undefined : flaggedColumn('weight', request.weight);
  const byPosition = <Value>(flag: string, pairs: [string, Value][] = []): Map<number, Value> =>
    new Map(pairs.map(([name, value]) => [flaggedColumn(flag, name), value]));
  return {
    exclude,
    include,
    weight,
    allColumns: request.allColumns ?? false,
    facts: byPosition('fact', request.fact),
    directions: byPosition('direction', request.direction),
  };
}

function checkWeights({ name, levels, codes, blank }: Column): void {
  const wrong = levels.filter(({ text }) => !((readWrittenNumber(text)?.['.'] ?? NaN) >= 0));
  if (totalRows(wrong) + blank.rows > (1 - NEARLY_ALL) * codes.length) {
    const example = wrong.length > 0 ? quoted(wrong[0].text) : 'blanks';
    throw new InputError(`--weight: ${name} must hold a positive number in every row, but has ${example}`);
  }
}

/** Finds every column's type. The barred ones go first, since the others' codes may stand in for them. */
function profileColumns(
  table: Table,
  sample: Sample,
  { exclude, weight }: ReturnType<typeof requestedColumns>,
  progress: Progress,
): { profiles: Profile[]; barred: Map<Column, string>; protectedTraits: (Candidate & Trait)[] } {
  const outcome = findColumn(table, sample.outcome.column);
  const columns = Array.from(
    counted(progress, 'Counting each column’s values', table.header),
    (name, position) => (position === outcome ? [] : tallyColumn(sample, name, position)),
  ).flat();
  const barred = findBarred(columns);
  function findType(column: Column, traits: Trait[]): Shape | Unusable {
    try {
      return findShape(table, sample, column, traits);
    } catch (error) {
      if (!(error instanceof AmbiguousCell)) throw error;
      if (barred.has(column)) return { why: 'Its numbers are ambiguous.' };
      throw new InputError(`${table.name}: ${error.message}`);
    }
  }
  const barredShapes = new Map([...barred.keys()].map((column) => [column, findType(column, [])]));
  // An excluded column still shows what stands in for it. A postcode tells the region, which is not barred for that.
  const protectedTraits = [...barred].flatMap(([column, topic]) => {
    const shape = barredShapes.get(column);
    return shape && 'types' in shape && topic !== SMALL_AREA.what ? { ...column, ...shape, topic } : [];
  });
  function shape(column: Column): Shape | Unusable {
    const { name, position } = column;
    if (position === weight) {
      checkWeights(column);
      return { why: 'It holds the weights.' };
    }
    if (exclude.includes(position)) return { why: 'It was excluded.' };
    if (!name) return { why: 'It has no name, like the row numbers that some programs add.' };
    // A column named twice is refused here.
    findColumn(table, name);
    return barredShapes.get(column) ?? findType(column, protectedTraits);
  }
  const profiles = Array.from(counted(progress, 'Finding each column’s type', columns), (column) =>
    Object.assign(column, shape(column)),
  );
  return { profiles, barred, protectedTraits };
}

function warningsAbout(profiles: Profile[], person: string[] | undefined, kept: number): string[] {
  const warnings: string[] = [];
  if (person)
    warnings.push(
      `repeated people: some rows agree on ${person.join(', ')}. The recipe keeps each person in one fold`,
    );
  else if (kept > 0)
    warnings.push(
      `at least ${withCommas(kept)} of the rows equal another. They could be different people, so they stay`,
    );
  const anonymous = profiles.filter((profile) => 'types' in profile && saysNothing(profile.name));
  if (anonymous.length > 0)
    warnings.push(
      `names such as ${anonymous[0].name} say nothing, so barred columns may hide among them. Check what each records`,
    );
  return warnings;
}

/** Reads a table once, and suggests what to do with each of its columns. */
export async function surveyFile(
  source: ByteSource,
  request: InitRequest,
  options: TrainingOptions,
): Promise<Survey> {
  const named = [request.outcome, request.weight, request.exclude, request.include].flatMap(
    (names) => names ?? [],
  );
  const table = await openTable(await openOnlyEntry(source), named, options);
  const asks = requestedColumns(table, request);
  const sample = await sampleTable(table, request, options);
  const { outcome, good } = sample;
  const progress = paced(options.progress);
  const { profiles, barred, protectedTraits } = profileColumns(table, sample, asks, progress);
  const usable = profiles.filter((profile) => 'types' in profile);
  if (usable.length === 0) throw new InputError(`${table.name}: no column is left to learn from`);
  if (asks.allColumns)
    requireTrainableWidth(
      usable.filter((profile) => !barred.has(profile)),
      'Leave some columns out (--exclude), or take a shortlist (without --all-columns)',
    );

  const person = personColumns(profiles);
  const kind = request.kind ?? guessKind(outcome.column, [...outcome.good, ...outcome.bad]);
  const { judged, shortened, loanRatios } = judgeColumns(
    profiles,
    { barred, protectedTraits, good, kind, person, progress },
    asks,
  );
  const money = settleCurrency(judged);
  const { equal, copies } = judgeEqualRows(profiles, good);
  const { minIncome, minScore, maxAmount, maxDebtRatio } = request;
  // Scored columns get the plainest ids.
  const taken = new Set(RESERVED_IDS);
  const byRole = judged.toSorted(
    (a, b) => Number(b.choice.role === 'scored') - Number(a.choice.role === 'scored'),
  );
  for (const { finding, choice } of byRole) choice.id = uniqueId(finding.column, taken);
  return {
    file: source.name,
    rows: sample.total,
    outcome,
    weight: asks.weight === undefined ? undefined : table.header[asks.weight],
    person,
    dropCopies: copies,
    shortened,
    loanRatios,
    warnings: [...warningsAbout(profiles, person, copies ? 0 : equal), ...money.warnings],
    columns: judged.map(({ finding }) => finding),
    suggested: {
      title: readableLabel(fileStem(source.name).trim() || 'check'),
      summary: CHECK_WORDS.summary,
      kind,
      currency: request.currency ?? money.currency,
      rules: { minIncome, minScore, maxAmount, maxDebtRatio },
      columns: judged.map(({ choice }) => choice),
    },
  };
}
