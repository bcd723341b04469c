import type { ReactElement } from 'react';
import { CartesianGrid, Legend, Line, LineChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import { isLearned } from '../../../core/declare/declared-effect';
import { figure } from '../../../core/describe/blocks';
import type { Subject } from '../../../core/describe/subject';
import { nameWithUnit } from '../../../core/describe/units';
import type { CurvePoint, FeatureReport, PairReport } from '../../../core/report/report';
import { Chart } from '../../components/Chart';
import { DataTable } from '../../components/DataTable';
import { AXIS, FRAME, GRID, LINE } from '../../components/chart-style';
import { InTurn } from '../../components/InTurn';
import { onScale, threePlaces, twoPlaces } from '../figures';
import { barsHeight, NamedBars } from '../parts/NamedBars';
import { Picker } from '../parts/Picker';

const DIRECTIONS = {
  up: 'More, or a later option, never lowers the result.',
  down: 'More, or a later option, never raises the result.',
  none: 'Free to go either way.',
};
const DASHES = ['', '7 4', '2 4', '12 3 2 3'];
const SERIES_COLOURS = 6;

/** `heading` is its name with its unit. */
type Headed = FeatureReport & { heading: string };

interface Series {
  name: string;
  curve: CurvePoint[];
}

/** Whether half of the knots would crowd into a tenth of a true scale, as with savings. */
function isCrowded(curve: CurvePoint[]): boolean {
  const [first, middle, last] = [0, curve.length >> 1, curve.length - 1].map((i) => Number(curve[i]?.at));
  return middle - first < (last - first) / 10;
}

/** Effects along one feature: a line for each series, or bars when the feature is a lone choice. */
function Curves({
  name,
  caption,
  along,
  series,
}: {
  name: string;
  caption: string;
  along: Headed;
  series: Series[];
}): ReactElement {
  const points = (series[0]?.curve ?? []).map(({ at }, i) => ({
    at,
    effects: series.map(({ curve }) => curve[i].effect),
  }));
  const show = (at: number | string): string => onScale(at, along.unit);
  const table = {
    name,
    columns: [along.heading, ...series.map((one) => one.name)],
    rows: points.map(({ at, effects }) => [
      typeof at === 'string' ? at : figure(at, show),
      ...effects.map((effect) => figure(effect, threePlaces)),
    ]),
  };
  const byOption = typeof points[0]?.at === 'string';
  if (byOption && series.length === 1) {
    return (
      <Chart table={table} caption={caption} height={barsHeight(points.length)}>
        <NamedBars
          bars={points.map(({ at, effects }) => ({ name: String(at), value: effects[0] }))}
          show={twoPlaces}
        />
      </Chart>
    );
  }
  const crowded = !byOption && isCrowded(series[0]?.curve ?? []);
  const evenly = byOption || crowded;
  const slanted = {
    interval: 0,
    angle: -30,
    textAnchor: 'end',
    height: 76,
    padding: { left: 24, right: 8 },
  } as const;
  return (
    <Chart
      table={table}
      caption={crowded ? `${caption} The steps across are uneven.` : caption}
      height={series.length > 1 ? 340 : 240}
    >
      <LineChart {...FRAME} data={points}>
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          {...(byOption && slanted)}
          dataKey="at"
          type={evenly ? 'category' : 'number'}
          domain={evenly ? undefined : ['auto', 'auto']}
          tickFormatter={show}
        />
        <YAxis {...AXIS} width={48} tickFormatter={twoPlaces} />
        <ReferenceLine y={0} stroke="var(--border)" />
        <InTurn>
          {series.length > 1 && <Legend iconType="plainline" iconSize={22} itemSorter={null} />}
        </InTurn>
        <InTurn>
          {series.map((one, i) => (
            <Line
              {...LINE}
              key={i}
              name={one.name}
              dataKey={(point: (typeof points)[number]) => point.effects[i]}
              stroke={`var(--series-${i % SERIES_COLOURS})`}
              strokeDasharray={DASHES[i % DASHES.length]}
            />
          ))}
        </InTurn>
      </LineChart>
    </Chart>
  );
}

function FeatureEffects(feature: Headed): ReactElement {
  const { name, direction, curve, specials = [] } = feature;
  return (
    <>
      <Curves
        name={`${name}: effect`}
        caption={DIRECTIONS[direction]}
        along={feature}
        series={[{ name: 'Effect', curve }]}
      />
      {specials.length > 0 && (
        <DataTable
          table={{
            name: `${name}: special answers`,
            columns: ['Special answer', 'Effect'],
            rows: specials.map(({ at, effect }) => [String(at), figure(effect, threePlaces)]),
          }}
        />
      )}
    </>
  );
}

export function Learned({ check, report }: Subject): ReactElement {
  const { pairs } = report;
  const features = report.features.map((feature, i) => ({ ...feature, heading: nameWithUnit(check, i) }));
  const learned = features.filter((_, i) => isLearned(check.features[i]));
  const partlyDeclared = check.features.flatMap(({ id, declared }) => (declared ? id : []));
  const curveName = ({ id, heading }: Headed): string =>
    partlyDeclared.includes(id) ? `${heading}, partly declared` : heading;
  const featureWithId = (id: string): Headed => features.find((feature) => feature.id === id) ?? features[0];
  const pairName = (pair: PairReport): string =>
    pair.features.map((id) => featureWithId(id).name).join(' × ');
  const ranked = learned.toSorted((a, b) => b.importance - a.importance);
  const rankedPairs = pairs.toSorted((a, b) => b.importance - a.importance);
  return (
    <>
      <p className="hint">
        Effects are in log-odds of the good outcome, measured from the average applicant. They describe the
        final model, fitted on all rows.
      </p>
      <div className="halves">
        <Chart
          height={barsHeight(ranked.length)}
          caption="The mean size of each feature’s effect, with its share of any pair."
          table={{
            name: 'Importance',
            columns: ['Feature', 'Importance'],
            rows: ranked.map(({ name, importance }) => [name, figure(importance, threePlaces)]),
          }}
        >
          <NamedBars
            bars={ranked.map(({ name, importance }) => ({ name, value: importance }))}
            show={twoPlaces}
          />
        </Chart>
        <Picker label="Learned curve" items={ranked} nameOf={curveName}>
          {(feature) => <FeatureEffects {...feature} />}
        </Picker>
      </div>
      <h3>Pair terms</h3>
      {pairs.length === 0 && (
        <p className="hint">None. No pair of features earned a place in cross-validation.</p>
      )}
      <Picker label="Pair" items={rankedPairs} nameOf={pairName}>
        {(pair) => {
          const [by, along] = pair.features.map(featureWithId);
          return (
            <Curves
              name={pairName(pair)}
              caption={`Their joint effect along “${along.heading}”, with a line for each value of “${by.heading}”. Importance beyond their separate curves: ${twoPlaces(pair.importance)}.`}
              along={along}
              series={pair.lines.map(({ at, curve }) => ({ name: onScale(at, by.unit), curve }))}
            />
          );
        }}
      </Picker>
    </>
  );
}
