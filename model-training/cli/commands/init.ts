import { initRecipe, type InitRequest } from '../../init/init';
import { readableJson } from '../../readable-json';
import { fileSource } from '../files';
import { print, readOptions, type ReadFlags } from '../terminal';

export async function runInit(path: string, flags: ReadFlags & InitRequest): Promise<void> {
  await print(readableJson(await initRecipe(fileSource(path), flags, readOptions(flags))));
}
