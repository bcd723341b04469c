import type { ReactElement } from 'react';
import { figure, intervalColumn, withInterval, type Cell } from '../../../core/describe/blocks';
import type { Subject } from '../../../core/describe/subject';
import { nameWithUnit } from '../../../core/describe/units';
import { SMALLEST_GROUP, type Report } from '../../../core/report/report';
import { Chart } from '../../components/Chart';
import { DataTable } from '../../components/DataTable';
import { Distributions } from './Distributions';
import { count, localized, percent, twoPlaces, wholePercent } from '../figures';
import { barsHeight, NamedBars } from '../parts/NamedBars';
import { Picker } from '../parts/Picker';

function Groups({ label, groups }: Report['explorer'][number]): ReactElement {
  const table = {
    name: `${label}: good-outcome rate`,
    columns: [label, 'Rows', 'Average income', intervalColumn('Good rate')],
    rows: groups.map(({ name, rows, averageIncome, goodRate }) => [
      localized(name),
      figure(rows, count),
      figure(averageIncome, count),
      withInterval(goodRate, percent),
    ]),
  };
  return (
    <Chart
      table={table}
      height={barsHeight(groups.length)}
      caption={`With ${wholePercent(0.95)} intervals.`}
      beside
    >
      <NamedBars
        bars={groups.map(({ name, goodRate: { value, low, high } }) => ({
          name: localized(name),
          value,
          reach: [value - low, high - value],
        }))}
        show={wholePercent}
        domain={[0, 1]}
      />
    </Chart>
  );
}

function heat(value: number | null): Cell {
  const tint = `color-mix(in srgb, var(${value && value < 0 ? '--against' : '--favor'}) ${Math.abs(value ?? 0) * 45}%, transparent)`;
  return { show: value === null ? '–' : twoPlaces(value), values: [value], tint };
}

export function Explorer({ check, report }: Subject): ReactElement {
  const { explorer, features, distributions, correlations, weighted } = report;
  const headings = new Map(features.map(({ name }, i) => [name, nameWithUnit(check, i)]));
  const { names, values } = correlations;
  return (
    <>
      <p className="hint">
        The cleaned training rows, as totals only. Groups under {SMALLEST_GROUP} people are merged. Incomes
        are yearly, in the data’s own currency.
        {weighted && ' Averages, rates and distributions are weighted.'}
      </p>
      <Picker label="Column" items={explorer} nameOf={({ label }) => label}>
        {(column) => <Groups {...column} />}
      </Picker>
      <h3>Distributions by outcome</h3>
      <Picker label="Number" items={distributions} nameOf={({ name }) => headings.get(name) ?? name}>
        {(distribution) => <Distributions {...distribution} weighted={Boolean(weighted)} />}
      </Picker>
      <h3>Correlation heat map</h3>
      <p className="hint">Rank correlations, from −1 to 1. Columns are numbered like the rows.</p>
      <div className="heat-map">
        <DataTable
          table={{
            name: 'Correlations',
            columns: ['Column', ...names.map((_, i) => String(i + 1))],
            rows: names.map((name, i) => [`${i + 1}. ${name}`, ...values[i].map(heat)]),
          }}
        />
      </div>
    </>
  );
}
