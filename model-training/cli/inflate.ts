import { Duplex } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';

const CHUNK_BYTES = 1 << 20;

/** Node's own `DecompressionStream` goes to the thread pool for every 16 kB, and spends its time waiting. */
class LargeChunkDecompressionStream {
  readonly readable: ReadableStream;
  readonly writable: WritableStream;

  constructor(format: string) {
    if (format !== 'gzip' && format !== 'deflate-raw') throw new TypeError(`${format} is not supported`);
    const inflate = (format === 'gzip' ? createGunzip : createInflateRaw)({ chunkSize: CHUNK_BYTES });
    ({ readable: this.readable, writable: this.writable } = Duplex.toWeb(
      inflate,
    ) as unknown as TransformStream);
  }
}

/** For the command line only: a library must leave its host's globals alone. */
export function speedUpDecompression(): void {
  globalThis.DecompressionStream = LargeChunkDecompressionStream;
}
