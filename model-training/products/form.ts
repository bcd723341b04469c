/** Fits a check's form to a lender's products. */
import type { Check } from '../../src/core/declare/check';
import type { Declaration, Question } from '../../src/core/declare/declaration';
import { question as questionSchema } from '../../src/core/declare/schema/question';
import { validate } from '../../src/core/declare/schema/validate';
import { LONGEST_TERM } from '../../src/core/rate-sheet/grid';
import type { Product } from '../../src/core/rate-sheet/sheet';
import { ask } from '../declare/catalog';
import { askedFor } from './deal';

export const MORE_QUESTIONS = 'A few more questions';

/** An added question joins the step of this one, if the form has it. */
const BESIDE: Record<string, string> = { monthly_housing: 'monthly_debt', term_months: 'loan_amount' };

/** For "Try an example". */
const EXAMPLE: Declaration['example'] = {
  credit_score: 700,
  term_months: 36,
  annual_income: 56000,
  monthly_debt: 400,
  monthly_housing: 1100,
  last_bankruptcy: 'none',
};

function withQuestion(declaration: Declaration, fact: string): Declaration {
  const { questions, example } = declaration;
  const neighbor = askedFor(declaration, BESIDE[fact])?.id ?? '';
  const isItsStep = ({ title, questions }: Declaration['steps'][number]): boolean =>
    questions.includes(neighbor) || title === MORE_QUESTIONS;
  const steps = declaration.steps.some(isItsStep)
    ? declaration.steps
    : [...declaration.steps, { title: MORE_QUESTIONS, questions: [] }];
  const step = steps.find(isItsStep);
  return {
    ...declaration,
    questions: [...questions, validate(questionSchema, ask(fact, { mayBeAbsent: true }))],
    steps: steps.map((each) => (each === step ? { ...each, questions: [...each.questions, fact] } : each)),
    example: fact in EXAMPLE ? { ...example, [fact]: EXAMPLE[fact] } : example,
  };
}

/** Asks the catalog's questions for those of these facts that the check lacks. */
export const withQuestions = (declaration: Declaration, facts: string[]): Declaration =>
  facts.filter((fact) => !askedFor(declaration, fact)).reduce(withQuestion, declaration);

/** The form leaves these out, and nothing offers to change them. A file may still hold them. */
export function withoutQuestions(declaration: Declaration, ids: string[]): Declaration {
  const { questions, steps, example, sideBySide, curve, highest } = declaration;
  const stays = (id = ''): boolean => !ids.includes(id);
  const hidden = (asked: Question): Question => ({ ...asked, onlyInFiles: true, change: undefined });
  return {
    ...declaration,
    questions: questions.map((asked) => (stays(asked.id) ? asked : hidden(asked))),
    steps: steps.map((step) => ({ ...step, questions: step.questions.filter(stays) })),
    example: Object.fromEntries(Object.entries(example).filter(([id]) => stays(id))),
    sideBySide: sideBySide?.filter(({ alternatives }) =>
      alternatives.every(({ answers }) => Object.keys(answers).every(stays)),
    ),
    curve: stays(curve) ? curve : undefined,
    highest: stays(highest?.question) ? highest : undefined,
  };
}

/** The ids of the questions that are not among `read`, and open none that is. */
export function unreadQuestions({ questions, followUps }: Check, read: number[]): string[] {
  const needed = new Set(read);
  // A set also visits what is added on the way.
  for (const question of needed)
    followUps.find((each) => each.question === question)?.parents.forEach((parent) => needed.add(parent));
  return questions.flatMap(({ id }, question) => (needed.has(question) ? [] : id));
}

/** Those of the `usual` terms that the product has, and the longest of each of its rows. */
function offeredTerms({ grid: { terms }, limits }: Product, usual: number[]): number[] {
  const shortest = Math.max(terms[0].from, limits.minTerm ?? 0);
  const longest = Math.min(terms[terms.length - 1].to, limits.maxTerm ?? Infinity);
  return [...usual, ...terms.map(({ to }) => to), longest].filter(
    (months) => months >= shortest && months <= longest && months < LONGEST_TERM,
  );
}

/** The form's buttons and the plans offer the lender's terms. */
export function withTerms(declaration: Declaration, products: Product[]): Declaration {
  const asked = askedFor(declaration, 'term_months');
  if (asked?.type !== 'number') return declaration;
  const offered = products.flatMap((product) => offeredTerms(product, asked.usual ?? []));
  const usual = [...new Set(offered)].filter((months) => months >= asked.min && months <= asked.max);
  if (usual.length === 0) return declaration;
  usual.sort((a, b) => a - b);
  const change = asked.change?.way === 'any' ? { ...asked.change, values: usual } : asked.change;
  return {
    ...declaration,
    questions: declaration.questions.map((each) => (each === asked ? { ...asked, usual, change } : each)),
  };
}
