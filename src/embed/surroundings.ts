import type { Backdrop, Surroundings } from './protocol';

/** The element and all that holds it, innermost first, across shadow roots. Old browsers run this too. */
function lineage(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element].concat(lineage(parent)) : [element];
}

/** The element's own `lang`, or else the nearest one around it. */
export function nearestLang(element: Element): string {
  const marked = lineage(element).filter((each) => each.hasAttribute('lang'));
  return marked[0]?.getAttribute('lang') ?? '';
}

function findBackdrop(element: Element): Backdrop {
  const layers: string[] = [];
  for (const each of lineage(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(each);
    // A picture hides whatever is behind it.
    if (backgroundImage !== 'none') break;
    layers.unshift(backgroundColor);
  }
  return { text: getComputedStyle(element).color, layers };
}

export function readSurroundings(element: Element): Surroundings {
  const asks = (name: string, value: string): boolean => element.getAttribute(name)?.trim() === value;
  return {
    lang: nearestLang(element),
    font: asks('font', 'inherit') ? getComputedStyle(element).fontFamily : undefined,
    backdrop: asks('background', 'transparent') ? findBackdrop(element) : undefined,
  };
}

/** Calls `notify` when the page may have changed its language or its theme. Returns the way to stop. */
export function watchSurroundings(element: Element, notify: () => void): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  const observer = new MutationObserver(notify);
  for (const each of lineage(element)) observer.observe(each, { attributes: true });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', notify, { signal });
  // A late style sheet, or a theme that fades in.
  for (const type of ['load', 'transitionend']) addEventListener(type, notify, { signal });
  return () => {
    observer.disconnect();
    watching.abort();
  };
}
