/** The characters that give a table its shape. */
const SEPARATOR = 1;
export const LINE_END = 2;
export const QUOTE = 3;

/** A mark is one number: its place in the text, and in the last two bits its kind. */
export const markPlace = (mark: number): number => mark >> 2;
export const markKind = (mark: number): number => mark & 3;
export const areAdjacent = (first: number, second: number): boolean =>
  markPlace(second) === markPlace(first) + 1;

// What a byte of UTF-8 means is packed into one number, as one look-up is quicker than two.
// From the last bit: two for its kind, one for whether it is a mark, and then how far it moves on in the string.
const IS_MARK = 4;
const ONE_PLACE = 16;

function byteMeanings(separator: string): Uint8Array {
  // A string does not move on within a character, and gives an emoji two places.
  const meanings = new Uint8Array(256)
    .fill(ONE_PLACE)
    .fill(0, 0x80, 0xc0)
    .fill(2 * ONE_PLACE, 0xf0);
  meanings[separator.charCodeAt(0)] |= IS_MARK | SEPARATOR;
  meanings['\n'.charCodeAt(0)] |= IS_MARK | LINE_END;
  meanings['"'.charCodeAt(0)] |= IS_MARK | QUOTE;
  return meanings;
}

/** Every byte writes a mark, and only a real one is kept. That needs no branch, which the processor would guess wrong. */
function writeMarks(bytes: Uint8Array, meanings: Uint8Array, marks: Int32Array): number {
  let count = 0;
  let place = 0;
  for (let at = 0; at < bytes.length; at++) {
    const meaning = meanings[bytes[at]];
    marks[count] = (place << 2) | markKind(meaning);
    count = (count + ((meaning & IS_MARK) >> 2)) | 0;
    place = (place + (meaning >> 4)) | 0;
  }
  return count;
}

const encoder = new TextEncoder();

/** Returns a function that lists a text's marks in order. The list is good until the next call. */
export function markFinder(separator: string): (text: string) => Int32Array {
  const isOneByte = separator <= '\x7f';
  const meanings = byteMeanings(isOneByte ? separator : ',');
  let bytes = new Uint8Array();
  let marks = new Int32Array();
  return (text) => {
    if (text.length >= marks.length) {
      marks = new Int32Array(2 * text.length + 1);
      bytes = new Uint8Array(3 * marks.length);
    }
    const plain = isOneByte ? text : text.replaceAll(',', ' ').replaceAll(separator, ',');
    const { written } = encoder.encodeInto(plain, bytes);
    return marks.subarray(0, writeMarks(bytes.subarray(0, written), meanings, marks));
  };
}
