// This folder is fetched only inside a host's frame, and this is its way in.
import type { ToFrame } from '../../embed/protocol';
import { noteReturn } from '../answers/store';
import { setTopHidden } from '../embedding/reveal';
import { journeySlot } from '../form/journey-slot';
import { hostOrigin, tellHost } from '../host';
import { applyAttributes } from './attributes';
import { FramedJourney } from './FramedJourney';
import styles from './in-frame.css?inline';

/** The host can measure the frame, so its height moves in coarse steps that say little about the content. */
const HEIGHT_STEP = 120;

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

function addStyles(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.documentElement.classList.add('embedded');
}

/**
 * Listens to the host, and calls `start` once its first settings and their language have arrived.
 * `missed` is what came while this script was on its way.
 */
export function connectToHost(content: HTMLElement, start: () => void, missed: MessageEvent[]): void {
  let started = false;
  let lastSettings = '';
  function hear({ source, origin, data }: MessageEvent<ToFrame | null>): void {
    if (source !== window.parent || origin !== hostOrigin) return;
    if (data?.ownodds === 'top') setTopHidden(data.hidden);
    if (data?.ownodds !== 'settings') return;
    // The loader sends them whenever its page may have changed.
    const settings = JSON.stringify([data.attributes, data.around]);
    if (settings === lastSettings) return;
    lastSettings = settings;
    const spoken = applyAttributes(data.attributes ?? {}, data.around ?? {});
    if (started) return;
    started = true;
    if (data.returned) noteReturn();
    void spoken.then(start);
    reportHeight(content);
    tellHost({ ownodds: 'ready' });
  }

  addStyles();
  journeySlot.Part = FramedJourney;
  addEventListener('keydown', passOnEscape);
  // This replaces the handler that collected `missed`.
  window.onmessage = hear;
  missed.forEach(hear);
}
