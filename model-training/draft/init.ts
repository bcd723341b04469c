import type { ByteSource } from '../../src/table/bytes/source';
import type { TrainingOptions } from '../learn/clean/inputs';
import type { RecipeFile } from '../declare/recipe';
import type { InitRequest } from './choices';
import { decide } from './4-write-recipe/column-uses';
import { columnNotices, columnsToReview } from './4-write-recipe/notices';
import { requestedChoices } from './requested';
import { surveyFile } from './survey';
import { writeRecipe } from './4-write-recipe/write-recipe';

/** Writes a recipe for any table with an outcome, taking every suggestion. `review` hears what it scores. */
export async function initRecipe(
  source: ByteSource,
  request: InitRequest,
  options: TrainingOptions & { review?(lines: string[]): void },
): Promise<RecipeFile> {
  const survey = await surveyFile(source, request, options);
  const choices = requestedChoices(survey, request);
  const columns = decide(survey, choices);
  for (const text of [...columnNotices(columns), ...survey.warnings]) options.notice(text);
  if (!request.kind) {
    const recorded = choices.kind === 'decision' ? 'a decision' : 'repayment';
    options.notice(
      `the outcome is taken to record ${recorded}. Say which with --kind decision or --kind repayment`,
    );
  }
  options.review?.(columnsToReview(columns));
  return writeRecipe(survey, choices);
}
