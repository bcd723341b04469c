import { csvCell } from './write';

const [COMMA, LINE_END, MINUS, POINT, ZERO] = [...',\n-.0'].map((sign) => sign.charCodeAt(0));

/** Characters that `csvCell` leaves alone wherever they stand. */
const IS_PLAIN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.%$/:]/.test(String.fromCharCode(code))),
);

const encoder = new TextEncoder();

/** A cell as `CsvBytes.encoded` takes it, for text that is written many times. */
export const encodedCell = (text: string): Uint8Array => encoder.encode(csvCell(text));

/** Writes CSV straight to UTF-8. That spares making and joining a string for every cell. */
export class CsvBytes {
  private bytes = new Uint8Array(1 << 16);
  private end = 0;

  private reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.end + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  /** Each cell is written with a comma after it, and `endLine` takes back the last. */
  private endCell(at: number): void {
    this.bytes[at] = COMMA;
    this.end = at + 1;
  }

  /** Writes text that needs no care. False, with nothing written, for any other. */
  private plain(text: string): boolean {
    this.reserve(text.length + 1);
    const { bytes, end } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || !IS_PLAIN[code]) return false;
      bytes[end + i] = code;
    }
    this.endCell(end + text.length);
    return true;
  }

  text(text: string): void {
    if (!this.plain(text)) this.carefulText(text);
  }

  /** The same, without the spaces around it. */
  trimmed(text: string): void {
    if (!this.plain(text)) this.carefulText(text.trim());
  }

  private carefulText(text: string): void {
    const cell = csvCell(text);
    // No UTF-16 unit takes more than three bytes.
    this.reserve(3 * cell.length + 1);
    this.endCell(this.end + encoder.encodeInto(cell, this.bytes.subarray(this.end)).written);
  }

  encoded(cell: Uint8Array): void {
    this.reserve(cell.length + 1);
    this.bytes.set(cell, this.end);
    this.endCell(this.end + cell.length);
  }

  /** A whole number of millionths from -1 to 1, with six decimals. Zero is `0`. */
  millionths(count: number): void {
    if (count === 0) return this.text('0');
    this.reserve('-0.000000,'.length);
    const { bytes } = this;
    bytes[this.end] = MINUS;
    const start = count < 0 ? this.end + 1 : this.end;
    let left = Math.abs(count) | 0;
    for (let at = start + 7; at > start + 1; at--) {
      const tens = (left / 10) | 0;
      bytes[at] = ZERO + left - 10 * tens;
      left = tens;
    }
    bytes[start + 1] = POINT;
    bytes[start] = ZERO + left;
    this.endCell(start + 8);
  }

  endLine(): void {
    this.bytes[this.end - 1] = LINE_END;
  }

  /** What has been written since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const written = this.bytes.slice(0, this.end);
    this.end = 0;
    return written;
  }
}
