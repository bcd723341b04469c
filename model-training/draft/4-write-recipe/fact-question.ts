import { PRICES, type Fact } from '../../declare/catalog/fact';
import type { NumberQuestion, Question } from '../../declare/written';
import { roundUp } from '../../learn/dataset/rounding';
import { holding, type Decided } from './column-uses';

/** A plan moves money in steps of about this share of a typical amount. */
const STEP_SHARE = 1 / 40;
/** Without a price to measure it by, a plan may at most double a down payment. */
const MOST_WITHOUT_PRICE = 1;

/** The fact's plan, in the file's own sizes, unless it goes against the column's direction. */
function plan(own: NumberQuestion, column: Decided, asked: Decided[]): NumberQuestion['change'] {
  const { change, unit, id } = own;
  const { finding, direction } = column;
  if (change?.way === 'any') {
    const values = finding.values?.usual ?? [];
    return values.length > 0 ? { ...change, values } : undefined;
  }
  // A cheaper car for the same loan is no plan.
  const tiedToLoan = PRICES.includes(id) && holding(asked, ['loan_amount']);
  if (change?.way !== direction || tiedToLoan) return undefined;
  const typical = finding.spread?.middle || finding.spread?.high || 0;
  const step = unit === 'money' ? roundUp(Math.max(1, typical * STEP_SHARE)) : change.step;
  if (!change.of) return { ...change, step };
  const price = holding(asked, PRICES)?.choice.id;
  return { ...change, step, of: price, atMost: price ? change.atMost : MOST_WITHOUT_PRICE };
}

/** The fact's formula for its answer after a wait, under the column's own id. */
export const afterWaiting = (own: Question, id: string): string | undefined =>
  own.afterWaiting?.replace(new RegExp(`\\b${own.id}\\b`, 'g'), id);

/** What a known fact adds to a number question. Its range widens to `wide` where the file's values need that. */
export function factFields(
  { question: own, fixedScale }: Fact,
  column: Decided,
  asked: Decided[],
  wide: { min: number; max: number },
): Partial<NumberQuestion> {
  const { finding, choice, scale } = column;
  if (own.type !== 'number' || !finding.values) return {};
  const { least, most, whole, usual } = finding.values;
  // A percentage in the thousands is a slip, or an amount in the wrong column.
  const fixed = fixedScale || own.unit === 'percent';
  return {
    period: own.period,
    min: fixed || least * scale >= own.min ? own.min : wide.min,
    max: fixed || most * scale <= own.max ? own.max : wide.max,
    whole: (own.whole && whole) || undefined,
    words: own.words,
    usual: own.usual && usual.length > 0 ? usual : undefined,
    shareOf: own.shareOf && holding(asked, PRICES)?.choice.id,
    change: plan(own, column, asked),
    afterWaiting: afterWaiting(own, choice.id),
  };
}
