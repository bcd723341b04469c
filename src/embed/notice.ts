import { preferredLanguage, type LanguageCode } from './languages';
import { LOADING, RETRY, type Message } from './messages';
import { nearestLang } from './surroundings';

export const elementLanguage = (element: Element): LanguageCode => preferredLanguage(nearestLang(element));

export const hasOwnContent = (element: Element): boolean =>
  element.children.length > 0 || element.textContent.trim() !== '';

/** Puts `message` in `target`, in the language that `element` asks for. */
export function say(target: Element, message: Message, element: Element): void {
  const language = elementLanguage(element);
  target.setAttribute('lang', language);
  target.textContent = message[language];
}

function paragraph(element: Element, text: Message, role: string): HTMLElement {
  const notice = document.createElement('p');
  notice.setAttribute('role', role);
  say(notice, text, element);
  return notice;
}

export const loadingNotice = (element: Element): HTMLElement => paragraph(element, LOADING, 'status');

/** The element's own content or, if it has none, `text`. */
export function fallbackNotice(element: Element, text: Message, retry?: () => void): HTMLElement {
  const notice = document.createElement('div');
  const message = paragraph(element, text, 'alert');
  const slot = document.createElement('slot');
  function choose(): void {
    message.hidden = hasOwnContent(element);
  }
  // The content may not have been parsed yet.
  slot.addEventListener('slotchange', choose);
  choose();
  notice.append(message, slot);
  if (retry) {
    const button = document.createElement('button');
    say(button, RETRY, element);
    button.onclick = retry;
    notice.append(button);
  }
  return notice;
}
