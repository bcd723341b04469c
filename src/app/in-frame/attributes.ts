import { readable } from '../../core/contrast';
import { matchLanguage } from '../../embed/languages';
import {
  DEFAULT_SCROLL_OFFSET,
  readScrollOffset,
  type Attributes,
  type Surroundings,
} from '../../embed/protocol';
import { BRAND } from '../brand';
import { useSettings } from '../settings';
import { parseColor } from './color';
import { parseFont, showFont } from './font';
import { followHost } from './language';
import { showTheme } from './theme';

const THEMES = ['light', 'dark', 'auto'] as const;

/** Takes on the host's look and settings at once, and resolves when its language is here too. */
export function applyAttributes(attributes: Attributes, around: Surroundings): Promise<void> {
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

  const theme = read('theme', (text) => THEMES.find((each) => each === text));
  const backdrop = read('background', (text) => text === 'transparent' && around);
  showTheme(theme === 'auto' ? undefined : theme, backdrop);
  const font = read('font', (text) => parseFont(text === 'inherit' ? (around.font ?? '') : text));
  showFont(font);

  const { style } = document.documentElement;
  const accent = read('accent', parseColor);
  for (const theme of ['light', 'dark'] as const)
    style.setProperty(`--accent-${theme}`, accent ? `rgb(${readable(accent, theme)})` : '');
  style.setProperty(
    '--scroll-offset',
    `${read('scroll-offset', readScrollOffset) ?? DEFAULT_SCROLL_OFFSET}px`,
  );
  useSettings.setState({
    font,
    locale: read('locale', (text) => Intl.NumberFormat.supportedLocalesOf(text)[0]),
    currency: read('currency', (text) => /^[a-z]{3}$/i.test(text) && text.toUpperCase()),
    maxRisk: read('max-risk', (text) => Number(text) > 0 && Number(text) < 1 && Number(text)),
    applyUrl:
      read('apply-url', (text) => new URL(text).protocol === 'https:' && new URL(text).href) ??
      BRAND.applyUrl,
  });
  return followHost({ set: read('lang', matchLanguage), inherited: matchLanguage(around.lang) });
}
