import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { readModel, type Model, type ModelFiles } from '../../../src/core/score/model';
import { readReport, type Report } from '../../../src/core/report/report';
import { wholeText } from '../../../src/table/bytes/decode';
import { IN_ENGLISH } from '../../declare/recipes/list';
import { PACKAGE_ROOT } from '../package-root';

export const BUILT_IN = [...IN_ENGLISH.keys()];

export interface ModelFolder {
  folder: string;
  files: ModelFiles;
  model: Model;
}

function readFrom(folder: string, name: string): Buffer {
  if (!existsSync(join(folder, name))) throw new InputError(`${name} is missing`);
  return readFileSync(join(folder, name));
}

export type Notice = (text: string) => void;

export const silent: Notice = () => undefined;

const textFrom = (folder: string, name: string, notice: Notice): string =>
  wholeText(join(folder, name), readFrom(folder, name), notice);

/** `name` is a built-in check or a folder from `train`. Write `./credit-card` for a folder of that name. */
export function openModel(name: string, notice = silent): ModelFolder {
  const builtIn = IN_ENGLISH.has(name);
  const folder = builtIn ? join(PACKAGE_ROOT, 'public/models', name) : name;
  if (!existsSync(folder))
    throw new InputError(
      `there is no model "${name}". Give a folder from train, or one of ${BUILT_IN.join(', ')}`,
    );
  if (builtIn && existsSync(join(name, 'check.json')))
    notice(`using the built-in ${name}. For the folder of that name, write ./${name}`);
  return within(name, () => {
    const files = {
      'check.json': textFrom(folder, 'check.json', notice),
      'model.json': textFrom(folder, 'model.json', notice),
      'weights.bin': readFrom(folder, 'weights.bin'),
    };
    return { folder, files, model: readModel(files) };
  });
}

export const openReport = (folder: string, notice = silent): Report =>
  within(folder, () => readReport(textFrom(folder, 'report.json', notice)));
