/** Recipes of versions 1 to 3 record no facts and no limits. This is the one place that guesses them from their text. */
import { FORMAT_VERSION } from '../../src/core/declare/schema/fields';
import { isOlderVersion } from '../../src/core/declare/mistakes';
import { InputError } from '../../src/core/errors';
import { FACTS } from '../declare/catalog';
import { readRecipe, type RecipeFile } from '../declare/recipe';
import { factsNamed } from '../declare/vocabulary/fact-names';
import type { Question, Rule } from '../declare/written';
import { OWN_RULE } from './4-write-recipe/column-rules';
import { RULE_KINDS } from './4-write-recipe/write-rules';

const measure = (question: Question): string =>
  question.type === 'number' ? `${question.unit} ${question.period}` : question.type;

/** A question keeps some of its fact's words, or else its column's name. `suggested` is what `init` takes the column for. */
export function guessFact(question: Question, column: string, suggested?: string): string | undefined {
  const asked = FACTS.map((fact) => fact.question);
  const alike = asked.filter((one) => question.type === 'choice' || measure(one) === measure(question));
  const named = factsNamed(column).map((fact) => fact.question);
  const signs: ((one: Question) => boolean)[] = [
    ({ label, error }) => label === question.label && error === question.error,
    ({ label }) => question.label.startsWith(label),
    ({ id }) => id === suggested,
    (one) => named.includes(one) && one.error === question.error,
    ({ error }) => error === question.error,
  ];
  // Version 1's income has no period.
  return signs.flatMap((fits) => alike.filter(fits)).at(0)?.id ?? suggested;
}

/** Gives the fact that `init` takes a column for. */
type Suggest = (column: string) => string | undefined;

function withFacts(recipe: RecipeFile, suggest: Suggest): RecipeFile {
  const questions = recipe.questions.map((question) => {
    const mapping = recipe.columns?.[question.id] ?? question.id;
    const column = typeof mapping === 'object' ? mapping.column : mapping;
    return { ...question, fact: question.fact ?? guessFact(question, column, suggest(column)) };
  });
  return { ...recipe, questions };
}

/** A lender's own rule as `init` wrote it, such as `income >= 20000`, with its limit as data. */
function withLimit(rule: Rule, questions: Question[]): Rule {
  const { bound } = Object.values(RULE_KINDS).find(({ id }) => id === rule.id) ?? {};
  const [, of, comparison, limit] = /^([^<>=?&|]+) ([<>]=) (\d+(?:\.\d+)?)$/.exec(rule.holds ?? '') ?? [];
  if (rule.source !== OWN_RULE || !bound || comparison !== (bound === 'atLeast' ? '>=' : '<=')) return rule;
  const asked = questions.find(({ id }) => id === rule.about);
  // As a condition it let every special answer pass.
  const special = bound === 'atLeast' && asked?.type === 'number' ? asked.special : undefined;
  const exempt = special?.map(({ value }) => value);
  return {
    ...rule,
    holds: undefined,
    of: of === rule.about ? undefined : of,
    [bound]: Number(limit),
    exempt,
  };
}

const digits = (figure: string): string => figure.replace(/\D/g, '');

/** The limit in each reason becomes a gap, in every language, so that it follows a change. */
function withLimits(recipe: RecipeFile): RecipeFile {
  const translations = structuredClone(recipe.translations);
  const rules = recipe.policy?.rules?.map((written) => {
    const rule = withLimit(written, recipe.questions);
    const limit = rule.atLeast ?? rule.atMost;
    if (typeof limit !== 'number') return rule;
    const withGap = (sentence: string): string =>
      sentence.replace(/\d(?:[\d,.]*\d)?/g, (figure) =>
        digits(figure) === digits(String(limit)) ? '{limit}' : figure,
      );
    const reason = withGap(rule.reason);
    for (const phrases of Object.values(translations ?? {})) {
      if (reason === rule.reason || !phrases[rule.reason]) continue;
      const translation = withGap(phrases[rule.reason]);
      // One that spells the figure out must stay with the English that it was made for.
      if (!translation.includes('{limit}')) return rule;
      phrases[reason] = translation;
      delete phrases[rule.reason];
    }
    return { ...rule, reason };
  });
  return { ...recipe, policy: recipe.policy && { ...recipe.policy, rules }, translations };
}

/** Moves figures and computed features to `derived`, but for one that shares its id with a question. */
function withOneList({ figures = [], ...recipe }: RecipeFile): RecipeFile {
  const derived = [...figures, ...(recipe.derived ?? [])];
  const features = recipe.features.map((feature) => {
    if (!feature.computed || recipe.questions.some(({ id }) => id === feature.id)) return feature;
    derived.push({ id: feature.id, ...feature.computed });
    return { ...feature, computed: undefined };
  });
  return { ...recipe, derived: derived.length > 0 ? derived : undefined, features };
}

function opens(recipe: RecipeFile): boolean {
  try {
    return Boolean(readRecipe(recipe));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The recipe in today's terms, with the same chances. One with a mistake keeps its version, so that it still opens. */
export function upgraded(recipe: RecipeFile, suggest: Suggest): RecipeFile {
  if (!isOlderVersion(recipe)) return recipe;
  const recorded = withLimits(withFacts(recipe, suggest));
  // A fitted curve names its model by a fingerprint, in which the older lists have their own place.
  if (recipe.policy?.curve?.fittedTo) return recorded;
  const listed = withOneList(recorded);
  const current = { ...listed, formatVersion: FORMAT_VERSION };
  return opens(current) ? current : listed;
}
