/** Hears what is being done and, where it is known, the share of that which is finished. */
export type Progress = (text: string, share?: number) => void;

const PACE_MS = 1500;

/** Passes news on now and then, so that quick work says nothing and long work does not flood a terminal. */
export function paced(progress: Progress): Progress {
  let last = Date.now();
  return (text, share) => {
    if (Date.now() - last < PACE_MS) return;
    last = Date.now();
    progress(text, share);
  };
}

/** `items.map(work)`, telling how far it has come. */
export function mapWithProgress<Item, Result>(
  progress: Progress,
  doing: string,
  items: Item[],
  work: (item: Item, index: number) => Result,
): Result[] {
  return items.map((item, index) => {
    progress(`${doing}: ${index + 1} of ${items.length}`, index / items.length);
    return work(item, index);
  });
}
