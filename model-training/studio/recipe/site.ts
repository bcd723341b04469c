/** The choices that need no training: the lender's name, logo, color and link, and what the site publishes. */
import { readSiteBrand, type SiteChoices } from '../../publish/site/site-choices';
import { useStudio, type TypedSite } from '../state';

/** What a recipe or a model says, as it would have been typed. */
export function typedSite({ publish, site }: SiteChoices): TypedSite {
  const { name = '', accent = '', applyUrl = '', logo: address } = site ?? {};
  const { logo: image } = readSiteBrand({ logo: address });
  return {
    name,
    accent,
    applyUrl,
    publish,
    logo: image && { fileName: 'The logo that you saved.', image, address },
  };
}

export function siteChoices({ publish, name, logo, accent, applyUrl }: TypedSite): SiteChoices {
  const given = Object.entries({ name, logo: logo?.address ?? '', accent, applyUrl })
    .map(([field, text]) => [field, text.trim()])
    .filter(([, text]) => text !== '');
  return { publish, site: given.length > 0 ? Object.fromEntries(given) : undefined };
}

export function editSite(changed: Partial<TypedSite>): void {
  useStudio.setState(({ site, review, unsavedChoices }) => ({
    site: { ...site, ...changed },
    unsavedChoices: unsavedChoices || review !== undefined,
    unsavedModel: true,
  }));
}
