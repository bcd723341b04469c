import { parseJson } from '../../../src/core/declare/schema/validate';
import { withProgress, type ByteSource } from '../../../src/table/bytes/source';
import type { TrainingOptions } from '../../learn/clean/inputs';
import { loadDataset } from '../../learn/clean/load';
import { compare } from '../../judge/compare/compare';
import { validationProtocol } from '../../learn/evaluate/cross-validate';
import type { InitRequest } from '../../draft/choices';
import { outcomeValues } from '../../draft/1-survey/sort-outcome';
import { surveyFile } from '../../draft/survey';
import { readRecipe } from '../../declare/recipe';
import { train } from '../../learn/train';
import { fitOnWorkers } from './fit-on-workers';
import { glanceAt } from './glance';
import type { HelperPorts } from './helpers';
import type { ChosenFile, News } from './messages';
import { packDocument, packModel, packSite } from './pack';
import { openGrid, openProducts } from './rate-files';
import { openModel, openRecipe } from './saved';
import { describeInput, fileAsSource } from './source';

type Tell = (news: News) => void;

interface Learning {
  source: ChosenFile;
  /** The very text that the recipe's download holds. */
  recipe: string;
}

interface Reader {
  bytes: ByteSource;
  options: TrainingOptions;
  notices: string[];
}

function fileReader({ file, reading }: ChosenFile, tell: Tell): Reader {
  const notices: string[] = [];
  let percent = 0;
  const bytes = withProgress(fileAsSource(file), (share) => {
    if (Math.floor(share * 100) === percent) return;
    percent = Math.floor(share * 100);
    tell(share < 1 ? { text: `Reading ${file.name}`, share } : { text: 'Looking at the columns' });
  });
  const options: TrainingOptions = {
    ...reading,
    notice: (text) => notices.push(text),
    // A count of rows has no share, and would blank the bar that the bytes fill.
    progress: (text, share) => {
      if (share !== undefined) tell({ text, share });
    },
    foundSheets: (names, chosen) => tell({ sheets: { names, chosen } }),
  };
  return { bytes, options, notices };
}

/** All the work that could hold up the page. Each job calls what the command line calls. */
export const JOBS = {
  async glance({ source, expected }: { source: ChosenFile; expected: string[] }, tell: Tell) {
    const { bytes, options, notices } = fileReader(source, tell);
    return { ...(await glanceAt(bytes, expected, options)), notices };
  },

  tally({ source, column }: { source: ChosenFile; column: string }, tell: Tell) {
    const { bytes, options } = fileReader(source, tell);
    return outcomeValues(bytes, column, options);
  },

  async survey({ source, request }: { source: ChosenFile; request: InitRequest }, tell: Tell) {
    const { bytes, options, notices } = fileReader(source, tell);
    const survey = await surveyFile(bytes, request, options);
    return { ...survey, warnings: [...survey.warnings, ...notices] };
  },

  async train({ source, recipe: json }: Learning, tell: Tell, helpers: HelperPorts[]) {
    const { bytes, options, notices } = fileReader(source, tell);
    const recipe = readRecipe(parseJson(json));
    const fitAll = fitOnWorkers(helpers);
    const cleaned = await loadDataset(recipe, [bytes], options);
    const input = await describeInput(fileAsSource(source.file));
    const trained = await train(recipe, cleaned, [input], (text, share) => tell({ text, share }), fitAll);
    return { ...trained, notices };
  },

  async compare({ source, recipe: json, balance }: Learning & { balance: boolean }, tell: Tell) {
    const { bytes, options } = fileReader(source, tell);
    const recipe = readRecipe(parseJson(json));
    const { dataset } = await loadDataset(recipe, [bytes], options);
    const protocol = validationProtocol(recipe.training, dataset.good.length);
    return compare(dataset, protocol, balance, (text, share) => tell({ text, share }));
  },

  openRecipe,
  openModel,
  openGrid,
  openProducts,
  packDocument,
  packModel,
  packSite,
};

export type Jobs = typeof JOBS;
