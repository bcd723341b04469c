import { statSync } from 'node:fs';
import { OTHER_ANSWERS } from '../../judge/review/invented';
import type { Concern } from '../../judge/review/review';
import { tryAndReview } from '../../judge/review/try-and-review';
import { reviewRateSheet } from '../../products/review';
import { BUILT_IN, openModel, openReport } from '../disk/model-folder';
import { openProducts } from '../disk/open-products';
import { loadEngine } from '../load-engine';
import { columns, notice, oneLine, print } from '../terminal';

async function concernsWithModel(name: string): Promise<Concern[]> {
  const { folder, model } = openModel(name, notice);
  const { concerns, table } = await tryAndReview(model, openReport(folder, notice), loadEngine);
  if (!table) return concerns;
  const text = `${columns(table.map((row) => row.map(oneLine)))}${OTHER_ANSWERS}\n\n`;
  // Scripts compare the whole output with "Nothing to mend."
  if (concerns.length > 0) await print(text);
  else process.stderr.write(text);
  return concerns;
}

async function concernsWithProducts(path: string): Promise<Concern[]> {
  const { rateSheet } = await openProducts(path, [], notice);
  return reviewRateSheet(rateSheet, new Date());
}

export async function runReview(name: string): Promise<void> {
  const isProducts =
    !BUILT_IN.includes(name) &&
    (statSync(name, { throwIfNoEntry: false })?.isFile() ?? /\.json$/i.test(name));
  const concerns = await (isProducts ? concernsWithProducts(name) : concernsWithModel(name));
  if (concerns.length === 0) return print('Nothing to mend.\n');
  for (const { title, items, remedy } of concerns) {
    const lines = [title, ...items.map((item) => `  - ${oneLine(item)}`), `  ${remedy.commandLine}`];
    await print(`${lines.join('\n')}\n\n`);
  }
  await print(
    `${concerns.flatMap(({ items }) => items).length} to mend.${isProducts ? '' : ' Then train again.'}\n`,
  );
  process.exitCode = 1;
}
