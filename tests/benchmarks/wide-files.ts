import { withCommas } from '../../src/core/counts';
import { toCsv } from '../support/cli';
import { wideRows } from '../support/rows/wide';
import { ours, percentile, record } from './measure';

/** Each is set against a file with ten times its columns. */
const NARROW = [
  { columns: 5, rows: 20_000 },
  { columns: 10, rows: 10_000 },
  { columns: 20, rows: 5000 },
];
const MOST_TIMES = 15;
const REFUSED_SECONDS = 5;

const FLAGS = '--outcome status --good repaid --kind repayment --currency USD --all-columns'.split(' ');

export function wide(files) {
  const recipe = files.path('wide.json');
  const fileOf = (shape) => files.write('wide.csv', toCsv(wideRows(shape)));

  function medians(shape, runs) {
    const csv = fileOf(shape);
    const commands = {
      init: [csv, ...FLAGS, '--out', recipe],
      train: [recipe, csv, '--out', files.path('wide')],
    };
    return Object.entries(commands).map(([command, args]) => {
      const results = Array.from({ length: runs }, () => ours([command, ...args]));
      const median = (figure) =>
        percentile(
          results.map((result) => result[figure]),
          0.5,
        );
      return { command, seconds: median('seconds'), cpuSeconds: median('cpuSeconds') };
    });
  }

  for (const shape of NARROW) {
    const narrow = medians(shape, 3);
    medians({ ...shape, columns: 10 * shape.columns }, 1).forEach(({ command, seconds, cpuSeconds }, i) => {
      const [times, cpuTimes] = [seconds / narrow[i].seconds, cpuSeconds / narrow[i].cpuSeconds];
      record(
        `${command}, ${shape.columns} and ${10 * shape.columns} columns of ${withCommas(shape.rows)} generated rows`,
        `${narrow[i].seconds.toFixed(1)} and ${seconds.toFixed(1)} s, so ${times.toFixed(1)} times; ${cpuTimes.toFixed(1)} times in CPU time`,
        times <= MOST_TIMES,
      );
    });
  }

  const crowded = fileOf({ columns: 45, options: 190, rows: 20_000 });
  const { seconds, stderr } = ours(['init', crowded, ...FLAGS], undefined, 1);
  record(
    'init refuses 45 columns of 190 options',
    `${seconds.toFixed(1)} s`,
    seconds <= REFUSED_SECONDS && stderr.includes('too many options'),
  );
}
