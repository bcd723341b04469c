// `npm run bench [-- name…]`. Exits non-zero if a target is missed.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { scratch } from '../support/cli';
import { accuracy, fullSize, nationalYear, score, train } from './command-line';
import { batch, bytes, lighthouse } from './in-browser';
import { result, whatIf } from './slow-phone';
import { slowConnection } from './slow-connection';
import { studio } from './studio';
import { wide } from './wide-files';

const BENCHMARKS = {
  bytes,
  'slow-3g': slowConnection,
  lighthouse,
  result,
  'what-if': whatIf,
  batch,
  studio,
  train,
  wide,
  score,
  'full-size': fullSize,
  'national-year': nationalYear,
  accuracy,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !(name in BENCHMARKS));
if (unknown) {
  console.error(
    `error: there is no benchmark "${unknown}". Choose from ${Object.keys(BENCHMARKS).join(', ')}`,
  );
  process.exit(1);
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
console.log('Large files are generated: they measure speed, never accuracy.');
const files = scratch();
try {
  for (const name of names) await BENCHMARKS[name](files);
} finally {
  files.remove();
}
