import { readable } from '../../core/contrast';
import { matchLanguage } from '../../embed/languages';
import { DEFAULT_SCROLL_OFFSET, readScrollOffset, type Attributes, type ToFrame } from '../../embed/protocol';
import { noteReturn } from '../answers/store';
import { BRAND } from '../brand';
import { followHost } from '../language/choice';
import { useSettings } from '../settings';
import { parseColour } from './accent';
import { hostOrigin, tellHost } from '../host';
import { setTopHidden } from './reveal';

/** The host can measure the frame, so its height moves in coarse steps that say little about the content. */
const HEIGHT_STEP = 120;

function apply(attributes: Attributes): void {
  function read<T>(name: keyof Attributes, parse: (text: string) => T | undefined | false): T | undefined {
    const text = attributes[name];
    if (typeof text !== 'string' || text === '') return undefined;
    try {
      const value = parse(text.trim());
      if (value !== undefined && value !== false) return value;
    } catch {
      // Reported below, like any other value that cannot be used.
    }
    console.warn(`ownodds-check: the ${name} attribute is not valid, so it is ignored.`);
  }

  const { style, dataset } = document.documentElement;
  dataset.theme = read('theme', (text) => /^(light|dark|auto)$/.test(text) && text) ?? 'auto';
  const accent = read('accent', parseColour);
  for (const theme of ['light', 'dark'] as const)
    style.setProperty(`--accent-${theme}`, accent ? `rgb(${readable(accent, theme)})` : '');
  style.setProperty(
    '--scroll-offset',
    `${read('scroll-offset', readScrollOffset) ?? DEFAULT_SCROLL_OFFSET}px`,
  );
  followHost(read('lang', matchLanguage));
  useSettings.setState({
    locale: read('locale', (text) => Intl.NumberFormat.supportedLocalesOf(text)[0]),
    currency: read('currency', (text) => /^[a-z]{3}$/i.test(text) && text.toUpperCase()),
    maxRisk: read('max-risk', (text) => Number(text) > 0 && Number(text) < 1 && Number(text)),
    applyUrl:
      read('apply-url', (text) => new URL(text).protocol === 'https:' && new URL(text).href) ??
      BRAND.applyUrl,
  });
}

function reportHeight(content: HTMLElement): void {
  let reported = 0;
  new ResizeObserver(() => {
    // A placeholder is shorter than what follows it, so the host's page would jump up and then down.
    if (content.querySelector('.opening, .loading, .working')) return;
    const height = Math.ceil(content.getBoundingClientRect().height / HEIGHT_STEP) * HEIGHT_STEP;
    if (height === 0 || height === reported) return;
    reported = height;
    tellHost({ ownodds: 'height', height });
  }).observe(content);
}

function passOnEscape({ key, isComposing, defaultPrevented }: KeyboardEvent): void {
  if (key === 'Escape' && !isComposing && !defaultPrevented) tellHost({ ownodds: 'escape' });
}

/** Listens to the host, and calls `start` once its first settings have arrived. */
export function connectToHost(content: HTMLElement, start: () => void): void {
  let started = false;
  document.documentElement.classList.add('embedded');
  addEventListener('keydown', passOnEscape);
  addEventListener('message', ({ source, origin, data }: MessageEvent<ToFrame | null>) => {
    if (source !== window.parent || origin !== hostOrigin) return;
    if (data?.ownodds === 'top') setTopHidden(data.hidden);
    if (data?.ownodds !== 'settings') return;
    apply(data.attributes ?? {});
    if (started) return;
    started = true;
    if (data.returned) noteReturn();
    start();
    reportHeight(content);
    tellHost({ ownodds: 'ready' });
  });
}
