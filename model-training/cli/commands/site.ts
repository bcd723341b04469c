import { siteFromDisk, type SiteFlags } from '../site/from-disk';
import { print } from '../terminal';
import { requireFolder } from '../disk/write-files';
import { writeSite } from '../disk/write-site';

export async function runSite(
  models: string[],
  { out, ...flags }: SiteFlags & { out: string },
): Promise<void> {
  requireFolder(out);
  writeSite(out, await siteFromDisk(models, flags));
  await print(`Wrote the site to ${out}. Any static host can serve it, from any folder.\n`);
}
