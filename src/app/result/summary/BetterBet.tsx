import type { ReactElement } from 'react';
import { chanceBand, inHundred } from '../../../core/explain/display';
import { fillGaps } from '../../../core/gaps';
import { betterBets, type Bet } from '../../../core/plan/side-by-side';
import type { Result } from '../result';
import { chooseRow } from '../side-by-side/choose-row';
import { rowName } from '../written';

function Offer({ row, sentence, ...result }: Result & Bet): ReactElement {
  const { headline, sideBySide } = result.words;
  const { approval } = row.assessment;
  const name = rowName(result, row);
  const chance = sideBySide.chanceOf(headline.bands[chanceBand(approval).id], inHundred(approval));
  return (
    <p className="better">
      {fillGaps(sentence, { name, chance })}{' '}
      {!result.example && (
        <button type="button" className="link no-print" onClick={() => chooseRow(result, row)}>
          {sideBySide.switchTo}
          <span className="visually-hidden">: {name}</span>
        </button>
      )}
    </p>
  );
}

/** For someone who asked for a poor bet: the good ones that are open to most people, or those `forSome`. */
export function BetterBets({ forSome = false, ...result }: Result & { forSome?: boolean }): ReactElement[] {
  return betterBets(result.comparisons)
    .filter(({ row }) => Boolean(row.forSome) === forSome)
    .map((bet) => <Offer key={bet.sentence} {...result} {...bet} />);
}
