import { connectFrame, type Connection } from './frame';
import { TOO_OLD } from './messages';
import { fallbackNotice } from './notice';
import { isSupported } from './supported';

export class OwnOddsCheck extends HTMLElement {
  /** The frame watches for changes to the others itself. */
  static observedAttributes = ['check'];
  private readonly root = this.attachShadow({ mode: 'open' });
  declare private connection?: Connection;

  connectedCallback(): void {
    if (isSupported()) this.connection = connectFrame(this, this.root);
    else if (!this.root.firstChild) this.root.append(fallbackNotice(this, TOO_OLD));
  }

  disconnectedCallback(): void {
    if (this.connection) this.connection.close();
    this.connection = undefined;
  }

  attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
    if (this.connection && before !== after) this.connection.open();
  }
}
