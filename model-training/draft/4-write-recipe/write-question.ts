import { withCommas } from '../../../src/core/counts';
import type { ColumnMapping, Option } from '../../../src/core/declare/declaration';
import { InputError } from '../../../src/core/errors';
import { clamp } from '../../../src/core/math';
import { categoryKey, yesOrNo } from '../../../src/core/answer/spelling';
import { fillGaps } from '../../../src/core/gaps';
import { PLAIN_WORDS } from '../draft-words';
import type { Fact } from '../../declare/catalog/fact';
import type { Question } from '../../declare/written';
import type { ColumnChoice, Finding, Spread } from '../choices';
import { uniqueId } from '../../declare/vocabulary/split-names';
import { saysNoRecord } from '../2-find-types/special-answers';
import { fittingFact, type Decided } from './column-uses';
import { afterWaiting, factFields } from './fact-question';

/** The fact, if its hint and error suit the column. Those of an amount do not suit a choice of bands. */
function wordingFact(choice: ColumnChoice): Fact | undefined {
  const fact = fittingFact(choice);
  return fact?.question.type === choice.type ? fact : undefined;
}

export function defaultHint({ spread }: Finding, choice: ColumnChoice): string {
  const { type, special } = choice;
  const fact = wordingFact(choice);
  if (fact) return fact.question.hint;
  if (type === 'yes-no') return PLAIN_WORDS.yesNoHint;
  if (type === 'choice' || !spread) return PLAIN_WORDS.choiceHint;
  const [low, high] = [spread.low, spread.high].map(withCommas);
  const hint = low === high ? 'usualHint' : 'rangeHint';
  // Someone with none must not take a special answer for theirs.
  const mentionsZero = special.length > 0 && spread.low === 0;
  return fillGaps(PLAIN_WORDS[mentionsZero ? (`${hint}WithZero` as const) : hint], { low, high });
}

type Reasons = Pick<Fact, 'reason' | 'favour'>;

/** Reasons that are true of any answer. */
function plainReasons(name: string, computed: boolean): Reasons {
  const { reason, favour } = PLAIN_WORDS[computed ? 'computed' : 'asked'];
  return { reason: fillGaps(reason, { name }), favour: fillGaps(favour, { name }) };
}

/** What is said when the answer lowers the result and when it raises it, unless someone has written their own. */
export function usualReasons(choice: ColumnChoice, computed = false): Reasons {
  const fact = fittingFact(choice);
  const suits =
    fact && (!fact.direction || (fact.direction === choice.direction && choice.type !== 'choice'));
  return suits ? { reason: fact.reason, favour: fact.favour } : plainReasons(choice.name, computed);
}

/** A fact's own reasons may be untrue of an amount near the middle, and are no account of a special answer. */
export function reasonsToFallBackOn(choice: ColumnChoice, computed: boolean): Reasons | undefined {
  const plain = plainReasons(choice.name, computed);
  if (usualReasons(choice, computed).reason === plain.reason) return undefined;
  const compares = choice.type === 'number' && fittingFact(choice)?.direction;
  return compares || choice.special.length > 0 ? plain : undefined;
}

export interface Asked {
  question: Question;
  mapping: ColumnMapping;
  example: number | string;
}

type Wording = Pick<Question, 'id' | 'fact' | 'label' | 'name' | 'hint' | 'error' | 'notSure'>;

/** It goes by the label alone, so rewording an answer puts it on the form. */
const markedForFiles = <Answer extends Option>(answer: Answer): Answer => ({
  ...answer,
  onlyInFiles: saysNoRecord(answer.label) || undefined,
});

function askNumber(wording: Wording, decided: Decided, spread: Spread, asked: Decided[]): Asked {
  const { finding, choice, suggested, fact, scale } = decided;
  const { column, reading, values } = finding;
  // A code that is no longer special must be a possible number, or its rows would be refused.
  const specialCodes = ({ special }: ColumnChoice): number[] =>
    special.flatMap(({ spellings }) => spellings.map(Number)).filter(Number.isFinite);
  const codes = specialCodes(suggested)
    .filter((code) => !specialCodes(choice).includes(code))
    .map((code) => code * scale);
  const wide = { min: spread.min * scale, max: spread.max * scale };
  const known = { ...wide, ...(fact && factFields(fact, decided, asked, wide)) };
  const [min, max] = [Math.min(known.min, ...codes), Math.max(known.max, ...codes)];
  const offScale = values && (values.least * scale < min || values.most * scale > max);
  return {
    question: {
      ...wording,
      type: 'number',
      unit: choice.unit,
      ...known,
      min,
      max,
      special: choice.special.length > 0 ? choice.special.map(markedForFiles) : undefined,
    },
    mapping: {
      column,
      ...reading,
      otherwise: undefined,
      times: scale === 1 ? undefined : scale,
      plausible: offScale ? [min / scale, max / scale] : reading.plausible,
    },
    example: clamp(Number((spread.middle * scale).toPrecision(2)), min, max),
  };
}

function askChoice(wording: Wording, { column, usual, reading }: Finding, choice: ColumnChoice): Asked {
  const claimed = choice.special.flatMap(({ spellings }) => spellings.map(categoryKey));
  const ordinary = choice.options.filter(({ value }) => !claimed.includes(categoryKey(value)));
  const taken = new Set(ordinary.map(({ value }) => categoryKey(value).replaceAll(' ', '_')));
  const special = choice.special.map((answer) => ({ ...answer, value: uniqueId(answer.value, taken) }));
  const options = [...ordinary, ...special].map(({ value, label }) => markedForFiles({ value, label }));
  if (options.length < 2) throw new InputError('a choice needs at least two options');
  const values = special.flatMap(({ value, spellings }) => spellings.map((spelling) => [spelling, value]));
  return {
    question: { ...wording, type: 'choice', options },
    mapping: {
      column,
      values: special.length > 0 ? Object.fromEntries(values) : undefined,
      blanks: reading.blanks,
      lenient: reading.lenient,
      otherwise: options.find(({ value }) => value === reading.otherwise)?.value,
    },
    example: (options.find(({ value }) => value === usual) ?? options[0]).value,
  };
}

/** The question for one of the `asked` columns. */
export function ask(decided: Decided, asked: Decided[]): Asked {
  const { finding, choice } = decided;
  const { column, spread, usual = '' } = finding;
  const { id, label, name, type } = choice;
  if (!finding.types.includes(type)) throw new InputError(`its values cannot be asked as a ${type} question`);
  const labels = [...choice.special, ...(type === 'choice' ? choice.options : [])].map(
    (option) => option.label,
  );
  if ([label, name, ...labels].some((text) => !text.trim()))
    throw new InputError('its question, its name and each of its answers need words');

  const hint = choice.hint.trim() || defaultHint(finding, choice);
  const { notSure, error } = wordingFact(choice)?.question ?? {
    notSure: true,
    error: fillGaps(PLAIN_WORDS.error, { name }),
  };
  const wording = { id, fact: decided.fact?.question.id, label, name, hint, notSure, error };
  if (type === 'number' && spread) return askNumber(wording, decided, spread, asked);
  if (type === 'choice') return askChoice(wording, finding, choice);
  const own = decided.fact?.question;
  return {
    question: {
      ...wording,
      type: 'yes-no',
      afterWaiting: own?.type === 'yes-no' ? afterWaiting(own, id) : undefined,
    },
    mapping: { column, lenient: finding.reading.lenient },
    example: yesOrNo(usual) ? 'yes' : 'no',
  };
}
