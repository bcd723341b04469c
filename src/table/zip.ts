import { Reader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { InputError } from '../core/errors';
import type { ByteSource } from './source';
import { checkUnpackedSize, chunksFrom, WORKBOOK, type Entry } from './unpack';

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)/i;
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|content\.xml|Index\/Document\.iwa)$/;
const TABLE = /\.(csv|tsv)(\.gz)?$/i;

class SourceReader extends Reader<ByteSource> {
  constructor(private readonly source: ByteSource) {
    super(source);
    this.size = source.size;
  }

  override readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    return this.source.read(offset, length);
  }
}

function bytesOf(member: FileEntry): AsyncIterable<Uint8Array> {
  if (member.encrypted) throw new InputError('it is protected by a password. Unpack it first');
  checkUnpackedSize(member.uncompressedSize, member.compressedSize);
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => (fail = (error) => controller.error(error)),
  });
  member.getData(writable, { checkCrc32: true, useWebWorkers: false }).catch((error: unknown) => fail(error));
  return chunksFrom(readable);
}

export async function zipEntries(source: ByteSource): Promise<Entry[]> {
  const all = await new ZipReader(new SourceReader(source)).getEntries();
  if (all.some(({ filename }) => WORKBOOK_PART.test(filename))) throw new InputError(WORKBOOK);
  const files = all.filter(
    (member): member is FileEntry => !member.directory && !CLUTTER.test(member.filename),
  );
  const tables = files.filter(({ filename }) => TABLE.test(filename));
  if (files.length === 0) throw new InputError('the zip holds no file');
  return (tables.length > 0 ? tables : files).map((member) => ({
    name: source.name.startsWith(member.filename) ? source.name : `${source.name}/${member.filename}`,
    bytes: () => bytesOf(member),
  }));
}
