import { fileStem } from '../../../src/table/bytes/file-names';
import { outcomeKey } from '../../learn/clean/tabular';
import { needsConfirming, type Choices, type Survey } from '../../draft/choices';
import { confirmationSentence, writeRecipe } from '../../draft/4-write-recipe/write-recipe';
import type { RecipeFile } from '../../declare/recipe';
import type { Review } from '../state';
import { merge } from './merge';

/** What an outcome says, whatever the order and spelling of its values. */
const outcomeGist = ({ column, good, bad, pending }: Survey['outcome']): string =>
  JSON.stringify([
    column,
    ...[good, bad, pending].map((texts) => [...new Set(texts.map(outcomeKey))].sort()),
  ]);

/** The survey as it would have been when the recipe was written. */
function surveyBehind({ training: { outcome, weight, about } }: RecipeFile, survey: Survey): Survey {
  const namesFile = fileStem(about.data) !== about.data;
  const earlier = typeof outcome === 'string' ? survey.outcome : { pending: [], ...outcome };
  return {
    ...survey,
    file: namesFile ? about.data : survey.file,
    outcome: outcomeGist(earlier) === outcomeGist(survey.outcome) ? survey.outcome : earlier,
    weight,
  };
}

/** What `init` would write for these choices, were every barred column confirmed. A fixed column that it cannot ask is passed over. */
function written(survey: Survey, choices: Choices): RecipeFile {
  const columns = choices.columns.map((choice, i) => ({
    ...choice,
    confirmed: choice.confirmed || survey.columns[i].barred !== undefined,
    role: choice.role === 'scored' && survey.columns[i].types.length === 0 ? 'left-out' : choice.role,
  }));
  return writeRecipe(survey, { ...choices, columns });
}

/** The recipe's own steps, less the questions that went, and then the new ones. */
function revisedSteps(opened: RecipeFile, after: RecipeFile, asked: string[]): RecipeFile['steps'] {
  const earlier = opened.questions.map(({ id }) => id);
  const only = (steps: RecipeFile['steps'], ids: string[]): RecipeFile['steps'] =>
    steps
      .map((step) => ({ ...step, questions: step.questions.filter((id) => ids.includes(id)) }))
      .filter(({ questions }) => questions.length > 0);
  const added = asked.filter((id) => !earlier.includes(id));
  return [...only(opened.steps, asked), ...only(after.steps, added)];
}

/** The recipe's own translations, and those of the sentences that the changes brought. One in English alone stays so. */
function revisedTranslations(
  { translations }: RecipeFile,
  before: RecipeFile,
  after: RecipeFile,
): RecipeFile['translations'] {
  const revised = Object.entries(translations ?? {}).map(([language, own]) => {
    const earlier = before.translations?.[language] ?? {};
    const later = after.translations?.[language] ?? {};
    const isSpent = (english: string): boolean =>
      own[english] === '' && Object.hasOwn(earlier, english) && !Object.hasOwn(later, english);
    const kept = Object.entries(own).filter(([english]) => !isSpent(english));
    const added = Object.entries(later).filter(
      ([english]) => !Object.hasOwn(earlier, english) && !Object.hasOwn(own, english),
    );
    return [language, Object.fromEntries([...kept, ...added])];
  });
  return translations && Object.fromEntries(revised);
}

/**
 * The opened recipe with the person's changes. `init` writes a recipe for the choices before and after them,
 * and only the difference is carried over, so whatever was written by hand stays.
 */
export function revise(opened: RecipeFile, { survey, start }: Review, choices: Choices): RecipeFile {
  const before = written(surveyBehind(opened, survey), start);
  const after = written(survey, choices);
  const merged = merge(opened, before, after) as RecipeFile;
  const asked = merged.questions.map(({ id }) => id);
  const firstAsked = (...ids: (string | undefined)[]): string | undefined =>
    ids.find((id) => id && asked.includes(id));

  const { about } = merged.training;
  const { unchecked, guesses, guessedTitle } = after.training.about;
  const confirmations = survey.columns
    .filter((finding, i) => needsConfirming(finding, choices.columns[i]))
    .map(confirmationSentence);
  const unrecorded = confirmations.filter((sentence) => !about.limits?.includes(sentence));
  const limits = unrecorded.length > 0 ? [...(about.limits ?? []), ...unrecorded] : about.limits;
  return {
    ...merged,
    // Pages that embed the check name it by this.
    id: opened.id,
    steps: revisedSteps(opened, after, asked),
    curve: firstAsked(opened.curve, merged.curve),
    translations: revisedTranslations(opened, before, after),
    training: {
      ...merged.training,
      income: firstAsked(opened.training.income, merged.training.income),
      about: { ...about, limits, unchecked: about.unchecked && unchecked, guesses, guessedTitle },
    },
  };
}
