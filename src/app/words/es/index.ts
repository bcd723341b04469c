// US Spanish, with "usted". It is model-translated.
import type { Catalog } from '../catalog';
import { amounts } from './amounts';
import { form, problems, saving, slips } from './form';
import { esLender } from './lender';
import { charts, failure, offline, page } from './page';
import { esResult } from './result';
import { esStart } from './start';

export const catalog: Catalog = {
  words: { language: 'es-US', page, failure, offline, charts, amounts, form, problems, slips, saving },
  start: esStart,
  result: esResult,
  lender: esLender,
};
