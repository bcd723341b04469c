/** The characters that give a table its shape. */
const SEPARATOR = 1;
export const LINE_END = 2;
export const QUOTE = 3;

/** A mark is one number: its place in the text, and in the last two bits its kind. */
export const markPlace = (mark: number): number => mark >> 2;
export const markKind = (mark: number): number => mark & 3;
export const areAdjacent = (first: number, second: number): boolean =>
  markPlace(second) === markPlace(first) + 1;

const ONE_PLACE = 4;
/** How far each byte of UTF-8 moves on in a string: not at all within a character, and two places for an emoji. */
const STEPS = new Uint8Array(256)
  .fill(ONE_PLACE)
  .fill(0, 0x80, 0xc0)
  .fill(2 * ONE_PLACE, 0xf0);

const encoder = new TextEncoder();

/** Every byte writes a mark, and only a real one is kept. That needs no branch, which the processor would guess wrong. */
function writeMarks(bytes: Uint8Array, kinds: Uint8Array, marks: Int32Array): number {
  let count = 0;
  let place = 0;
  for (let at = 0; at < bytes.length; at++) {
    const kind = kinds[bytes[at]];
    marks[count] = place | kind;
    count = (count + ((kind + 3) >> 2)) | 0;
    place = (place + STEPS[bytes[at]]) | 0;
  }
  return count;
}

/** Returns a function that lists a text's marks in order. The list is good until the next call. */
export function markFinder(separator: string): (text: string) => Int32Array {
  const isOneByte = separator <= '\x7f';
  const kinds = new Uint8Array(256);
  kinds[(isOneByte ? separator : ',').charCodeAt(0)] = SEPARATOR;
  kinds['\n'.charCodeAt(0)] = LINE_END;
  kinds['"'.charCodeAt(0)] = QUOTE;
  let bytes = new Uint8Array();
  let marks = new Int32Array();
  return (text) => {
    if (text.length >= marks.length) {
      marks = new Int32Array(2 * text.length + 1);
      bytes = new Uint8Array(3 * marks.length);
    }
    const plain = isOneByte ? text : text.replaceAll(',', ' ').replaceAll(separator, ',');
    const { written } = encoder.encodeInto(plain, bytes);
    return marks.subarray(0, writeMarks(bytes.subarray(0, written), kinds, marks));
  };
}
