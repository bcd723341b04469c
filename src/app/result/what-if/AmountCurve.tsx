import { memo, startTransition, useEffect, useState, type ReactElement } from 'react';
import { findContradictions } from '../../../core/answer/answers';
import type { Values } from '../../../core/declare/check';
import { inHundred } from '../../../core/explain/display';
import { giveWay } from '../../../core/give-way';
import { applyChanges } from '../../../core/plan/changes';
import type { NumberFormatter } from '../../answers/formatter';
import { ChanceLine, type ChancePoint } from '../../components/ChanceLine';
import { Chart } from '../../components/Chart';
import { useResultWords } from '../../words/result';
import type { Result } from '../result';
import type { Dial } from './dials';
import type { Trial } from './trial';

const POINTS = 60;
/** Scoring the whole curve is slow on a cheap phone, so it waits for a pause and the figure never does. */
const PAUSE_MS = 250;

interface Curve {
  points: ChancePoint[];
  marked: ChancePoint[];
}

async function curveThrough(
  { scorer, assessment, percents }: Pick<Result, 'scorer' | 'assessment' | 'percents'>,
  dial: Dial,
  trial: Trial,
): Promise<Curve> {
  const { question, min, step } = dial;
  const own = trial.values[question];
  const max = Math.max(dial.max, own);
  const gap = step * Math.ceil(max / step / POINTS);
  const grid = Array.from({ length: Math.floor(max / gap) }, (_, i) => Math.max(min, (i + 1) * gap));
  const possible: Values[] = [];
  for (const to of [...new Set([...grid, own])].sort((a, b) => a - b)) {
    await giveWay();
    const edits = [...trial.edits, { question, to }];
    const values = applyChanges(scorer.check, assessment.values, edits, percents);
    if (findContradictions(scorer.check, values).length === 0) possible.push(values);
  }
  const results = await scorer.assess(possible);
  await giveWay();
  return {
    points: results.map(({ values, approval }) => ({
      amount: values[question],
      chance: inHundred(approval),
    })),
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
    name: words.curve(asked.name),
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

export function AmountCurve({
  result,
  dial,
  trial,
}: {
  result: Result;
  dial: Dial;
  trial: Trial;
}): ReactElement {
  const { scorer, assessment, percents, formatter } = result;
  const [curve, setCurve] = useState<Curve>();
  useEffect(() => {
    let current = true;
    async function redraw(): Promise<void> {
      // If the model fails, what-if says so beside its figure.
      const next = await curveThrough({ scorer, assessment, percents }, dial, trial).catch(() => undefined);
      // As a transition, the drawing gives way to a key press.
      if (current) startTransition(() => setCurve(next));
    }
    const timer = setTimeout(redraw, PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [scorer, assessment, percents, dial, trial]);
  return <Drawing curve={curve} dial={dial} formatter={formatter} />;
}
