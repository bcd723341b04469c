/** The controls that do what these flags do. */
const CONTROLS: Record<string, string> = {
  include: 'choose “Scored”',
  exclude: 'choose “Left out”',
  direction: 'under “Edit”',
  weight: 'on the Outcome step',
};

const DIRECTIONS: Record<string, string> = { up: '“More never hurts”', down: '“More never helps”' };

const LEADING_FLAG = /^--[a-z-]+: /;
const FLAG_IN_BRACKETS = / \(--([a-z][^)]*)\)/g;

/** A message that the command line shares, with each flag's control in its place. Other advice on flags is dropped. */
export const inStudioWords = (message: string): string =>
  message
    .replace(LEADING_FLAG, '')
    .replace(
      /(held to|the direction) "(up|down)"/,
      (_, before: string, way: string) => `${before} ${DIRECTIONS[way]}`,
    )
    .replace(FLAG_IN_BRACKETS, (_, flag: string) => (flag in CONTROLS ? ` (${CONTROLS[flag]})` : ''));

/** The command line's messages end without a full stop. */
export const asSentence = (message: string): string => inStudioWords(message).replace(/\.?$/, '.');
