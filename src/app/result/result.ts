import type { Percents } from '../../core/answer/answers';
import type { Values } from '../../core/declare/check';
import { findUncertainty, type Uncertainty } from '../../core/explain/uncertainty';
import { sideBySide, withChoicesMade, type Compared } from '../../core/plan/side-by-side';
import type { Assessment, Scorer } from '../../core/score/scorer';
import type { NumberFormatter } from '../answers/formatter';
import type { ResultWords } from '../words/result';

/** What every part of the result page draws on. */
export interface Result {
  scorer: Scorer;
  assessment: Assessment;
  /** The answers before any alternative was chosen for someone who is not sure. */
  given: Values;
  uncertainty?: Uncertainty;
  comparisons: Compared[];
  formatter: NumberFormatter;
  words: ResultWords;
  example: boolean;
  /** By question: the word that the person gave in place of a number. */
  spoken: (string | undefined)[];
  percents: Percents;
  /** On a page with products: the lender's price for other answers, and whether they meet its guidelines. */
  offerAt?: (values: Values) => string;
  /** And whether that product is of a kind whose chance is only a rough guide. */
  isRough?: boolean;
}

export type WorkedOut = Pick<Result, 'scorer' | 'given' | 'assessment' | 'uncertainty' | 'comparisons'>;

export async function workOut(scorer: Scorer, given: Values, percents: Percents): Promise<WorkedOut> {
  const [assessment] = await scorer.assess([await withChoicesMade(scorer, given, percents)]);
  const uncertainty = await findUncertainty(scorer, assessment);
  const comparisons = await sideBySide(scorer, given, assessment.values, percents);
  return { scorer, given, assessment, uncertainty, comparisons };
}
