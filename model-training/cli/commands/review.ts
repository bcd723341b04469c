import { statSync } from 'node:fs';
import { missedExamples } from '../../judge/review/examples';
import { reviewModel, type Concern } from '../../judge/review/review';
import { reviewRateSheet } from '../../products/review';
import { BUILT_IN, openModel, openReport } from '../disk/model-folder';
import { openProducts } from '../disk/open-products';
import { loadEngine } from '../load-engine';
import { notice, oneLine, print } from '../terminal';

async function concernsWithModel(name: string): Promise<Concern[]> {
  const { folder, model } = openModel(name, notice);
  return reviewModel(model.check, openReport(folder, notice), await missedExamples(model, loadEngine));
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
