import { isRevisit, isTopHidden, pressEscape } from './host-page';
import { LANGUAGE_PARAMETER } from './languages';
import { EMBED_FAILED, TITLE, TOO_OLD } from './messages';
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
import { isSupported } from './supported';
import { nearestLang, readSurroundings, watchSurroundings } from './surroundings';

const APP = new URL('./', (document.currentScript as HTMLScriptElement).src);
const MAX_HEIGHT = 40_000;
/** A frame reports no errors, and fires `load` for an error page too. Only silence shows that it failed. */
const PATIENCE_MS = { toLoad: 30_000, toAnswer: 5_000 };
/** The frame's messages that become events as they are. */
const PASSED_ON: FromFrame['ownodds'][] = ['start', 'result', 'apply'];
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';
const STYLES = [
  // Important rules inside a shadow root beat even the host page's important ones.
  ':host{display:block!important;height:auto!important;max-height:none!important;overflow:visible!important}',
  ':host([hidden]){display:none!important}',
  // The frame's own width counts only in a parent that shrinks to fit, such as a dialog.
  ':host{flex:1 1 auto;min-width:0;justify-self:stretch}',
  'iframe{display:block;width:44rem;min-width:100%;max-width:100%;height:720px;border:0;border-radius:16px}',
  '[role=status]{height:0;margin:0;text-align:center;line-height:8rem}',
  '.loading{opacity:0}.failed{visibility:hidden;max-height:0}',
  'button{display:block;margin-top:1rem;padding:.6rem 1.2rem;font:inherit}',
].join('');

/** The checks that this page has shown. A page with its own router takes one away and puts it back without a load. */
const shownChecks = new Set<string>();

export class OwnOddsCheck extends HTMLElement {
  static observedAttributes = ['check', ...SETTINGS];
  private readonly root = this.attachShadow({ mode: 'open' });
  private frame?: HTMLIFrameElement;
  private notice?: HTMLElement;
  private watchdog?: number;
  private stopWatching?: () => void;
  /** The settings that the frame has, as JSON. */
  private sent?: string;
  private loaded = false;
  private announced = false;
  private topHidden = false;
  private returned = false;

  connectedCallback(): void {
    if (!isSupported()) return this.show(fallbackNotice(this, TOO_OLD));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.root.adoptedStyleSheets = [sheet];
    addEventListener('message', this.hear);
    addEventListener('online', this.reopenIfFailed);
    addEventListener('scroll', this.trackTop, { capture: true, passive: true });
    this.stopWatching = watchSurroundings(this, () => this.sendSettings());
    this.open();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.hear);
    removeEventListener('online', this.reopenIfFailed);
    removeEventListener('scroll', this.trackTop, { capture: true });
    this.stopWatching?.();
    clearTimeout(this.watchdog);
    this.frame?.remove();
    this.frame = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (!this.frame || before === after) return;
    if (name === 'check') this.open();
    else this.sendSettings();
  }

  private get checkId(): string {
    return this.getAttribute('check') ?? '';
  }

  private get scrollOffset(): number {
    return readScrollOffset(this.getAttribute('scroll-offset') ?? '') ?? DEFAULT_SCROLL_OFFSET;
  }

  private show(notice?: HTMLElement, frameState = ''): void {
    this.notice?.remove();
    this.notice = notice;
    if (notice) this.root.prepend(notice);
    if (this.frame) this.frame.className = frameState;
  }

  /** The frame stays, in case it answers late. */
  private failAfter(ms: number): void {
    clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(
      () => this.show(fallbackNotice(this, EMBED_FAILED, this.reopenIfFailed), 'failed'),
      ms,
    );
  }

  /** Always a new frame: pointing an old one elsewhere would add to the host's history. */
  private open(): void {
    const frame = document.createElement('iframe');
    frame.title = TITLE[elementLanguage(this)];
    frame.referrerPolicy = 'no-referrer';
    frame.setAttribute('sandbox', SANDBOX);
    // The settings follow, but the frame can fetch its language before they do.
    const tag = nearestLang(this);
    const language = tag && `&${LANGUAGE_PARAMETER}=${encodeURIComponent(tag)}`;
    frame.src = `${APP}?${HOST_PARAMETER}=${encodeURIComponent(location.origin)}${language}#/${encodeURIComponent(this.checkId)}`;
    frame.onload = () => {
      this.loaded = true;
      this.sent = undefined;
      this.sendSettings();
      this.failAfter(PATIENCE_MS.toAnswer);
    };
    this.frame = frame;
    this.loaded = false;
    this.announced = false;
    this.topHidden = false;
    this.returned = isRevisit() || shownChecks.has(this.checkId);
    this.root.replaceChildren(frame);
    this.show(loadingNotice(this), 'loading');
    this.failAfter(PATIENCE_MS.toLoad);
  }

  private send(message: ToFrame): void {
    if (this.loaded) this.frame?.contentWindow?.postMessage(message, APP.origin);
  }

  private sendSettings(): void {
    const { frame } = this;
    if (!frame || !this.loaded) return;
    const attributes = Object.fromEntries(SETTINGS.map((name) => [name, this.getAttribute(name)]));
    const around = readSurroundings(this);
    const settings = JSON.stringify([attributes, around]);
    if (settings === this.sent) return;
    this.sent = settings;
    frame.title = TITLE[elementLanguage(this)];
    frame.style.scrollMarginTop = `${this.scrollOffset}px`;
    frame.style.colorScheme = around.backdrop ? SEE_THROUGH_SCHEME : '';
    this.send({ ownodds: 'settings', attributes, around, returned: this.returned });
  }

  private fire(name: string): void {
    this.dispatchEvent(new Event(`ownodds-${name}`, { bubbles: true, composed: true }));
  }

  private becomeReady(): void {
    clearTimeout(this.watchdog);
    this.show();
    this.send({ ownodds: 'top', hidden: this.topHidden });
    // The frame says so again if it has had to reload itself.
    if (!this.announced) this.fire('ready');
    this.announced = true;
    shownChecks.add(this.checkId);
  }

  private readonly reopenIfFailed = (): void => {
    if (this.frame?.className === 'failed') this.open();
  };

  private readonly trackTop = (event: Event): void => {
    const hidden = isTopHidden(this, event, this.scrollOffset) ?? this.topHidden;
    if (hidden !== this.topHidden) this.send({ ownodds: 'top', hidden });
    this.topHidden = hidden;
  };

  private readonly hear = ({ source, origin, data }: MessageEvent<FromFrame | null>): void => {
    const { frame } = this;
    if (!frame || source !== frame.contentWindow || origin !== APP.origin) return;
    if (data?.ownodds === 'height') frame.style.height = `${Math.min(Number(data.height), MAX_HEIGHT)}px`;
    if (data?.ownodds === 'ready') this.becomeReady();
    if (data && PASSED_ON.includes(data.ownodds)) this.fire(data.ownodds);
    if (data?.ownodds === 'escape') pressEscape(this);
    if (data?.ownodds === 'reveal') frame.scrollIntoView({ block: 'start' });
  };
}
