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

/** Gives the items in turn, telling how far the work on them has come. */
export function* counted<Item>(progress: Progress, doing: string, items: Item[]): Generator<Item> {
  for (const [index, item] of items.entries()) {
    progress(`${doing}: ${index + 1} of ${items.length}`, index / items.length);
    yield item;
  }
}
