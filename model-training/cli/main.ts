#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { approvedShare, shapesDraft } from './commands/draft-flags';
import { BUILT_IN } from './disk/model-folder';
import { describeFailure, say } from './terminal';

const program = new Command('ownodds')
  .description(
    `Train, score and host on-device credit eligibility checks.\nBuilt-in checks: ${BUILT_IN.join(', ')}.`,
  )
  .version(version)
  .configureOutput({ outputError: (text) => say(text.trim()) });

const examples: string[] = [];
const examplesText = (lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ownodds ${line}`).join('\n')}`;

function command(name: string, description: string, ...own: string[]): Command {
  examples.push(own[0]);
  return program.command(name).description(description).addHelpText('after', examplesText(own));
}

const readsTables = (reader: Command): Command =>
  reader
    .addOption(new Option('--decimal <mark>', 'settle numbers such as 1,234').choices(['point', 'comma']))
    .addOption(new Option('--dates <order>', 'settle dates such as 01/02/2015').choices(['dmy', 'mdy']))
    .option('--sheet <name>', 'the sheet of a workbook to read, by name or number');

const learns = (learner: Command): Command =>
  readsTables(learner)
    .argument('<check>', 'a built-in check or a recipe.json')
    .argument('<files...>', 'CSV, .xlsx, .xls, .ods, .gz or .zip files, or folders of them');

function numberWhere(allowed: (value: number) => boolean, rule: string): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || !allowed(Number(text))) throw new InvalidArgumentError(rule);
    return Number(text);
  };
}

const names = (text: string, earlier: string[]): string[] => [
  ...earlier,
  ...text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean),
];
/** For a flag that is given once for each value, as a value may hold a comma. */
const each = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const MODELS = 'built-in checks or folders from train (default: the built-in checks)';

const scores = (scorer: Command, file: string): Command =>
  readsTables(scorer)
    .argument('<model>', 'a built-in check or a folder from train')
    .argument('<file>', file)
    .option(
      '--max-risk <share>',
      'the highest risk the lender accepts',
      numberWhere((risk) => risk > 0 && risk < 1, 'It must lie between 0 and 1.'),
    )
    .addOption(
      new Option('--layout <layout>', 'how to read a header that fits both layouts').choices([
        'training',
        'questions',
      ]),
    );

const readsOutcomes = (reader: Command, defaultKind: string): Command =>
  reader
    .requiredOption('--outcome <column>', 'the column that holds the outcome')
    .requiredOption('--good <value>', 'a value that means repaid or approved; may be repeated', each)
    .option('--bad <value>', 'a value that means not repaid or denied; may be repeated', each)
    .option('--pending <value>', 'a value that means not finished yet; may be repeated', each)
    .option('--weight <column>', 'the column that says how many people each row stands for')
    .addOption(
      new Option('--kind <kind>', `what the outcome records (default: ${defaultKind})`).choices([
        'decision',
        'repayment',
      ]),
    );

// Each command loads on demand, so that only `score` and `validate` pay for TF.js.
learns(
  command(
    'train',
    'clean, fit, cross-validate and export a model',
    'train card data/household-survey --out my-card-model',
    'train recipe.json loans.csv --out my-model --approve 0.8',
  ),
)
  .requiredOption('--out <folder>', 'where to write the model')
  .option('--approve <share>', 'set the cut-off to approve this share of the file’s borrowers', approvedShare)
  .action(async (check, files, flags) => (await import('./commands/train')).runTrain(check, files, flags));

scores(
  command(
    'score',
    'print a CSV with each row’s approval chance, effects and reasons',
    'score card applicants.csv --out scored.csv',
    'score ./my-model applicants.csv.gz --max-risk 0.1',
  ),
  'a table with question ids or the dataset’s own columns',
)
  .option('--out <file>', 'write a file that Excel opens, instead of printing')
  .action(async (model, file, flags) => (await import('./commands/score')).runScore(model, file, flags));

const validate = command(
  'validate',
  'judge a model on other rows: accuracy, calibration and drift',
  'validate ./my-model later-loans.csv --outcome status --good paid',
  'validate ./my-model decisions.csv --outcome approved --good yes --kind decision --save',
);
readsOutcomes(scores(validate, 'a table as for score, with an outcome column'), 'what the model learned')
  .option('--json', 'print JSON instead of tables')
  .option('--save', 'write the curve that fits the decisions best into the model')
  .action(async (model, file, flags) =>
    (await import('./commands/validate')).runValidate(model, file, flags),
  );

