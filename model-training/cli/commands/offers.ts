import { offerFile } from '../../../src/batch/offer-table';
import { withCommas } from '../../../src/core/counts';
import { fileSource } from '../disk/files';
import { openProducts } from '../disk/open-products';
import { requireOutFile } from '../disk/write-whole';
import { listProblems, writeTable } from '../table-output';
import { notice, readOptions, say, type ReadFlags } from '../terminal';

export async function runOffers(
  productsPath: string,
  path: string,
  flags: ReadFlags & { out?: string },
): Promise<void> {
  const { checks, inputs } = await openProducts(productsPath, [], notice);
  if (flags.out !== undefined) requireOutFile(flags.out, [path, ...inputs]);
  const source = fileSource(path);
  const onPage = checks.map(({ check }) => check);
  const { rows, offers, withoutProduct, problems } = await writeTable(flags.out, (write) =>
    offerFile(onPage, source, readOptions(flags), write),
  );
  listProblems(source.name, [...withoutProduct, ...problems]);
  const extras = [
    problems.length && `${withCommas(problems.length)} with a problem`,
    withoutProduct.length && `${withCommas(withoutProduct.length)} that no product is for`,
  ];
  say(
    [`Wrote ${withCommas(offers)} lines for ${withCommas(rows)} rows`, ...extras.filter(Boolean)].join('; '),
  );
}
