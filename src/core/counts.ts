/** Not `toLocaleString`, whose first call takes longer than reading a small file. */
export const withCommas = (count: number): string =>
  String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');

export const percentText = (share: number, decimals = 1): string => `${(100 * share).toFixed(decimals)}%`;
