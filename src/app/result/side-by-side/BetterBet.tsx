import type { ReactElement } from 'react';
import { fillGaps } from '../../../core/gaps';
import { betterBet } from '../../../core/plan/side-by-side';
import type { Result } from '../result';
import { rowName } from '../written';
import { chooseRow } from './choose-row';

/** Under the headline, for someone who asked for a poor bet while a good one is open to them. */
export function BetterBet(result: Result): ReactElement | null {
  const bet = betterBet(result.comparisons);
  if (!bet) return null;
  return (
    <p className="callout better">
      {fillGaps(bet.sentence, { name: rowName(result, bet.row) })}{' '}
      {!result.example && (
        <button type="button" className="link no-print" onClick={() => chooseRow(result, bet.row)}>
          {result.words.sideBySide.switchTo}
        </button>
      )}
    </p>
  );
}
