import { InputError } from '../../../src/core/errors';
import { factsNamed } from '../../declare/vocabulary/fact-names';
import { readWrittenNumber } from '../../../src/core/answer/written-number';
import { readBand } from '../../../src/table/cells/bands';
import type { Numbers } from '../2-find-types/read-numbers';
import type { Fact } from '../../declare/catalog/fact';
import { findFact } from '../../declare/catalog';
import type { Candidate } from '../2-find-types/find-type';
import type { AnswerType } from '../choices';
import { askedAsFact, factScale, factType, withinRange } from '../fact-choice';
import type { Judged } from './judged';

/** A few slips do not put a score on another scale. */
const ON_SCALE = 0.99;
/** Whole numbers up to this, where a fact's amounts would run higher, are codes for bands. */
const HIGHEST_CODE = 9;
/** The share of rows that must hold a fact's telltale amounts. */
const TELLING = 0.25;
const TIME_UNITS: string[] = ['years', 'months', 'days'];

interface Fit {
  fact: Fact;
  type: AnswerType;
  /** Whether only the size of the numbers chose the unit or the period. */
  guessed: boolean;
}

/** A fact's period, or else its unit. */
function factMeasure({ question, inDays }: Fact): string {
  if (question.type !== 'number') return question.type;
  return inDays ? 'days' : (question.period ?? question.unit);
}

/** The unit of time that a column's cells or name state. */
function toldUnit({ unit, levels }: Candidate): string | undefined {
  if (TIME_UNITS.includes(unit)) return unit;
  return levels.some(({ text }) => readWrittenNumber(text)?.unit === 'days') ? 'days' : undefined;
}

const shareOf = ({ sorted }: Numbers, test: (value: number) => boolean): number =>
  sorted.filter(test).length / sorted.length;

/** Whether the column's numbers could be the fact's amounts. */
function holdsAmounts(fact: Fact, { profile, finding }: Judged<Candidate>): boolean {
  const { question, reaches = 0, fixedScale } = fact;
  const { numbers, unit, types } = profile;
  if (question.type !== 'number' || !numbers || types[0] !== 'number' || !withinRange(fact, finding))
    return false;
  const told = TIME_UNITS.includes(factMeasure(fact)) && toldUnit(profile);
  if (told) return told === factMeasure(fact);
  if (question.unit === 'count' && (unit === 'money' || !finding.values?.whole)) return false;
  const onScale = shareOf(numbers, (value) => value >= question.min && value <= question.max);
  return numbers.spread.high * factScale(fact, finding) >= reaches && (!fixedScale || onScale >= ON_SCALE);
}

function fitAsAmount(named: Fact[], column: Judged<Candidate>): Fit | undefined {
  const { numbers } = column.profile;
  const possible = named.filter((fact) => holdsAmounts(fact, column));
  if (!numbers || possible.length === 0) return undefined;
  const fact =
    possible.find(({ telltale = [] }) => shareOf(numbers, (value) => telltale.includes(value)) >= TELLING) ??
    possible.find(({ middleUpTo = Infinity }) => numbers.spread.middle <= middleUpTo) ??
    possible[possible.length - 1];
  const measures = new Set(named.filter(({ question }) => question.type === 'number').map(factMeasure));
  return { fact, type: 'number', guessed: measures.size > 1 && !toldUnit(column.profile) };
}

function fitAsChoice(named: Fact[], { profile, finding }: Judged<Candidate>): Fit | undefined {
  const { types, options } = profile;
  const { whole, most = Infinity } = finding.values ?? {};
  const coded = types[0] === 'number' && whole && most <= HIGHEST_CODE && types.includes('choice');
  const type = coded ? 'choice' : types[0];
  if (type === 'number') return undefined;
  const fitting = named.filter((fact) => factType(fact, { ...finding, types: [type] }, options));
  // Bands answer a question about an amount better than they answer a choice of the same name.
  const banded = options.some(({ value }) => readBand(value));
  const fact = fitting.find(({ question }) => question.type === (banded ? 'number' : type)) ?? fitting.at(0);
  return fact && { fact, type, guessed: false };
}

/** The fact that a column's name and values agree on, and how to ask for it. */
function bestFit(column: Judged<Candidate>): Fit | undefined {
  const named = factsNamed(column.profile.name);
  return fitAsAmount(named, column) ?? fitAsChoice(named, column);
}

/** The id of the fact that a person has `named` for the column, or else of the one that it fits. */
export const heldFact = (column: Judged<Candidate>, named: Map<number, string>): string | undefined =>
  named.get(column.profile.position) ?? bestFit(column)?.fact.question.id;

function assign({ finding, choice }: Judged, fact: Fact, type?: AnswerType): void {
  Object.assign(choice, askedAsFact(fact, finding, choice, type));
  finding.meaning ??= fact.question.name.toLowerCase();
}

/** `--fact` says what a column holds. */
export function nameFact(column: Judged, id: string): void {
  const { finding } = column;
  const fact = findFact(id);
  if (!fact) throw new InputError(`--fact: there is no fact "${id}". Run ownodds facts for the list`);
  if (column.choice.role !== 'scored')
    throw new InputError(`--fact: ${finding.column} is not scored. ${finding.reason}`);
  if (!factType(fact, finding, column.choice.options))
    throw new InputError(`--fact: the values of ${finding.column} cannot answer “${fact.question.label}”`);
  assign(column, fact);
  column.choice.checked = true;
}

/** Gives each column that holds a known fact its words. Of two columns with one question, the first gets it. */
export function findFacts(columns: Judged<Candidate>[]): void {
  for (const column of columns) {
    const { finding, choice } = column;
    const fit = choice.fact || finding.barred ? undefined : bestFit(column);
    if (!fit || columns.some((other) => other.choice.label === fit.fact.question.label)) continue;
    assign(column, fit.fact, fit.type);
    choice.guessed = fit.guessed;
    if (fit.type === 'choice' && column.profile.types[0] === 'number')
      finding.warnings.push(
        'The numbers look like codes, so they are offered as a choice. Label each with what it means.',
      );
  }
}
