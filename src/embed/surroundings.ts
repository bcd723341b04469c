import type { Surroundings } from './protocol';

/** The element and all that holds it, innermost first, across shadow roots. Old browsers run this too. */
function lineage(element: Element): Element[] {
  const parent = element.parentElement || (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element].concat(lineage(parent)) : [element];
}

/** The element's own `lang`, or else the nearest one around it. */
export function nearestLang(element: Element): string {
  const tags = lineage(element).map((each) => each.getAttribute('lang'));
  return tags.filter(Boolean)[0] || '';
}

export function readSurroundings(element: Element): Surroundings {
  const styles = lineage(element).map((each) => getComputedStyle(each));
  return {
    lang: nearestLang(element),
    font: styles[0].fontFamily,
    text: styles[0].color,
    layers: styles.map((style) => (style.backgroundImage === 'none' ? style.backgroundColor : '')),
  };
}

/** Calls `notify` when the element's attributes change, or the page may have changed its language or its theme. */
export function watchSurroundings(element: Element, notify: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(notify);
  for (const each of lineage(element)) observer.observe(each, { attributes: true });
  signal.onabort = () => observer.disconnect();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', notify, { signal });
  // A late style sheet, or a theme that fades in.
  addEventListener('load', notify, { signal });
  addEventListener('transitionend', notify, { signal });
}
