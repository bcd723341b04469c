import type { Measure, Recognized, Recognizer } from '../../src/batch/own-headers';
import type { Question } from '../../src/core/declare/declaration';
import { CATALOG } from './catalog';
import type { Fact } from './catalog/fact';
import { factsNamed } from './vocabulary/fact-names';
import { plainly } from './vocabulary/split-names';

/** Facts that differ only in counting months or years. */
const CONVERTIBLE = [
  ['annual_income', 'monthly_income'],
  ['coapplicant_income', 'coapplicant_monthly_income'],
  ['term_months', 'term_years'],
  ['employment_years', 'employment_months'],
  ['address_years', 'address_months'],
  ['credit_history_years', 'credit_history_months'],
];

/** Facts that also go by the names of a wider one. */
const WIDER = new Map([
  ['household_income', 'annual_income'],
  ['home_price', 'price'],
  ['car_price', 'price'],
]);

const measure = (question: Partial<Measure> & { type: string }): Measure => ({
  unit: question.unit ?? 'plain',
  period: question.period,
});

const sameMeasure = (a: Measure, b: Measure): boolean => a.unit === b.unit && a.period === b.period;

/** The facts of this name that answer the question. None if it asks its fact in a measure of its own. */
function answeringFacts(header: string, question: Question): Fact[] {
  const { fact = '' } = question;
  const entry = CATALOG.get(fact);
  if (!entry || !sameMeasure(measure(entry.question), measure(question))) return [];
  const wider = WIDER.get(fact) ?? fact;
  const alike = [fact, wider, ...(CONVERTIBLE.find((ids) => ids.includes(wider)) ?? [])];
  return factsNamed(header).filter((named) => alike.includes(named.question.id));
}

/** Where a name leaves the measure open, as `Income` does, the one that the middle number suits. */
function likeliestMeasure(facts: Fact[], middle: number): Measure {
  const small = facts.find(({ middleUpTo }) => middleUpTo !== undefined && middle <= middleUpTo);
  return measure((small ?? facts.find(({ middleUpTo }) => middleUpTo === undefined) ?? facts[0]).question);
}

/** Knows a question by the names of its fact, and by its own words. */
export const recognizeHeader: Recognizer = (header, question, middle): Recognized | undefined => {
  const facts = answeringFacts(header, question);
  if (facts.length === 0) {
    const ownWords = [question.name, question.label, question.fact ?? question.id].map(plainly);
    return ownWords.filter(Boolean).includes(plainly(header)) ? {} : undefined;
  }
  const asked = measure(question);
  const named = facts.map((fact) => measure(fact.question));
  if (!named.some((one) => sameMeasure(one, asked))) return { writtenIn: named[0] };
  const likeliest = Number.isNaN(middle) ? asked : likeliestMeasure(facts, middle);
  return sameMeasure(likeliest, asked) ? {} : { looksLike: likeliest };
};
