/** Unpacks gzip of any number of members, and throws if a checksum is wrong or the end is missing. */
export type Gunzip = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** A file's bytes, wherever they live. A zip needs random access, so this is not just a stream. */
export interface ByteSource {
  name: string;
  size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The platform's own, where it has a quicker one than ours. */
  gunzip?: Gunzip;
  /** How much to read at a time, where more is quicker. */
  chunkBytes?: number;
}

export function blobSource(name: string, blob: Blob): ByteSource {
  return {
    name,
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  };
}

/** Reports the share of the source that has been read so far. */
export function withProgress(source: ByteSource, report: (share: number) => void): ByteSource {
  let read = 0;
  return {
    ...source,
    async read(offset, length) {
      const bytes = await source.read(offset, length);
      read += bytes.length;
      report(Math.min(1, read / source.size));
      return bytes;
    },
  };
}

const CHUNK_BYTES = 1 << 16;

export async function* readChunks(source: ByteSource): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < source.size;) {
    const chunk = await source.read(offset, source.chunkBytes ?? CHUNK_BYTES);
    if (chunk.length === 0) return;
    offset += chunk.length;
    yield chunk;
  }
}

/** Reads items until they weigh `enough`, and returns them with a stream that starts from the first again. */
export async function lookAhead<T>(
  items: AsyncIterable<T>,
  enough: number,
  weigh: (item: T) => number,
): Promise<{ head: T[]; all: AsyncGenerator<T> }> {
  const iterator = items[Symbol.asyncIterator]();
  const head: T[] = [];
  for (let weight = 0; weight < enough;) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    weight += weigh(next.value);
  }
  async function* all(): AsyncGenerator<T> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, all: all() };
}

/** The first `count` bytes, with a stream of all of them. */
export async function peekBytes(
  chunks: AsyncIterable<Uint8Array>,
  count: number,
): Promise<{ first: number[]; all: AsyncGenerator<Uint8Array> }> {
  const { head, all } = await lookAhead(chunks, count, (chunk) => chunk.length);
  return { first: head.flatMap((chunk) => [...chunk.subarray(0, count)]).slice(0, count), all };
}
