import { fault, mention } from './cells/cell';
import { isLimit, type Role } from './cells/headings';
import { isNoLimit } from './cells/limits';
import { rangeEnds } from './cells/range';
import { writtenRate } from './cells/rates';
import { readTerm } from './cells/terms';
import { crossing, DIRECTIONS, filled, type Direction, type Line, type Sheet, type SheetCell } from './sheet';

export interface Label {
  role: Role;
  /** Bare terms may have none, and then this is the first of them. */
  heading: SheetCell;
}

/** What each row and column holds, where a heading says so. */
export type Labels = Map<Line, Label>;

interface Claim {
  line: Line;
  merit: number;
}

/** In months. Beyond it, a number with no unit is likelier a score. */
const LONGEST_BARE_TERM = 480;
/** More than an empty line's merit, and less than that of a line whose cells all fit. */
const LEADING_MERIT = 0.6;
const EMPTY_MERIT = 0.5;

const isWhole = ({ plain }: SheetCell): boolean => /^\d+$/.test(plain);

function couldBeTerm(cell: SheetCell): boolean {
  const term = readTerm(cell);
  return term !== undefined && (term.unit !== undefined || Math.max(...rangeEnds(term)) <= LONGEST_BARE_TERM);
}

function fits(role: Role, cell: SheetCell): boolean {
  if (role === 'term') return couldBeTerm(cell);
  if (role === 'tier') return cell.kind === 'text' || cell.kind === 'scores' || /^\d$/.test(cell.plain);
  if (role === 'score') return cell.kind === 'scores' || /^(0|none)$/.test(cell.plain);
  if (isNoLimit(cell)) return true;
  if (role === 'minScore' || role === 'maxScore')
    return cell.kind === 'scores' || /^(0|9\d\d)$/.test(cell.plain);
  if (role === 'minTerm' || role === 'maxTerm' || role === 'monthsSinceBankruptcy') return couldBeTerm(cell);
  return cell.kind === 'number' || isWhole(cell);
}

function untilHeading(cells: Line): Line {
  const end = cells.findIndex(({ kind }) => kind === 'heading');
  return end < 0 ? cells : cells.slice(0, end);
}

const shareFitting = (role: Role, cells: Line): number =>
  cells.filter((cell) => fits(role, cell)).length / Math.max(1, cells.length);

/** The heading's claim to its own row or column. */
function ownClaim(sheet: Sheet, heading: SheetCell, role: Role, direction: Direction): Claim {
  const line = sheet[direction][heading[direction]];
  const after = filled(line.slice(heading[crossing(direction)] + 1));
  const share = shareFitting(role, untilHeading(after));
  if (!isLimit(role) && role !== 'maxScore') return { line, merit: share };
  // A limit may be blank or mistyped all along, so where its heading stands counts too.
  if (after[0]?.kind === 'heading') return { line, merit: 0 };
  const leads = filled(line)[0] === heading;
  return { line, merit: (after.length > 0 ? share : EMPTY_MERIT) + (leads ? LEADING_MERIT : 0) };
}

/** The claim of a merged heading to the next row or column, which it spans. */
function spanningClaim(sheet: Sheet, heading: SheetCell, role: Role, direction: Direction): Claim {
  const start = heading[crossing(direction)];
  const rest = sheet[direction][heading[direction]].slice(start + 1);
  const blanks = rest.findIndex(({ kind }) => kind !== 'blank');
  const line = sheet[direction][heading[direction] + 1] ?? [];
  const spanned = filled(line.slice(start, blanks < 0 ? undefined : start + 1 + blanks));
  return { line, merit: spanned.length > 1 ? shareFitting(role, spanned) : 0 };
}

/** A heading in the corner could be its row's or its column's. It takes the one whose cells fit it best. */
function labeledLine(sheet: Sheet, heading: SheetCell, role: Role): Line | undefined {
  const claims = DIRECTIONS.map((direction) => ownClaim(sheet, heading, role, direction));
  const binding = isLimit(role) || role === 'maxScore';
  if (!binding) claims.push(...DIRECTIONS.map((direction) => spanningClaim(sheet, heading, role, direction)));
  const best = claims.reduce((best, claim) => (claim.merit > best.merit ? claim : best));
  if (binding && best.merit === 0)
    throw fault(heading, 'has no values that fit it. Put them right beside it or under it');
  // Scores and terms speak for themselves, so their headings may go unused.
  const holdsRates = best.line.some((cell) => writtenRate(cell) && !isWhole(cell));
  const convincing = best.merit > 0.5 || (best.merit === 0.5 && !holdsRates);
  return binding || convincing ? best.line : undefined;
}

/** The numbers that no heading has claimed, which are the prices. */
export function freeNumbers(sheet: Sheet, labels: Labels): SheetCell[] {
  const isFree = (cell: SheetCell): boolean => DIRECTIONS.every((way) => !labels.has(sheet[way][cell[way]]));
  return sheet.row.flat().filter((cell) => cell.kind === 'number' && isFree(cell));
}

/** Whole numbers that run along the edge of the prices, across the scores, are terms even with no heading. */
function labelBareTerms(sheet: Sheet, labels: Labels): void {
  if ([...labels.values()].some(({ role }) => role === 'term')) return;
  const numbers = new Set(freeNumbers(sheet, labels));
  const hasScores = (line: Line): boolean => line.some(({ kind }) => kind === 'scores');
  for (const direction of DIRECTIONS) {
    const [edge, ...others] = sheet[direction].filter((line) => line.some((cell) => numbers.has(cell)));
    const terms = edge?.filter((cell) => numbers.has(cell));
    if (others.some(hasScores) && !hasScores(edge) && terms.every(isWhole))
      labels.set(edge, { role: 'term', heading: terms[0] });
  }
}

export function findLabels(sheet: Sheet): Labels {
  const labels: Labels = new Map();
  for (const heading of sheet.row.flat()) {
    for (const role of heading.roles.filter((role) => role !== 'price')) {
      const line = labeledLine(sheet, heading, role);
      if (!line) continue;
      const earlier = labels.get(line);
      if (earlier && earlier.role !== role && isLimit(earlier.role))
        throw fault(
          heading,
          `heads the same cells as ${mention(earlier.heading)}. Give each its own row or column`,
        );
      labels.set(line, { role, heading });
    }
  }
  labelBareTerms(sheet, labels);
  return labels;
}
