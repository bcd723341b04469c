// A small classic script that runs ahead of the app, even in browsers that cannot run the app.
import { languageInAddress, preferredLanguage } from '../../embed/languages';
import { PAGE_FAILED, TOO_OLD, type Message } from '../../embed/messages';
import { isSupported } from '../../embed/supported';
import type { Listing } from '../../core/score/listing';
import { requestEarlyCheck } from './early-check';
import { holdInstallPrompt } from './install-prompt';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const language = preferredLanguage(languageInAddress());

function explain(message: Message): void {
  const target = byId('opening-message');
  target.lang = language;
  target.textContent = message[language];
}

/** Asks for the start page's scripts while the app's is still on its way. The build lists them on this script's tag. */
function requestStartPage(): void {
  for (const href of document.currentScript?.dataset.start?.split(' ') ?? [])
    document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href }));
}

function prepare(): void {
  holdInstallPrompt();
  const listings = JSON.parse(byId('catalogue').textContent) as Listing[];
  const open = location.hash.split('/')[1];
  if (listings.some(({ id }) => id === open)) requestEarlyCheck(open);
  else requestStartPage();

  document.querySelector('script[type=module]')?.addEventListener('error', () => {
    explain(PAGE_FAILED);
    addEventListener('online', () => location.reload());
  });
}

// The opening's lines under the name are in English.
if (language !== 'en') for (const line of document.querySelectorAll('.opening text + text')) line.remove();
if (isSupported()) prepare();
else explain(TOO_OLD);