const init = command(
  'init',
  'print a recipe for your own table, ready for train',
  'init loans.csv --outcome status --good paid --kind repayment --out recipe.json',
  'init loans.xlsx --outcome status --good paid --bad lost --bad "written off" --pending open',
  'init decisions.csv --outcome approved --good yes --exclude grade,rate',
  'init loans.csv --outcome status --good paid --fact tot_inc=monthly_income --min-score 620',
);
shapesDraft(readsTables(readsOutcomes(init, 'guessed from its name')))
  .argument('<file>', 'a table with an outcome column')
  .option('--exclude <columns>', 'columns to leave out, separated by commas', names, [])
  .option('--include <columns>', 'columns to score although init would leave them out', names, [])
  .option('--confirm <columns>', 'columns of which every guess is right', names, [])
  .option('--all-columns', 'keep every usable column, however long the form becomes')
  .option('--out <file>', 'write the recipe to a file, instead of printing it')
  .action(async (file, flags) => (await import('./commands/init')).runInit(file, flags));

command('facts', 'list the questions that init knows, for its --fact', 'facts').action(async () =>
  (await import('./commands/facts')).runFacts(),
);

readsTables(
  command(
    'offers',
    'print a CSV with each row once for every product that is for it: its fit, APR, payment and gaps',
    'offers products.json applicants.csv --out offers.csv',
  ),
)
  .argument('<products>', 'a products file')
  .argument('<file>', 'a table with question ids as its columns')
  .option('--out <file>', 'write a file that Excel opens, instead of printing')
  .action(async (products, file, flags) =>
    (await import('./commands/offers')).runOffers(products, file, flags),
  );

command(
  'review',
  'list what to mend before publishing, and exit 1 if there is any',
  'review ./my-model',
  'review products.json',
)
  .argument('<model>', 'a folder from train, or a products file')
  .action(async (model) => (await import('./commands/review')).runReview(model));

learns(
  command(
    'compare',
    'cross-validate our model beside five standard ones',
    'compare home-loan data/home-loan',
    'compare recipe.json loans.csv --save my-model',
  ),
)
  .option('--balance', 'undersample the commoner outcome in each training fold')
  .option('--json', 'print JSON instead of a table')
  .option('--save <folder>', 'also save the result into this model’s report')
  .action(async (check, files, flags) =>
    (await import('./commands/compare')).runCompare(check, files, flags),
  );

command(
  'document',
  'write one printable file for compliance: data, points table, performance, fairness and reasons',
  'document ./my-model --out model.html',
)
  .argument('<model>', 'a built-in check or a folder from train')
  .requiredOption('--out <file>', 'the HTML file to write')
  .action(async (model, flags) => (await import('./commands/document')).runDocument(model, flags));

const publishes = (publisher: Command): Command =>
  publisher
    .argument('[models...]', MODELS)
    .option('--products <file>', 'a products file: the lender’s own rates, limits and links')
    .option('--name <text>', 'the lender’s name, which the page shows')
    .option('--logo <file>', 'its logo: a PNG, JPEG, WebP, GIF or SVG image')
    .option('--accent <color>', 'the color of buttons and links, such as "#1a4fa0" or navy')
    .option('--apply-url <url>', 'the https: address that an Apply button on each result leads to');

publishes(
  command(
    'site',
    'write the static site, to host anywhere',
    'site --out www/eligibility',
    'site --out www/eligibility ./my-model card',
    'site --out www --products products.json --name "Elm Credit Union"',
    'site --out www ./my-model --name "Elm Bank" --logo elm.svg --accent navy --apply-url https://elm.example/apply',
  ),
)
  .requiredOption('--out <folder>', 'where to write the site')
  .action(async (models, flags) => (await import('./commands/site')).runSite(models, flags));

publishes(command('serve', 'serve that site on localhost', 'serve --port 8080 ./my-model', 'serve'))
  .option(
    '--port <number>',
    'the port (default: 4173, or any free one)',
    numberWhere(
      (port) => Number.isInteger(port) && port >= 0 && port < 65_536,
      'It must be from 0 to 65535.',
    ),
  )
  .action(async (models, flags) => (await import('./commands/serve')).runServe(models, flags));

function fail(error: unknown): never {
  // `ownodds score … | head` closes the pipe on purpose.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit(0);
  say(`error: ${describeFailure(error)}`);
  process.exit(1);
}

process.stdout.on('error', fail);
await program.addHelpText('after', examplesText(examples)).parseAsync().catch(fail);
