import { isAsked, withAnswer } from '../../../core/answer/answers';
import { WAIT } from '../../../core/plan/changes';
import { furthestChange, openMoves } from '../../../core/plan/levers';
import { usefulWaits } from '../../../core/plan/waits';
import type { Check, Values } from '../../../core/declare/check';
import type { NumberQuestion, Question } from '../../../core/declare/declaration';
import { isAmount } from '../../../core/declare/special';

/** An amount that the person can vary on the result page, with the span of its slider. */
export interface Dial {
  question: number;
  asked: NumberQuestion;
  from: number;
  min: number;
  max: number;
  step: number;
}

/** An option or a listed amount that the person can vary: their own, and those it may move to. */
export interface ChoiceDial {
  question: number;
  asked: Question;
  from: number;
  choices: number[];
}

function sliderSpan(
  { change, unit, min, max }: NumberQuestion,
  from: number,
  reach: number,
): Pick<Dial, 'min' | 'max' | 'step'> {
  const step =
    change && 'step' in change ? change.step : 10 ** Math.max(0, Math.floor(Math.log10(from || 1)) - 1);
  const top =
    unit === 'percent'
      ? Math.max(100, from)
      : Math.ceil(Math.max(2 * from, from + reach, 20 * step) / step) * step;
  return { min: Math.min(from, Math.ceil(min / step) * step), max: Math.min(max, top), step };
}

function waitingDial(max: number, text: string): Dial {
  const words = {
    id: 'waiting',
    label: text,
    name: text,
    hint: text,
    error: text,
    notSure: false,
    shared: false,
  };
  return {
    question: WAIT,
    asked: { ...words, type: 'number', unit: 'months', min: 0, max, whole: true },
    from: 0,
    min: 0,
    max,
    step: 1,
  };
}

function otherChoices(check: Check, values: Values, question: number): number[] {
  const asked = check.questions[question];
  if (asked.type === 'number') return asked.change?.way === 'any' ? asked.change.values : [];
  return openMoves(check, values).flatMap((move) => (move.question === question ? move.to : []));
}

function choiceDials(check: Check, values: Values): ChoiceDial[] {
  return check.questions.flatMap((asked, question) => {
    const from = values[question];
    if (!isAmount(from) || !isAsked(check, values, question)) return [];
    const choices = new Set([from, ...otherChoices(check, values, question)]);
    return choices.size > 1 ? { question, asked, from, choices: [...choices].sort((a, b) => a - b) } : [];
  });
}

function amountDials(check: Check, values: Values): Dial[] {
  const known = check.questions.flatMap((asked, question) =>
    asked.type === 'number' && isAmount(values[question]) && isAsked(check, values, question)
      ? { asked, question, from: values[question] }
      : [],
  );
  const changeable = known.filter(({ asked }) => asked.change && asked.change.way !== 'any');
  const isCurved = ({ asked }: Dial): number => Number(asked.id === check.declaration.curve);
  return (changeable.length > 0 ? changeable : known.filter(({ asked }) => asked.unit === 'money'))
    .map((dial) => ({
      ...dial,
      ...sliderSpan(dial.asked, dial.from, furthestChange(check, values, dial.question)),
    }))
    .sort((a, b) => isCurved(b) - isCurved(a));
}

/** The answers that a plan may change or, where the check declares none, its amounts of money. */
export function whatIfDials(check: Check, values: Values, waitLabel: string): (Dial | ChoiceDial)[] {
  // Another option may have a longer wait of its own.
  const moved = openMoves(check, values).map(({ question, to }) => withAnswer(values, question, to));
  const longestWait = Math.max(...[values, ...moved].map((each) => usefulWaits(check, each).at(-1)?.to ?? 0));
  return [
    ...amountDials(check, values),
    ...choiceDials(check, values),
    ...(longestWait > 0 ? [waitingDial(longestWait, waitLabel)] : []),
  ];
}
