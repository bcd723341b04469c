import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { CLI } from '../support/cli';

/** Debian's packages install for Debian's own Python, which may not be the first on PATH. */
const PYTHON = [process.env.PYTHON, '/usr/bin/python3', 'python3'].find(
  (python) => python && spawnSync(python, ['-c', 'import pandas, xgboost, sklearn']).status === 0,
);

export const hasPeer = PYTHON !== undefined;
export const GET_PEER = 'the peer needs: apt-get install python3-pandas python3-xgboost python3-sklearn';

const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))';

function timed(command, args, stdout = 'pipe', status = 0) {
  const start = performance.now();
  const result = spawnSync(command, args, { encoding: 'utf8', stdio: ['ignore', stdout, 'pipe'] });
  if (result.status !== status) throw new Error(`${args.join(' ')} failed: ${result.stderr}`);
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

/** Wall-clock time, CPU time and peak resident memory of one command, start-up included. It must exit with `status`. */
export function ours(args, outPath, status = 0) {
  const out = outPath ? openSync(outPath, 'w') : 'pipe';
  const { seconds, stderr } = timed(process.execPath, ['--import', REPORT_USAGE, CLI, ...args], out, status);
  if (outPath) closeSync(out);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse([...stderr.matchAll(/usage (.*)/g)].at(-1)[1]);
  return {
    seconds,
    stderr,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6,
  };
}

export function peer(...args) {
  const { seconds, stdout } = timed(PYTHON, ['-B', 'tests/benchmarks/peer.py', ...args]);
  return { seconds, ...JSON.parse(stdout) };
}

/** The floor under any reader of a gzip file. It has a process of its own, as this one's heap would slow it. */
export function unpacking(path) {
  const { seconds, stdout } = timed(process.execPath, ['tests/benchmarks/unpack.js', path]);
  return { seconds, bytes: Number(stdout) };
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];

/** Prints one line. `holds` is undefined where there is nothing to hold to. */
export function record(what, measured, holds) {
  console.log(`${holds === undefined ? '    ' : holds ? 'ok  ' : 'MISS'}  ${what}: ${measured}`);
  if (holds === false) process.exitCode = 1;
}
