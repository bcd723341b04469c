import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, XAxis, YAxis, type BarShapeProps } from 'recharts';
import { figure } from '../../../core/describe/blocks';
import { sum } from '../../../core/math';
import { SMALLEST_GROUP, type Box, type Distribution } from '../../../core/report/report';
import { Chart } from '../../components/Chart';
import { AXIS, BAR, FRAME, GRID } from '../../components/chart-style';
import { InTurn } from '../../components/InTurn';
import { count, onScale, wholePercent } from '../figures';

const OUTCOMES = [
  { key: 'good', name: 'Good', fill: 'var(--favor)' },
  { key: 'bad', name: 'Bad', fill: 'var(--against)' },
] as const;

/** Draws a box and whiskers inside the bar that spans the whiskers. */
function BoxShape({ x, y, width, height, payload }: BarShapeProps): ReactElement {
  const { box, fill } = payload as { box: Box; fill: string };
  const [low, lower, median, upper, high] = box.map(
    (value) => x + (width * (value - box[0])) / (box[4] - box[0] || 1),
  );
  return (
    <g stroke={fill} strokeWidth={2}>
      <path
        d={`M${low},${y + height / 2}H${lower}M${upper},${y + height / 2}H${high}M${median},${y}v${height}`}
      />
      <rect x={lower} y={y} width={upper - lower} height={height} fill={fill} fillOpacity={0.2} />
    </g>
  );
}

export function Distributions({
  name,
  unit,
  histogram,
  boxes,
  weighted,
}: Distribution & { weighted: boolean }): ReactElement {
  const show = (value: number): string => onScale(value, unit);
  const [allGood, allBad] = OUTCOMES.map(({ key }) => sum(histogram.map((bin) => bin[key])));
  const bins = histogram.map(({ from, good, bad }, i) => {
    const to = histogram[i + 1]?.from ?? null;
    const label =
      from === null
        ? to === null
          ? 'All'
          : `<${show(to)}`
        : to === null
          ? `${show(from)}+`
          : `${show(from)}–${show(to)}`;
    return { label, good, bad, shares: { good: good / allGood, bad: bad / allBad } };
  });
  const sides = OUTCOMES.flatMap(({ key, ...outcome }) => {
    const box = boxes[key];
    return box ? { ...outcome, box, span: [box[0], box[4]] } : [];
  });
  return (
    <div className="halves">
      <Chart
        caption="The share of each outcome’s rows in each range; good is the left bar."
        table={{
          name: `${name}: histogram`,
          columns: [
            name,
            ...OUTCOMES.map((outcome) => `${outcome.name} rows${weighted ? ', weighted' : ''}`),
          ],
          rows: bins.map(({ label, good, bad }) => [label, figure(good, count), figure(bad, count)]),
        }}
      >
        <BarChart {...FRAME} data={bins} barGap={0}>
          <CartesianGrid {...GRID} />
          <XAxis {...AXIS} dataKey="label" minTickGap={12} />
          <YAxis {...AXIS} width={44} tickFormatter={wholePercent} />
          <InTurn>
            <Legend itemSorter={null} />
            {OUTCOMES.map((outcome) => (
              <Bar
                {...BAR}
                key={outcome.key}
                name={outcome.name}
                fill={outcome.fill}
                dataKey={`shares.${outcome.key}`}
              />
            ))}
          </InTurn>
        </BarChart>
      </Chart>
      <Chart
        caption={`Boxes hold the middle half. Whiskers run from the 5th to the 95th percentile, or stop short to leave ${SMALLEST_GROUP} people beyond. All are rounded.`}
        table={{
          name: `${name}: box plot`,
          columns: ['Outcome', '5%', '25%', 'Median', '75%', '95%'],
          rows: sides.map((side) => [side.name, ...side.box.map((value) => figure(value, show))]),
        }}
      >
        <BarChart {...FRAME} data={sides} layout="vertical">
          <CartesianGrid {...GRID} vertical horizontal={false} />
          <XAxis {...AXIS} type="number" domain={['auto', 'auto']} tickFormatter={show} />
          <YAxis {...AXIS} type="category" dataKey="name" width={48} />
          <InTurn>
            <Bar {...BAR} dataKey="span" maxBarSize={36} shape={BoxShape} />
          </InTurn>
        </BarChart>
      </Chart>
    </div>
  );
}
