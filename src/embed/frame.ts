import { isRevisit, isTopHidden, pressEscape } from './host-page';
import { LANGUAGE_PARAMETER } from './languages';
import { EMBED_FAILED, TITLE } from './messages';
import { elementLanguage, fallbackNotice, loadingNotice } from './notice';
import {
  DEFAULT_SCROLL_OFFSET,
  HOST_PARAMETER,
  readScrollOffset,
  SEE_THROUGH_SCHEME,
  SETTINGS,
  type FromFrame,
  type ToFrame,
} from './protocol';
import { nearestLang, readSurroundings, watchSurroundings } from './surroundings';

const APP = new URL('./', (document.currentScript as HTMLScriptElement).src);
const MAX_HEIGHT = 40_000;
/** A frame reports no errors, and fires `load` for an error page too. Only silence shows that it failed. */
const MS_TO_LOAD = 30_000;
const MS_TO_ANSWER = 5_000;
/** The frame's messages that become events as they are. */
const PASSED_ON: FromFrame['ownodds'][] = ['start', 'result', 'apply'];
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';
const STYLES = [
  // Important rules inside a shadow root beat even the host page's important ones.
  ':host{display:block!important;height:auto!important;max-height:none!important;overflow:visible!important;',
  'flex:auto;min-width:0;justify-self:stretch}',
  ':host([hidden]){display:none!important}',
  // The frame's own width counts only in a parent that shrinks to fit, such as a dialog.
  'iframe{display:block;width:44rem;min-width:100%;max-width:100%;height:720px;border:0;border-radius:16px}',
  '[role=status]{height:0;margin:0;text-align:center;line-height:8rem}',
  '.loading{opacity:0}.failed{visibility:hidden;max-height:0}',
  'button{display:block;margin-top:1rem;padding:.6rem 1.2rem;font:inherit}',
].join('');

/** The checks that this page has shown. A page with its own router takes one away and puts it back without a load. */
const shownChecks = new Set<string>();

export interface Connection {
  /** Shows the element's check, in a new frame. */
  open(): void;
  close(): void;
}

/** Puts the app in a frame in the element's `root`, and passes messages both ways until it is closed. */
export function connectFrame(element: HTMLElement, root: ShadowRoot): Connection {
  let frame: HTMLIFrameElement;
  let notice: HTMLElement | undefined;
  let watchdog: ReturnType<typeof setTimeout>;
  let loaded: boolean;
  let announced: boolean;
  let topHidden: boolean;
  let returned: boolean;

  const attribute = (name: string): string => element.getAttribute(name) || '';
  const scrollOffset = (): number => readScrollOffset(attribute('scroll-offset')) ?? DEFAULT_SCROLL_OFFSET;

  function show(frameState: string, next?: HTMLElement): void {
    if (notice) notice.remove();
    notice = next;
    if (next) root.prepend(next);
    frame.className = frameState;
  }

  /** The frame stays, in case it answers late. */
  function failAfter(ms: number): void {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => show('failed', fallbackNotice(element, EMBED_FAILED, reopenIfFailed)), ms);
  }

  /** Always a new frame: pointing an old one elsewhere would add to the host's history. */
  function open(): void {
    frame = document.createElement('iframe');
    frame.referrerPolicy = 'no-referrer';
    frame.setAttribute('sandbox', SANDBOX);
    // The settings follow, but the frame can fetch its language before they do.
    const tag = nearestLang(element);
    const language = tag && `&${LANGUAGE_PARAMETER}=${encodeURIComponent(tag)}`;
    frame.src = `${APP}?${HOST_PARAMETER}=${encodeURIComponent(location.origin)}${language}#/${encodeURIComponent(attribute('check'))}`;
    frame.onload = () => {
      loaded = true;
      sendSettings();
      failAfter(MS_TO_ANSWER);
    };
    loaded = false;
    announced = false;
    topHidden = false;
    returned = isRevisit() || shownChecks.has(attribute('check'));
    sendSettings();
    root.replaceChildren(frame);
    show('loading', loadingNotice(element));
    failAfter(MS_TO_LOAD);
  }

  function reopenIfFailed(): void {
    if (frame.className === 'failed') open();
  }

  function send(message: ToFrame): void {
    if (loaded) (frame.contentWindow as Window).postMessage(message, APP.origin);
  }

  function sendSettings(): void {
    const attributes = Object.fromEntries(SETTINGS.map((name) => [name, attribute(name)]));
    const around = readSurroundings(element);
    frame.title = TITLE[elementLanguage(element)];
    frame.style.scrollMarginTop = `${scrollOffset()}px`;
    frame.style.colorScheme = attribute('background') === 'transparent' ? SEE_THROUGH_SCHEME : '';
    send({ ownodds: 'settings', attributes, around, returned });
  }

  function fire(name: string): void {
    element.dispatchEvent(new Event(`ownodds-${name}`, { bubbles: true, composed: true }));
  }

  function becomeReady(): void {
    clearTimeout(watchdog);
    show('');
    send({ ownodds: 'top', hidden: topHidden });
    // The frame says so again if it has had to reload itself.
    if (!announced) fire('ready');
    announced = true;
    shownChecks.add(attribute('check'));
  }

  function trackTop(event: Event): void {
    const hidden = isTopHidden(element, event, scrollOffset());
    if (hidden === undefined || hidden === topHidden) return;
    topHidden = hidden;
    send({ ownodds: 'top', hidden });
  }

  function hear({ source, origin, data }: MessageEvent<FromFrame | null>): void {
    if (!data || source !== frame.contentWindow || origin !== APP.origin) return;
    if (data.ownodds === 'height') frame.style.height = `${Math.min(data.height, MAX_HEIGHT)}px`;
    if (data.ownodds === 'ready') becomeReady();
    if (PASSED_ON.includes(data.ownodds)) fire(data.ownodds);
    if (data.ownodds === 'escape') pressEscape(element);
    if (data.ownodds === 'reveal') frame.scrollIntoView();
  }

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener('message', hear, { signal });
  addEventListener('online', reopenIfFailed, { signal });
  addEventListener('scroll', trackTop, { signal, capture: true });
  watchSurroundings(element, sendSettings, signal);
  open();
  return {
    open,
    close() {
      listening.abort();
      clearTimeout(watchdog);
      frame.remove();
    },
  };
}
