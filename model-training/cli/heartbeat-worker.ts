import { writeSync } from 'node:fs';

const STDERR = 2;
const SECONDS = 5;

// A worker's `process.stderr` goes through the main thread, which is the one that is busy.
setInterval(
  () => writeSync(STDERR, `Still working, after ${Math.round(process.uptime())} s\n`),
  SECONDS * 1000,
);
