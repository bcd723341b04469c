import { tellHost } from '../host';

let topHidden = false;

export function setTopHidden(hidden: boolean): void {
  topHidden = hidden;
}

/**
 * Brings something near the top of the screen into view. Safari lets no frame scroll its host, so the loader
 * is asked too, but only when the page has to move, which the host would see in any case. It is asked at once:
 * a moment later the person may have scrolled on, and the page would move from under their finger.
 */
export function reveal(element: Element): void {
  element.scrollIntoView({ block: 'nearest' });
  if (topHidden) tellHost({ ownodds: 'reveal' });
}
