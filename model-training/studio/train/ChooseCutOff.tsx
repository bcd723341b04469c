import { lazy, Suspense, useState, type ReactElement } from 'react';
import { TakingTurns } from '../../../src/app/components/InTurn';
import { asPercent, describeCutOff } from '../../learn/cut-off';
import type { CutOffs } from '../../learn/train';
import { TextField } from '../components/fields';
import { isOutdated } from '../recipe/on-screen';
import { useStudio, type Model } from '../state';
import { chooseCutOff, cutOffOnScreen, findCutOff, hasAssumedCutOff, type Measure } from './cut-offs';
import { startTraining } from './start';

const TradeOffChart = lazy(async () => ({ default: (await import('./TradeOffChart')).TradeOffChart }));

export function ChooseCutOff({
  model,
  cutOffs,
}: {
  model: Model;
  cutOffs: CutOffs;
}): ReactElement | undefined {
  const { choices } = cutOffs;
  const studio = useStudio();
  const [typed, setTyped] = useState<{ measure: Measure; text: string }>();
  const shown = cutOffOnScreen(model, cutOffs, studio);
  if (!shown) return undefined;
  const picked = typed && findCutOff(choices, typed.measure, typed.text);
  const assumed = hasAssumedCutOff(model);
  const waits = isOutdated(model, studio);

  function enter(measure: Measure, text: string): void {
    const found = findCutOff(choices, measure, text);
    setTyped({ measure, text });
    chooseCutOff(model, typeof found === 'object' ? found : undefined);
  }

  // The audit and the model's page depend on the cut-off, so a new one trains again.
  function trainWithIt(): void {
    chooseCutOff(model, shown);
    void startTraining();
  }

  // An undo may have put another cut-off in place of the typed one.
  const isTyped = (measure: Measure): boolean =>
    typed?.measure === measure && (typeof picked !== 'object' || picked.maxRisk === shown.maxRisk);

  const field = (measure: Measure, label: string, decimals: number): ReactElement => (
    <TextField
      label={label}
      inputMode="decimal"
      size={6}
      error={typed?.measure === measure && typeof picked === 'string' ? picked : undefined}
      value={isTyped(measure) ? (typed?.text ?? '') : asPercent(shown[measure], decimals).replace('%', '')}
      onChange={(text) => enter(measure, text)}
    />
  );

  return (
    <section className="card" aria-labelledby="cut-off-heading">
      <h2 id="cut-off-heading">Choose your cut-off</h2>
      <p className={assumed ? 'callout caution' : 'hint intro'}>{describeCutOff(shown, assumed && !waits)}</p>
      <div className="trade-off">
        <div>
          <p>
            The more people you approve, the more of their loans go bad. Type either figure, and the other
            follows.
          </p>
          {field('approved', 'Approval rate, in percent', 0)}
          {field('badRate', 'Bad rate among the approved, in percent', 1)}
          <p className="small" role="status">
            A risk of up to {asPercent(shown.maxRisk, 2)} approves {asPercent(shown.approved)} of the file’s
            borrowers, after your rules. People whom you turned down are not in the file.
            {waits && ' This is now in your recipe, and using it trains again.'}
          </p>
          <button
            type="button"
            disabled={typeof picked === 'string' || !(assumed || waits)}
            onClick={trainWithIt}
          >
            Use this cut-off
          </button>
        </div>
        <Suspense>
          {/* The model's page loads at the same moment, and the two in one task would hold up a click. */}
          <TakingTurns value>
            <TradeOffChart choices={choices} chosen={shown} />
          </TakingTurns>
        </Suspense>
      </div>
    </section>
  );
}
