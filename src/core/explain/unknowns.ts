/** The "Not sure" answers, and what people would answer in their place. */
import { isAsked } from '../answer/answers';
import type { Values } from '../declare/check';
import { isAmount } from '../declare/special';
import { clamp } from '../math';
import type { TrainedCheck } from '../score/check-file';
import { trainingAnswers } from './training-answers';

/** The ranks between which the middle 80% lie. */
export const LIKELY = [0.1, 0.9];
/** And the middle half. */
export const COMMON = [0.25, 0.75];

/** Writes into `values` the answer of the person at `rank`, from 0 to 1. */
type Draw = (values: Values, rank: number) => void;

export interface Unknown {
  question: number;
  draw: Draw;
  /** The unknown answer without which this one cannot be given. Its own position, if there is none. */
  root: number;
}

function declaredDraw({ questions, typical }: TrainedCheck, question: number): Draw | undefined {
  const formula = typical[question];
  const asked = questions[question];
  if (!formula) return undefined;
  return (values, rank) => {
    const answer = formula([...values.slice(0, questions.length), rank]);
    const isSized = asked.type === 'number' && isAmount(answer);
    // Rounded, as the page may show it.
    values[question] = isSized ? clamp(Number(answer.toPrecision(3)), asked.min, asked.max) : answer;
  };
}

function learnedDraw(check: TrainedCheck, question: number): Draw | undefined {
  const at = check.features.findIndex((feature) => feature.question === question);
  const answerAt = at < 0 ? undefined : trainingAnswers(check, at);
  if (!answerAt) return undefined;
  return (values, rank) => {
    values[question] = answerAt(rank);
  };
}

/** For an answer that the model knows only through a ratio: the ratio is drawn, as if a file had recorded it. */
function figureDraw(check: TrainedCheck, question: number): Draw {
  const figures = check.features.flatMap(({ id, reads }, at) => {
    const figure = reads.includes(question) ? check.derived.find((each) => each.id === id) : undefined;
    const valueAt = figure && trainingAnswers(check, at);
    return figure && valueAt ? { figure, valueAt } : [];
  });
  return (values, rank) => {
    values[question] = NaN;
    for (const { figure, valueAt } of figures)
      if (Number.isNaN(figure.value(values))) values[figure.slot] = valueAt(rank);
  };
}

/** The answers that are not known, with the follow-ups that they could bring up. */
export function findUnknowns(check: TrainedCheck, values: Values): Unknown[] {
  const roots = new Map(
    check.questions.flatMap(({ onlyInFiles }, i) =>
      Number.isNaN(values[i]) && !onlyInFiles ? [[i, i]] : [],
    ),
  );
  for (const { question, parents } of check.followUps) {
    const root = parents.map((parent) => roots.get(parent)).find((each) => each !== undefined);
    if (root !== undefined && (roots.has(question) || !isAsked(check, values, question)))
      roots.set(question, root);
  }
  const unknowns = [...roots].map(([question, root]) => ({
    question,
    root,
    draw: declaredDraw(check, question) ?? learnedDraw(check, question) ?? figureDraw(check, question),
  }));
  // A declared formula may go by the answers that were drawn before it.
  const isDeclared = ({ question }: Unknown): number => Number(check.typical[question] !== undefined);
  return unknowns.sort((a, b) => isDeclared(a) - isDeclared(b) || a.question - b.question);
}

/** The answers with these unknown ones filled in, each as the person at its rank would. */
export function withDrawn(values: Values, unknowns: Unknown[], rankOf: (question: number) => number): Values {
  const drawn = values.slice();
  for (const { question, draw } of unknowns) draw(drawn, rankOf(question));
  return drawn;
}
