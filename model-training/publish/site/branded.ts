import { rgb } from 'd3-color';
import type { PageBrand } from '../../../src/core/score/listing';
import { readableJson } from '../../learn/export/readable-json';
import { readableAccent, type Brand } from './brand';
import { asText, type SiteFiles } from './files';
import { escapeHtml, scriptJson } from './html';
import { logoPicture } from './icons/logo-picture';
import { plainMark, type Picture } from './icons/picture';
import { pngIcon } from './icons/png-icon';
import { logoIcon, type Logo } from './logo';
import { withShellFiles } from './release';

const OUR_ACCENT = '#0b5d66';
const ICON = 'icons/icon.svg';
/** Android installs a site only with these, and an iPhone's home screen takes no SVG. */
const PNG_SIZES = [192, 512];
/** The page's policy forbids inline styles. */
const STYLES = 'brand.css';

/** Most logos are drawn for a white page, so they get one in either theme. On a phone a long name needs the whole row. */
const HEADER_STYLES = `.brand img[src^='logo'] { height: 2.5rem; max-width: min(11rem, 28vw); object-fit: contain; padding: var(--space-1); border-radius: var(--radius-s); color-scheme: light; background: Canvas; }
.masthead .brand { flex: 1 1 10rem; }
.masthead .brand, .masthead.brand { flex-wrap: nowrap; justify-content: start; font-size: clamp(var(--text-m), 4vw, var(--text-l)); min-width: 0; padding-block: var(--space-2); line-height: 1.2; overflow-wrap: anywhere; }
`;

const logoPath = ({ type }: Logo): string => `logo.${type}`;

const accentStyles = (accent: string): string =>
  `html:root { --accent-light: ${readableAccent(accent, 'light')}; --accent-dark: ${readableAccent(accent, 'dark')}; }\n`;

function initialIcon(name: string, accent: string): string {
  const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '';
  const tile = `<rect width="64" height="64" rx="14" fill="${readableAccent(accent, 'light')}"/>`;
  const letter = `<text x="32" y="45" fill="#fff" font-family="system-ui, sans-serif" font-size="38" font-weight="700" text-anchor="middle">${initial}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">${tile}${letter}</svg>`;
}

function ownIcon({ name, logo, accent = OUR_ACCENT }: Brand): string | undefined {
  return logo ? logoIcon(logo) : name && initialIcon(name, accent);
}

function brandedPage(
  html: string,
  { name = 'OwnOdds', accent = OUR_ACCENT }: Brand,
  shown: PageBrand,
): string {
  const settings = `<script id="brand" type="application/json">${scriptJson(shown)}</script>`;
  return html
    .replaceAll(OUR_ACCENT, accent)
    .replace('</body>', `<link rel="stylesheet" href="./${STYLES}">$&`)
    .replace(/(?<=>)OwnOdds/g, () => escapeHtml(name))
    .replace('</head>', (end) => `  ${settings}\n  ${end}`);
}

function homeScreenPicture({ logo, accent = OUR_ACCENT }: Brand): Picture {
  const { r, g, b } = rgb(readableAccent(accent, 'light'));
  const drawn = logo?.type === 'png' ? logoPicture(logo.bytes) : undefined;
  return drawn ?? plainMark([r, g, b]);
}

/** Puts the lender's icons in the place of ours, under the names that the page and the manifest have for them. */
function withIcons(site: SiteFiles, icon: string, picture: Picture): SiteFiles {
  const pngs = PNG_SIZES.map((size) => [`icons/icon-${size}.png`, pngIcon(picture, size)]);
  return { ...site, [ICON]: icon, ...Object.fromEntries(pngs) };
}

/** The app with the lender's name, logo, color and link in place of ours. */
export function withBrand(app: SiteFiles, brand: Brand): SiteFiles {
  if (!Object.values(brand).some(Boolean)) return app;
  const { name, logo, accent, applyUrl } = brand;
  const manifest = {
    ...(JSON.parse(asText(app['manifest.webmanifest'])) as object),
    ...(name && { name, short_name: name }),
    ...(accent && { theme_color: accent }),
  };
  const shown = { lenderName: name, logo: logo && logoPath(logo), applyUrl };
  const site = withShellFiles(
    {
      ...app,
      'index.html': brandedPage(asText(app['index.html']), brand, shown),
      'manifest.webmanifest': readableJson(manifest),
    },
    {
      [STYLES]: HEADER_STYLES + (accent ? accentStyles(accent) : ''),
      ...(logo && { [logoPath(logo)]: logo.bytes }),
    },
  );
  const icon = ownIcon(brand);
  return icon ? withIcons(site, icon, homeScreenPicture(brand)) : site;
}
