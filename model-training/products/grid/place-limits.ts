import type { Limits } from '../../../src/core/rate-sheet/grid';
import { fault, mention } from './cells/cell';
import { readLimit, type LimitLine } from './cells/limits';

/** A tier or a term. */
interface Owner {
  limits: Limits;
}

/** A cell that was merged across the grid is saved as CSV in just this way. */
function refuseLoneValue({ cells: [first, ...others] }: LimitLine, limits: Limits): void {
  const across = others.length > 1 && others[0].row === first.row;
  if (across && Object.keys(limits).length > 0 && others.every(({ text }) => text === ''))
    throw fault(
      first,
      'could be for its own column or for all. Repeat it in the others, or write "none" there',
    );
}

/** Gives a line of limits to the first of `choices` that it goes by. Each lists the owner of every cell. */
export function placeLimits(line: LimitLine, choices: Owner[][]): void {
  const { cells } = line;
  const limits = cells.map((cell) => readLimit(cell, line));
  refuseLoneValue(line, limits[0]);
  const values = limits.map((limit) => JSON.stringify(limit));
  const firstClash = (owners: Owner[]): number =>
    owners.findIndex((owner, at) => values[at] !== values[owners.indexOf(owner)]);

  const owners = choices.find((owners) => firstClash(owners) < 0);
  if (!owners) {
    const [likeliest] = choices;
    const at = firstClash(likeliest);
    const other = mention(cells[likeliest.indexOf(likeliest[at])]);
    throw fault(
      cells[at],
      `differs from ${other}. Give a limit one value for each tier, or one for each term`,
    );
  }
  owners.forEach((owner, at) => {
    if (Object.keys(limits[at]).some((name) => name in owner.limits && owners.indexOf(owner) === at))
      throw fault(cells[at], `sets ${mention(line.heading)} a second time. Keep one`);
    Object.assign(owner.limits, limits[at]);
  });
}
