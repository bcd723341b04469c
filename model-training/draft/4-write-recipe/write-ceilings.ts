import { withCommas } from '../../../src/core/counts';
import { fillGaps } from '../../../src/core/gaps';
import { CEILING_WORDS } from '../draft-words';
import { COAPPLICANT_INCOMES, INCOMES, PRICES, SCORES } from '../../declare/catalog/fact';
import type { Ceiling } from '../../declare/written';
import type { Survey } from '../choices';
import { holding, type Decided } from './column-uses';

// A model is flat beyond its data, so it would treat ten times the largest loan like the largest.

/** The most that the chance can be a little, well and far beyond the file's edge. These and the distances are assumptions. */
const MOST = [1, 0.45, 0.02];
const TIMES_THE_EDGE = [1.25, 2, 4];
const OWED_TO_VALUE = [1, 1.4, 1.8];
const POINTS_UNDER_THE_EDGE = [10, 50, 120];
/** A file whose counts stop at 0 or 1 says little of where the harm starts. */
const LOWEST_COUNT_EDGE = 2;
const HIGHEST_PERCENT_EDGE = 150;
/** A term may lean either way within the file, but no lender offers one far longer than it ever has. */
const TERMS = ['term_days', 'term_months', 'term_years'];

function ceiling(
  id: string,
  about: string,
  formula: string,
  stops: number[],
  reason: string,
  source: string,
): Ceiling {
  const points = stops.map((stop, i) => [Number(stop.toPrecision(3)), MOST[i]]).sort(([a], [b]) => a - b);
  return {
    id,
    about,
    most: `slide(${formula}, ${points.flat().join(', ')})`,
    soft: true,
    reason,
    source,
  };
}

const nobody = (who: string): string => `An assumption: the file holds almost nobody ${who}.`;

const above = (edge: number): number[] => TIMES_THE_EDGE.map((times) => edge * times);

function tooHigh({ finding, choice, fact, direction, scale }: Decided): Ceiling[] {
  const { id, name, type, unit } = choice;
  const known = fact?.question.id ?? '';
  const harms = direction === 'down' || fact?.direction === 'down' || TERMS.includes(known);
  if (type !== 'number' || !harms || !finding.values || finding.values.highEdge < 0) return [];
  const seen = Math.max(finding.values.highEdge * scale, unit === 'count' ? LOWEST_COUNT_EDGE : 0);
  const edge = fact && unit === 'percent' ? Math.min(seen, HIGHEST_PERCENT_EDGE) : seen;
  const reason = known === 'loan_amount' ? CEILING_WORDS.amount : fillGaps(CEILING_WORDS.other, { name });
  const source =
    edge < seen
      ? `An assumption: the file’s values over ${edge}% are more likely slips than loans that anyone would make.`
      : nobody(`above ${withCommas(edge)}`);
  return edge > 0 ? [ceiling(`${id}_too_high`, id, id, above(edge), reason, source)] : [];
}

function tooLow(column: Decided | undefined, reason: string, stops: (edge: number) => number[]): Ceiling[] {
  const edge = column?.finding.values?.lowEdge ?? 0;
  if (!column || edge <= 0) return [];
  const { id } = column.choice;
  return [ceiling(`${id}_too_low`, id, id, stops(edge), reason, nobody(`under ${withCommas(edge)}`))];
}

/** A large loan and a small income or price may each be in the file, though never together. */
function outOfProportion(
  survey: Survey,
  loan: Decided | undefined,
  measure: Decided | undefined,
  reason: string,
): Ceiling[] {
  const { edge } =
    survey.loanRatios.find(
      ({ top, bottom }) =>
        survey.columns[top] === loan?.finding && survey.columns[bottom] === measure?.finding,
    ) ?? {};
  if (!loan || !measure || !edge) return [];
  const [top, bottom] = [loan.choice.id, measure.choice.id];
  const source = nobody(`whose loan is over ${edge} times their ${measure.choice.name.toLowerCase()}`);
  return [ceiling(`${top}_beyond_${bottom}`, top, `${top} / ${bottom}`, above(edge), reason, source)];
}

/** Files hold few such owners, and a model that adds up two amounts cannot see one pass the other. */
function underwater(asked: Decided[]): Ceiling[] {
  const [owed, value] = ['mortgage_balance', 'home_value'].map((fact) => holding(asked, [fact])?.choice.id);
  if (!owed || !value) return [];
  const source = 'An assumption: few lenders lend to someone who owes well over what their home is worth.';
  return [
    ceiling(
      `${owed}_beyond_${value}`,
      owed,
      `${owed} / ${value}`,
      OWED_TO_VALUE,
      CEILING_WORDS.underwater,
      source,
    ),
  ];
}

/** Ceilings for answers far beyond the file's, on the side where they would harm. */
export function writeCeilings(survey: Survey, asked: Decided[]): Ceiling[] {
  // With a co-applicant, a small income of one's own need not matter.
  const income = holding(asked, COAPPLICANT_INCOMES) ? undefined : holding(asked, INCOMES);
  const loan = holding(asked, ['loan_amount']);
  return [
    ...asked.flatMap(tooHigh),
    ...tooLow(income, CEILING_WORDS.income, (edge) => TIMES_THE_EDGE.map((times) => edge / times)),
    ...tooLow(holding(asked, SCORES), CEILING_WORDS.score, (edge) =>
      POINTS_UNDER_THE_EDGE.map((points) => edge - points),
    ),
    ...outOfProportion(survey, loan, income, CEILING_WORDS.amountToIncome),
    ...outOfProportion(survey, loan, holding(asked, PRICES), CEILING_WORDS.amountToValue),
    ...underwater(asked),
  ];
}
