// Unpacks a gzip file with Node's zlib alone, and prints only how many bytes it held.
import { createReadStream } from 'node:fs';
import { createGunzip } from 'node:zlib';

const CHUNK = 1 << 20;
const packed = createReadStream(process.argv[2], { highWaterMark: CHUNK });
let bytes = 0;
for await (const part of packed.pipe(createGunzip({ chunkSize: CHUNK }))) bytes += part.length;
console.log(bytes);
