import { optionsOf, type Declaration, type Option, type Question, type Unit } from './declaration';
import { InputError, within } from './errors';
import { compileFormula, type Formula, type Scope } from './formula';

/** One number per question, in order: the amount or the option's position, and NaN for "not known". */
export type Values = number[];

/** A feature ready to compute. */
export interface Feature {
  id: string;
  name: string;
  unit: Unit;
  direction: 'up' | 'down' | 'none';
  /** Empty for a number. */
  options: Option[];
  /** The position of the question when the feature is a plain answer, else -1. */
  question: number;
  /** The positions of every question it depends on. */
  reads: number[];
  reason: string;
  favour: string;
  value: Formula<Values>;
}

export interface Rule {
  id: string;
  reason: string;
  holds: Formula<Values>;
}

/** A declaration with its references checked and its formulas compiled. */
export interface Check {
  declaration: Declaration;
  questions: Question[];
  features: Feature[];
  rules: Rule[];
  followUps: { question: number; parents: number[]; skipped: Formula<Values>; implied: number }[];
  contradictions: { question: number; message: string; holds: Formula<Values> }[];
  /** These formulas read the months waited from one place past the last question. */
  waiting: { question: number; after: Formula<Values> }[];
  example: Values;
}

export function questionIndex(questions: Question[], id: string): number {
  const index = questions.findIndex((question) => question.id === id);
  if (index < 0) throw new InputError(`there is no question "${id}"`);
  return index;
}

/** The stored value of an answer as a declaration writes it. "never" is longer ago than any number. */
export function declaredValue(question: Question, answer: number | string): number {
  if (question.type === 'number') {
    if (answer === 'never') return Infinity;
    if (typeof answer === 'number') return answer;
    throw new InputError(`${question.id} takes a number, not "${answer}"`);
  }
  const index = optionsOf(question).findIndex((option) => option.value === String(answer));
  if (index < 0) throw new InputError(`${question.id} has no option "${answer}"`);
  return index;
}

function scopeOf(questions: Question[], reads: number[] = []): Scope<Values> {
  const number = (name: string): Formula<Values> => {
    const index = questionIndex(questions, name);
    reads.push(index);
    return (values) => values[index];
  };
  return {
    number,
    is(name, text) {
      const read = number(name);
      const wanted = declaredValue(questions[questionIndex(questions, name)], text);
      return (values) => (Number.isNaN(read(values)) ? NaN : Number(read(values) === wanted));
    },
  };
}

function requireUnique(field: string, ids: string[]): void {
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new InputError(`${field}: "${repeated}" appears twice`);
}

function compileFeature(declared: Declaration['features'][number], questions: Question[]): Feature {
  const { id, computed, direction, reason, favour } = declared;
  const reads: number[] = [];
  const scope = scopeOf(questions, reads);
  const common = { id, direction, reason, favour, reads };
  if (computed) {
    const value = compileFormula(computed.formula, scope);
    return { ...common, name: computed.name, unit: computed.unit, options: [], question: -1, value };
  }
  const question = questionIndex(questions, id);
  const asked = questions[question];
  const unit = asked.type === 'number' ? asked.unit : 'plain';
  return { ...common, name: asked.name, unit, options: optionsOf(asked), question, value: scope.number(id) };
}

function checkReferences({ questions, features, steps, columns, example, curve }: Declaration): void {
  const stepped = steps.flatMap((step) => step.questions);
  requireUnique(
    'questions',
    questions.map(({ id }) => id),
  );
  requireUnique(
    'features',
    features.map(({ id }) => id),
  );
  requireUnique('steps', stepped);
  const references = { steps: stepped, columns: Object.keys(columns), example: Object.keys(example) };
  for (const [field, ids] of Object.entries(references)) {
    within(field, () => ids.forEach((id) => questionIndex(questions, id)));
  }
  questions.forEach((question, index) => {
    if (!stepped.includes(question.id)) throw new InputError(`steps: no step asks "${question.id}"`);
    if (question.type === 'number' && question.min > question.max) {
      throw new InputError(`questions[${index}].min: is above max`);
    }
    requireUnique(
      `questions[${index}].options`,
      optionsOf(question).map(({ value }) => value),
    );
  });
  if (curve && !questions.some(({ id, type }) => id === curve && type === 'number')) {
    throw new InputError(`curve: there is no number question "${curve}"`);
  }
}

export function compileCheck(declaration: Declaration): Check {
  checkReferences(declaration);
  const { questions, features, contradictions, policy, example } = declaration;
  const scope = scopeOf(questions);
  const timeScope: Scope<Values> = {
    ...scope,
    number: (name) => (name === 'months' ? (values) => values[questions.length] : scope.number(name)),
  };
  return {
    declaration,
    questions,
    features: features.map((feature, i) =>
      within(`features[${i}]`, () => compileFeature(feature, questions)),
    ),
    rules: policy.rules.map(({ id, reason, holds }, i) =>
      within(`policy.rules[${i}].holds`, () => ({ id, reason, holds: compileFormula(holds, scope) })),
    ),
    followUps: questions.flatMap((asked, question) =>
      within(`questions[${question}].skip`, () => {
        if (!asked.skip) return [];
        const implied = declaredValue(asked, asked.skip.value);
        const parents: number[] = [];
        return {
          question,
          parents,
          implied,
          skipped: compileFormula(asked.skip.when, scopeOf(questions, parents)),
        };
      }),
    ),
    contradictions: contradictions.map(({ when, question, message }, i) =>
      within(`contradictions[${i}]`, () => ({
        question: questionIndex(questions, question),
        message,
        holds: compileFormula(when, scope),
      })),
    ),
    waiting: questions.flatMap((asked, question) =>
      within(`questions[${question}].afterWaiting`, () =>
        asked.type === 'number' && asked.afterWaiting
          ? { question, after: compileFormula(asked.afterWaiting, timeScope) }
          : [],
      ),
    ),
    example: within('example', () =>
      questions.map((asked) =>
        Object.hasOwn(example, asked.id) ? declaredValue(asked, example[asked.id]) : NaN,
      ),
    ),
  };
}
