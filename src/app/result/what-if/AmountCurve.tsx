import { memo, startTransition, useEffect, useState, type ReactElement } from 'react';
import { findContradictions } from '../../../core/answer/answers';
import type { Values } from '../../../core/declare/check';
import { inHundred } from '../../../core/explain/display';
import type { Edit } from '../../../core/plan/changes';
import type { Assessment, Scorer } from '../../../core/score/scorer';
import type { NumberFormatter } from '../../answers/formatter';
import { ChanceLine, type ChancePoint } from '../../components/ChanceLine';
import { Chart } from '../../components/Chart';
import { useResultWords } from '../../words/result';
import type { Dial } from './dials';

const POINTS = 60;
/** Scoring the whole curve is slow on a cheap phone, so it waits for a pause and the figure never does. */
const PAUSE_MS = 250;

interface Curve {
  points: ChancePoint[];
  marked: ChancePoint[];
}

/** The changed answers, with one more change. */
type WithEdit = (edit: Edit) => Values;

async function curveThrough(
  scorer: Scorer,
  dial: Dial,
  trial: Assessment,
  withEdit: WithEdit,
): Promise<Curve> {
  const { question, min, step } = dial;
  const own = trial.values[question];
  const max = Math.max(dial.max, own);
  const gap = step * Math.ceil(max / step / POINTS);
  const grid = Array.from({ length: Math.floor(max / gap) }, (_, i) => Math.max(min, (i + 1) * gap));
  const at = (to: number): Values => withEdit({ question, to });
  const amounts = [...new Set([...grid, own])]
    .filter((amount) => findContradictions(scorer.check, at(amount)).length === 0)
    .sort((a, b) => a - b);
  const results = await scorer.assess(amounts.map(at));
  return {
    points: amounts.map((amount, i) => ({ amount, chance: inHundred(results[i].approval) })),
    marked: [{ amount: own, chance: inHundred(trial.approval) }],
  };
}

interface DrawingProps {
  curve?: Curve;
  dial: Dial;
  formatter: NumberFormatter;
}

const Drawing = memo(function Drawing({ curve, dial: { asked }, formatter }: DrawingProps): ReactElement {
  const words = useResultWords().whatIf;
  const table = {
    name: words.curve,
    columns: [asked.name, words.curveColumn],
    rows: (curve?.points ?? []).map(({ amount, chance }) => [
      formatter.amount(amount, asked.unit),
      { show: String(chance), values: [chance] },
    ]),
  };
  return (
    <Chart table={table} height={180} caption={words.curveCaption} downloadable={false}>
      {curve && <ChanceLine {...curve} label={formatter.short} />}
    </Chart>
  );
});

interface Props {
  scorer: Scorer;
  dial: Dial;
  trial: Assessment;
  withEdit: WithEdit;
  formatter: NumberFormatter;
}

export function AmountCurve({ scorer, dial, trial, withEdit, formatter }: Props): ReactElement {
  const [curve, setCurve] = useState<Curve>();
  useEffect(() => {
    let current = true;
    async function redraw(): Promise<void> {
      // If the model fails, what-if says so beside its figure.
      const next = await curveThrough(scorer, dial, trial, withEdit).catch(() => undefined);
      // As a transition, the drawing gives way to a key press.
      if (current) startTransition(() => setCurve(next));
    }
    const timer = setTimeout(redraw, PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [scorer, dial, trial, withEdit]);
  return <Drawing curve={curve} dial={dial} formatter={formatter} />;
}
