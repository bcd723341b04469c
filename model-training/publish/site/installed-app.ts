import { isStudy, listingPicture, type Listing, type PictureName } from '../../../src/core/score/listing';
import { readableJson } from '../../learn/export/readable-json';
import { asText, type SiteFiles } from './files';

const MANIFEST = 'manifest.webmanifest';

export const SHORTCUT_SIZE = 96;

export const shortcutIcon = (picture: PictureName): string => `install/shortcuts/${picture}.png`;

function shortcut(listing: Listing): object {
  const src = shortcutIcon(listingPicture(listing));
  const icon = { src, sizes: `${SHORTCUT_SIZE}x${SHORTCUT_SIZE}`, type: 'image/png' };
  return { name: listing.title, url: `./#/${listing.id}`, icons: [icon] };
}

/**
 * The site with a shortcut to each of its checks in its manifest. The screenshots show our name and the built-in
 * checks, so they stay only if the site `looksLikeOurs`.
 */
export function withInstalledApp(site: SiteFiles, listings: Listing[], looksLikeOurs: boolean): SiteFiles {
  const { screenshots, ...rest } = JSON.parse(asText(site[MANIFEST])) as { screenshots: object[] };
  const shortcuts = listings.filter((listing) => !isStudy(listing)).map(shortcut);
  const manifest = readableJson({ ...rest, shortcuts, ...(looksLikeOurs && { screenshots }) });
  const used = Object.entries(site).filter(
    ([path]) => !path.startsWith('install/') || manifest.includes(`"${path}"`),
  );
  return { ...Object.fromEntries(used), [MANIFEST]: manifest };
}
