/** The ends of a range of scores or terms. An end that is absent is open. */
export interface Range {
  low?: number;
  high?: number;
  /** Whether the one end lies outside the range, as in "over 60". */
  strict?: boolean;
  /** Whether it was a number alone, which is then both ends. */
  single?: boolean;
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const form = (pattern: string): RegExp => new RegExp(`^(?:${pattern.replaceAll('#', NUMBER)})$`);

const FORMS: [RegExp, (first: number, second: number) => Range][] = [
  [form('#'), (only) => ({ low: only, high: only, single: true })],
  [
    form('(?:from )?# ?(?:-+|to|through|thru) ?#|between # and #'),
    (first, second) => ({ low: Math.min(first, second), high: Math.max(first, second) }),
  ],
  [
    form(
      '# ?(?:\\+|plus|(?:and|or|&) (?:up|above|over|higher|more|greater|better|longer))|(?:> ?=|=>|at least|from) ?#',
    ),
    (low) => ({ low }),
  ],
  [form('(?:>|over|above|(?:more|greater|higher|longer) than) ?#'), (low) => ({ low, strict: true })],
  [
    form('# ?(?:and|or|&) (?:less|below|under|lower|fewer|shorter)|(?:< ?=|=<|up ?to|at most|through) ?#'),
    (high) => ({ high }),
  ],
  [form('(?:<|under|below|(?:less|lower|fewer) than) ?#'), (high) => ({ high, strict: true })],
];

/** Reads `740+`, `739-690`, `up to 36`, `below 600` and the like, once any unit is taken out. */
export function readRange(plain: string): Range | undefined {
  const text = plain.replace(/ +/g, ' ').trim();
  for (const [pattern, range] of FORMS) {
    const [first, second] = pattern.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
    if (first !== undefined) return range(first, second);
  }
  return undefined;
}

export const rangeEnds = ({ low, high }: Range): number[] => [low, high].filter((end) => end !== undefined);
