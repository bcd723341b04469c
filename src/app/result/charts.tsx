import type { ReactElement } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  Line,
  LineChart,
  ReferenceDot,
  ReferenceLine,
  XAxis,
  YAxis,
} from 'recharts';
import { AXIS, BAR, FRAME, GRID, LINE } from '../components/chart-style';

/** So that the bars stay beside their rows when printing changes the table's size. */
const STRETCHES = { preserveAspectRatio: 'none' };

/** One bar per row of the table beside it. */
export function EffectBars({ points }: { points: number[] }): ReactElement {
  const data = points.map((value) => ({ value, fill: value < 0 ? 'var(--against)' : 'var(--favour)' }));
  // A floor on the scale keeps a one-point effect from looking large.
  const domain = [Math.min(-4, ...points), Math.max(4, ...points)];
  return (
    <BarChart
      {...FRAME}
      data={data}
      layout="vertical"
      {...STRETCHES}
      margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
    >
      <XAxis type="number" domain={domain} hide />
      <YAxis type="category" hide />
      <ReferenceLine x={0} stroke="var(--border)" />
      <Bar {...BAR} dataKey="value" maxBarSize={14} radius={3} />
    </BarChart>
  );
}

export interface AmountPoint {
  amount: number;
  chance: number;
}

export function AmountLine({
  points,
  chosen,
  label,
}: {
  points: AmountPoint[];
  chosen: AmountPoint;
  label(amount: number): string;
}): ReactElement {
  return (
    <LineChart {...FRAME} data={points}>
      <CartesianGrid {...GRID} />
      <XAxis {...AXIS} type="number" dataKey="amount" domain={[0, 'dataMax']} tickFormatter={label} />
      <YAxis {...AXIS} domain={[0, 100]} width={32} />
      <Line {...LINE} dataKey="chance" />
      <ReferenceDot
        x={chosen.amount}
        y={chosen.chance}
        r={6}
        fill="var(--accent)"
        stroke="var(--surface)"
        strokeWidth={2}
      />
    </LineChart>
  );
}
