// US Spanish, with "usted". It is model-translated.
import type { Catalog } from '../catalog';
import { amounts } from './amounts';
import { form, problems, saving, slips } from './form';
import { esLender } from './lender';
import { esOffline } from './offline';
import { charts, failure, page } from './page';
import { esResult } from './result';
import { esStart } from './start';

export const catalog: Catalog = {
  words: { language: 'es-US', page, failure, charts, amounts, form, problems, slips, saving },
  offline: esOffline,
  start: esStart,
  result: esResult,
  lender: esLender,
};
