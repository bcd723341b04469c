import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Gunzip } from '../../../src/table/bytes/source';

/** Node's own `DecompressionStream` goes to the thread pool for every 16 kB, and spends its time waiting. */
const CHUNK_BYTES = 1 << 23;

// An error reaches whoever reads the stream, so the callback has nothing to do.
export const nodeGunzip: Gunzip = (chunks) =>
  pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
