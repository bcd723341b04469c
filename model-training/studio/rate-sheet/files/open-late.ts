import { refuse } from '../../task';

const NOT_FETCHED = 'this part of the studio could not be fetched. Check your connection and try again';

/** Fetches the grid reader only once it has files to open, as training has no use for it. */
export async function openLate(how: 'openProductsFile' | 'openInRateSheet', files: File[]): Promise<void> {
  const openers = await import('./open').catch(() => undefined);
  return openers ? openers[how](files) : refuse('openProducts', NOT_FETCHED);
}
