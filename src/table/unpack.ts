import { InputError, messageOf } from '../core/errors';
import { LIMITS } from './limits';
import { chunksOf, peekBytes, startsWith, type ByteSource } from './source';

/** One table's bytes: a plain file, or a member of a zip. */
export interface Entry {
  name: string;
  bytes(): AsyncIterable<Uint8Array>;
}

export const WORKBOOK =
  'this is a spreadsheet workbook, not a CSV file. Save the sheet as "CSV UTF-8" and use that';

const GZIP = [0x1f, 0x8b];
const ZIPS = [
  [0x50, 0x4b, 3, 4],
  [0x50, 0x4b, 5, 6],
];
const OLD_WORKBOOK = [0xd0, 0xcf, 0x11, 0xe0];

const damaged = (error: unknown): InputError =>
  error instanceof InputError
    ? error
    : new InputError(
        `the archive is damaged or cut short (${messageOf(error) || 'bad data'}). Download it again`,
      );

/** Safari's streams are not async iterables. */
export async function* chunksFrom(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (error) {
    throw damaged(error);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

function gunzip(
  chunks: AsyncGenerator<Uint8Array>,
  count: (packed: number) => void,
): AsyncIterable<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  async function feed(): Promise<void> {
    for await (const chunk of chunks) {
      count(chunk.length);
      // Waiting for each write keeps a large file from piling up in memory.
      await writer.write(chunk as Uint8Array<ArrayBuffer>);
    }
    await writer.close();
  }
  feed()
    .catch((error: unknown) => writer.abort(error))
    .catch(() => undefined);
  return chunksFrom(readable);
}

export function checkUnpackedSize(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    throw new InputError(
      `it unpacks to more than the limit of ${LIMITS.unpackedBytes / 1e9} GB. Split it up`,
    );
  }
  if (unpacked > 100e6 && unpacked > packed * LIMITS.packingRatio) {
    throw new InputError(
      `it unpacks to over ${LIMITS.packingRatio} times its size, which is the limit. If you trust it, unpack it first`,
    );
  }
}

async function* plainBytes(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { first, all } = await peekBytes(chunks, 4);
  if (startsWith(first, OLD_WORKBOOK)) throw new InputError(WORKBOOK);
  if (!startsWith(first, GZIP)) return yield* all;
  let packed = 0;
  let unpacked = 0;
  for await (const chunk of gunzip(all, (bytes) => (packed += bytes))) {
    checkUnpackedSize((unpacked += chunk.length), packed);
    yield chunk;
  }
}

/** Opens a file by its content, whatever its name says. */
export async function entriesOf(source: ByteSource): Promise<Entry[]> {
  const { first } = await peekBytes(chunksOf(source), 4);
  if (!ZIPS.some((magic) => startsWith(first, magic))) {
    return [{ name: source.name, bytes: () => plainBytes(chunksOf(source)) }];
  }
  const { zipEntries } = await import('./zip');
  try {
    return (await zipEntries(source)).map(({ name, bytes }) => ({ name, bytes: () => plainBytes(bytes()) }));
  } catch (error) {
    throw new InputError(`${source.name}: ${damaged(error).message}`);
  }
}

/** For commands that read a single table. */
export async function onlyEntryOf(source: ByteSource): Promise<Entry> {
  const entries = await entriesOf(source);
  if (entries.length === 1) return entries[0];
  const names = entries.slice(0, 5).map(({ name }) => name.replace(`${source.name}/`, ''));
  throw new InputError(
    `${source.name}: the zip holds several files (${names.join(', ')}). Unpack it and use one`,
  );
}
