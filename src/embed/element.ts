import { HOST_PARAMETER, SETTINGS, type FromFrame, type ToFrame } from './protocol';

const APP = new URL('./', (document.currentScript as HTMLScriptElement).src);
const MAX_HEIGHT = 40_000;
// Important rules inside a shadow root beat even the host page's important ones.
const STYLES =
  ':host{display:block!important;height:auto!important;max-height:none!important;overflow:visible!important}' +
  ':host([hidden]){display:none!important}iframe{display:block;width:100%;height:720px;border:0;border-radius:16px}';

class OwnOddsCheck extends HTMLElement {
  static observedAttributes = ['check', ...SETTINGS];
  private readonly root = this.attachShadow({ mode: 'open' });
  private frame?: HTMLIFrameElement;
  private loaded = false;

  connectedCallback(): void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.root.adoptedStyleSheets = [sheet];
    addEventListener('message', this.hear);
    this.open();
  }

  disconnectedCallback(): void {
    removeEventListener('message', this.hear);
    this.frame?.remove();
    this.frame = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (!this.frame || before === after) return;
    if (name === 'check') this.open();
    else if (this.loaded) this.sendSettings();
  }

  /** Always a new frame: pointing an old one elsewhere would add to the host's history. */
  private open(): void {
    const frame = (this.frame = document.createElement('iframe'));
    this.loaded = false;
    frame.title = 'Eligibility check';
    frame.referrerPolicy = 'no-referrer';
    frame.setAttribute(
      'sandbox',
      'allow-scripts allow-same-origin allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox',
    );
    frame.src = `${APP}?${HOST_PARAMETER}=${encodeURIComponent(location.origin)}#/${encodeURIComponent(this.getAttribute('check') ?? '')}`;
    frame.onload = () => {
      this.loaded = true;
      this.sendSettings();
    };
    this.root.replaceChildren(frame);
  }

  private sendSettings(): void {
    const message: ToFrame = {
      ownodds: 'settings',
      attributes: Object.fromEntries(SETTINGS.map((name) => [name, this.getAttribute(name)])),
    };
    this.frame?.contentWindow?.postMessage(message, APP.origin);
  }

  private readonly hear = ({ source, origin, data }: MessageEvent<FromFrame | null>): void => {
    if (!this.frame || source !== this.frame.contentWindow || origin !== APP.origin) return;
    if (data?.ownodds === 'height')
      this.frame.style.height = `${Math.min(Number(data.height), MAX_HEIGHT)}px`;
    else if (data?.ownodds === 'ready' || data?.ownodds === 'apply') {
      this.dispatchEvent(new Event(`ownodds-${data.ownodds}`, { bubbles: true, composed: true }));
    }
  };
}

if (!customElements.get('ownodds-check')) customElements.define('ownodds-check', OwnOddsCheck);
