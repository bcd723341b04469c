/** The app and its models are one release, written in by `ownodds site`, so they only ever change together. */
declare const OWNODDS_RELEASE: {
  /** Every file's SHA-256, by its path. */
  digests: Record<string, string>;
  /** What the first screen needs. */
  shell: string[];
  /** The scripts that a result needs. */
  result: string[];
};

const { digests, shell, result } = OWNODDS_RELEASE;

export const DIGESTS = new Map(Object.entries(digests));
export const PAGE = 'index.html';
export const SHELL = shell;

/** The smallest module with a SIMD instruction: one function, which drops the result of `i8x16.splat 0`. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 9, 1, 7, 0, 65, 0, 253, 15, 26, 11,
];

const isWasm = (path: string): boolean => path.endsWith('.wasm');

/** TF.js comes with two .wasm files, and a browser only ever asks for one. */
const isOurWasm = (path: string): boolean =>
  typeof WebAssembly === 'object' &&
  path.includes('-simd-') === WebAssembly.validate(Uint8Array.from(SIMD_PROBE));

/** The whole release, in every language, as far as this browser can use it. */
export const USABLE = [...DIGESTS.keys()].filter((path) => !isWasm(path) || isOurWasm(path));

export const CHECKS = USABLE.flatMap((path) => /^models\/(.+)\/check\.json$/.exec(path)?.[1] ?? []);

/** All that it takes to answer a check and see its result. */
export const checkFiles = (check: string, language?: string): string[] => [
  ...shell,
  ...result,
  ...USABLE.filter(isWasm),
  ...USABLE.filter(
    (path) =>
      path.startsWith(`languages/${language}/`) &&
      (!path.includes('/checks/') || path.endsWith(`/${check}.json`)),
  ),
  ...['check.json', 'model.json', 'weights.bin'].map((name) => `models/${check}/${name}`),
];
