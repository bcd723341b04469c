import { unzipSync } from 'fflate';
import { InputError, within } from '../../../src/core/errors';
import { readModel } from '../../../src/core/score/model';
import { readReport } from '../../../src/core/report/report';
import { parseJson } from '../../../src/core/declare/schema/validate';
import { wholeText } from '../../../src/table/bytes/decode';
import { readRecipe, type RecipeFile } from '../../declare/recipe';
import type { SiteModel } from '../../publish/site/assemble';
import { readSiteBrand, type SiteChoices } from '../../publish/site/site-choices';
import { fileName } from './file-name';

/** A recipe or a model is a few hundred kilobytes at most. */
const LARGEST = 20e6;
const MODEL_FILES = ['check.json', 'model.json', 'weights.bin', 'report.json'];

type Named = [name: string, bytes: Uint8Array];

export async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST)
    throw new InputError(
      `${file.name} is over ${LARGEST / 1e6} MB, too large for a recipe, a model or a products file`,
    );
  return new Uint8Array(await file.arrayBuffer());
}

/** The recipe as it was written, without the defaults that reading it fills in. */
export async function openRecipe(file: File): Promise<{ recipe: RecipeFile; notices: string[] }> {
  const notices: string[] = [];
  const bytes = await readBytes(file);
  return within(file.name, () => {
    const recipe = parseJson(wholeText(file.name, bytes, (text) => notices.push(text)));
    const { check, training } = readRecipe(recipe);
    readSiteBrand(check.declaration.site);
    if (training.outcome === 'card-history')
      throw new InputError('it joins two files, and the studio reads one. Use the ownodds train command');
    return { recipe: recipe as RecipeFile, notices };
  });
}

function unzipped([name, bytes]: Named): Named[] {
  if (!/\.zip$/i.test(name)) return [[name, bytes]];
  try {
    const members = unzipSync(bytes, {
      filter: (member) => MODEL_FILES.includes(fileName(member.name)) && member.originalSize <= LARGEST,
    });
    return Object.entries(members).map(([path, content]) => [fileName(path), content]);
  } catch {
    throw new InputError(`${name} could not be unpacked. Unpack it yourself, and choose its four files`);
  }
}

/** Opens a model folder's four files, or a zip that holds them. */
export async function openModel(
  chosen: File[],
): Promise<SiteModel & { notices: string[]; choices: SiteChoices }> {
  const read = await Promise.all(
    chosen.map(async (file): Promise<Named> => [file.name, await readBytes(file)]),
  );
  const found = read.flatMap(unzipped);
  function only(wanted: string): Uint8Array {
    const matching = found.filter(([name]) => name === wanted);
    if (matching.length > 1) throw new InputError('there are several models here. Choose the files of one');
    if (matching.length === 0)
      throw new InputError(`${wanted} is missing. Choose the model’s zip, or all four of its files`);
    return matching[0][1];
  }
  const notices: string[] = [];
  const savedText = (name: string): string => wholeText(name, only(name), (text) => notices.push(text));
  const files = {
    'check.json': savedText('check.json'),
    'model.json': savedText('model.json'),
    'weights.bin': only('weights.bin'),
  };
  const report = savedText('report.json');
  const { publish, site } = readModel(files).check.declaration;
  within('check.json', () => readSiteBrand(site));
  return { files, report: readReport(report), notices, choices: { publish, site } };
}
