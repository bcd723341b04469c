import { amounts } from './amounts';
import { form, problems, saving, slips } from './form';
import { charts, failure, page } from './page';

export const en = {
  language: 'en-US',
  page,
  failure,
  charts,
  amounts,
  form,
  problems,
  slips,
  saving,
};
