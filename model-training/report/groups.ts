import { sum } from '../../src/core/maths';
import { SMALLEST_GROUP } from '../../src/core/report';
import { where, type Breakdown, type Dataset } from '../dataset';
import { upTo } from '../random';

export interface Group {
  name: string;
  rows: Int32Array;
  people: number;
}

export function peopleIn({ person, people }: Dataset, rows: Int32Array): number {
  if (people === person.length) return rows.length;
  const present = new Uint8Array(people);
  for (let i = 0; i < rows.length; i++) present[person[rows[i]]] = 1;
  return sum(present);
}

/** A breakdown's groups, with the small ones merged until nobody can be singled out, even by subtraction. */
export function groupsOf(dataset: Dataset, { names, group }: Breakdown): Group[] {
  const all = upTo(group.length);
  const gather = (name: string, members: number[]): Group & { members: number[] } => {
    const rows = where(all, (row) => members.includes(group[row]));
    return { name, members, rows, people: peopleIn(dataset, rows) };
  };
  const groups = names.map((name, index) => gather(name, [index])).filter(({ people }) => people > 0);
  const smallestFirst = groups.toSorted((a, b) => a.people - b.people);
  let count = smallestFirst.filter(({ people }) => people < SMALLEST_GROUP).length;
  if (count === 0) return groups;

  const merge = (): Group =>
    gather(
      'Small groups, merged',
      smallestFirst.slice(0, count).flatMap(({ members }) => members),
    );
  let merged = merge();
  if (merged.people < SMALLEST_GROUP) {
    const host = smallestFirst[count++];
    merged = { ...merge(), name: `${host.name}, with small groups` };
  }
  return [...groups.filter((one) => smallestFirst.indexOf(one) >= count), merged];
}

export interface Bin {
  /** The first of the original bins that this one covers. */
  first: number;
  good: number;
  bad: number;
}

/**
 * Counts outcomes in ordered bins (-1 leaves a row out), joining neighbours until each holds enough
 * people: in all, or with `eachOutcome` of either outcome that it has.
 */
export function mergedBins(
  { good, person }: Dataset,
  binOfRow: (row: number) => number,
  bins: number,
  eachOutcome: boolean,
): Bin[] {
  const tallies = Array.from({ length: bins }, (_, first) => ({
    first,
    good: 0,
    bad: 0,
    people: [new Set<number>(), new Set<number>()],
  }));
  for (let row = 0; row < good.length; row++) {
    const tally = tallies[binOfRow(row)];
    if (!tally) continue;
    if (good[row]) tally.good++;
    else tally.bad++;
    const people = tally.people[eachOutcome ? good[row] : 0];
    if (people.size < SMALLEST_GROUP) people.add(person[row]);
  }

  type Tally = (typeof tallies)[number];
  const small = ({ people }: Tally): boolean => people.some(({ size }) => size > 0 && size < SMALLEST_GROUP);
  const join = (into: Tally, next: Tally): void => {
    into.good += next.good;
    into.bad += next.bad;
    next.people.forEach((people, side) => people.forEach((one) => into.people[side].add(one)));
  };
  const merged: Tally[] = [];
  for (const tally of tallies.filter((one) => one.good + one.bad > 0)) {
    const last = merged.at(-1);
    if (last && small(last)) join(last, tally);
    else merged.push(tally);
  }
  while (merged.length > 1 && small(merged[merged.length - 1]))
    join(merged[merged.length - 2], merged.splice(-1)[0]);
  return merged
    .filter((tally) => !small(tally))
    .map((tally) => ({ first: tally.first, good: tally.good, bad: tally.bad }));
}
