const BLOCK = 1 << 14;

type Numbers = Float64Array | Int32Array | Uint8Array;

/** A column that grows in blocks, so that millions of rows are never held twice. */
export class Growing<T extends Numbers> {
  private full: T[] = [];
  private block: T;
  private filled = 0;

  constructor(private readonly Kind: new (length: number) => T) {
    this.block = new Kind(BLOCK);
  }

  push(value: number): void {
    if (this.filled === BLOCK) {
      this.full.push(this.block);
      this.block = new this.Kind(BLOCK);
      this.filled = 0;
    }
    this.block[this.filled] = value;
    this.filled++;
  }

  /** All the values in one array. Good for one call. */
  finish(): T {
    const all = new this.Kind(this.full.length * BLOCK + this.filled);
    [...this.full, this.block.subarray(0, this.filled)].forEach((block, i) => all.set(block, i * BLOCK));
    this.full = [];
    return all;
  }
}
