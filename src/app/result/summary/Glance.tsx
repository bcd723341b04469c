import type { ReactElement } from 'react';
import { mainReason } from '../../../core/explain/main-reason';
import { Icon } from '../Part';
import type { Result } from '../result';
import { figureText, starred } from '../written';
import type { BestStep } from './best-step';
import { BetterBets } from './BetterBet';
import { RareCases, Settle } from './doubts';
import { NextStep } from './NextStep';

function MainReason({ scorer, assessment, words: { summary } }: Result): ReactElement {
  const main = mainReason(scorer.check, assessment);
  return (
    <div className="main-reason">
      <h2>{!main || main.points > 0 ? summary.reasonFor : summary.reasonAgainst}</h2>
      <p className="reason">{main ? `${main.reason}.` : summary.average}</p>
    </div>
  );
}

function Cost(result: Result): ReactElement | null {
  const { values } = result.assessment;
  const words = result.words.summary;
  const figures = result.scorer.check.derived.filter(({ cost }) => cost);
  if (figures.length === 0) return null;
  const known = figures.filter(({ value }) => !Number.isNaN(value(values)));
  // The period goes with the name, where it does not crowd the amount.
  const texts = known.map((figure) => figureText(result, { ...figure, period: undefined }, values, starred));
  return (
    <div className="cost">
      <h2>{texts.some((text) => text.endsWith('*')) ? words.assumedCost : words.cost}</h2>
      {known.length === 0 && <p>{words.noCost}</p>}
      <dl>
        {known.map(({ name, period }, i) => (
          <div key={name}>
            <dt>
              {name} {period && result.formatter.words.amounts.units[period]}
            </dt>
            <dd>{texts[i]}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** What a person asks at once: why, at what price, and what now. */
export function Glance({ best, ...result }: Result & { best?: BestStep }): ReactElement {
  return (
    <div className="glance">
      <MainReason {...result} />
      <Cost {...result} />
      <div className="best-step" aria-busy={!best}>
        <h2>
          <Icon name="step" />
          {result.words.summary.step}
        </h2>
        {best && <NextStep {...result} best={best} />}
      </div>
      <div className="besides">
        {best?.action !== 'settle' && <Settle {...result} />}
        {best?.action !== 'switch' && <BetterBets {...result} />}
        <BetterBets {...result} forSome />
        <RareCases {...result} />
      </div>
    </div>
  );
}
