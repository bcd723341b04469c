import { LIMITS } from '../../src/table/limits';
import { recipeOutcome } from './recipe/outcome-marks';
import { typedSite } from './recipe/site';
import { chosenIn, NOTHING_CHOSEN, useStudio, workIn, type Studio } from './state';
import { goTo } from './steps';
import { attempt, dropTasks, refuse } from './task';
import type { ChosenFile, Reading, Sheets } from './work/messages';

/** What becomes of the choices when another table is read: they are set aside, unless a recipe was opened for it. */
function choicesFor(source: ChosenFile, studio: Studio): Partial<Studio> {
  const { table, opened, outcome, aside } = studio;
  const isSame = table?.source.file === source.file && table.source.reading.sheet === source.reading.sheet;
  if (isSame || (opened && !opened.used)) return {};
  if (!table || !outcome.column) return { ...NOTHING_CHOSEN, aside: aside?.kept ? undefined : aside };
  const { file, reading } = table.source;
  const from = file === source.file ? `the sheet ${reading.sheet}` : file.name;
  return { ...NOTHING_CHOSEN, aside: { from, kept: false, chosen: chosenIn(studio) } };
}

/** Swaps the choices on screen for those that were set aside, so that neither is lost. */
export function swapChoices(): void {
  const studio = useStudio.getState();
  if (!studio.aside) return;
  const { from, kept, chosen } = studio.aside;
  dropTasks('tally', 'survey');
  const aside = { from, kept: !kept, chosen: chosenIn(studio) };
  useStudio.setState({ ...chosen, aside, tally: undefined, review: undefined });
}

/** Takes the place of the current file only if it can be read. */
export async function openFile(file: File, reading: Reading = {}): Promise<void> {
  const { name, size } = file;
  if (size > LIMITS.browserFileBytes) {
    const limit = `${LIMITS.browserFileBytes / 1e6} MB, the limit in a browser`;
    return refuse(
      'glance',
      `${name} is over ${limit}. Use the command line: ownodds init, then ownodds train`,
    );
  }
  const { outcome, offered } = useStudio.getState();
  let sheets: Sheets | undefined;
  // A control shows its new value at once.
  if (offered?.file === file) useStudio.setState({ offered: { ...offered, reading } });
  const expected = outcome.column ? [outcome.column] : [];
  const glance = await attempt('glance', { source: { file, reading }, expected }, (found) => {
    sheets = found;
    useStudio.setState({ offered: { file, reading, sheets } });
  });
  if (!glance) return;
  dropTasks('tally', 'survey', 'train');
  // Every later step must read the sheet that was shown.
  const source = { file, reading: { ...reading, sheet: sheets?.chosen } };
  const table = { source, glance };
  const choices = choicesFor(source, useStudio.getState());
  useStudio.setState({
    ...choices,
    offered: { ...source, sheets },
    table,
    tally: undefined,
    review: undefined,
  });
}

const mayDropChoices = (): boolean =>
  !useStudio.getState().unsavedChoices || confirm('This drops the choices that you have not saved. Go on?');

/** Puts back the file and the choices that the model follows from. */
export function returnToModel(): void {
  const { latest, table, site } = useStudio.getState();
  if (!latest || !mayDropChoices()) return;
  // The page needs no training, so what was typed for this file stays.
  const typed = table && table === latest.work.table ? { site } : {};
  dropTasks('glance', 'tally', 'survey', 'train');
  useStudio.setState({ ...latest.work, ...typed, unsavedChoices: latest.from !== undefined });
}

/** Starts the choices afresh, from a recipe or from nothing. */
export function startFrom(opened: Studio['opened']): void {
  if (!mayDropChoices()) return;
  dropTasks('tally', 'survey');
  useStudio.setState({
    ...NOTHING_CHOSEN,
    ...(opened && { opened, outcome: recipeOutcome(opened.recipe), site: typedSite(opened.recipe) }),
    aside: undefined,
    tally: undefined,
    review: undefined,
    unsavedChoices: false,
  });
}

export async function openRecipe(file: File): Promise<void> {
  dropTasks('openModel');
  const opened = await attempt('openRecipe', file);
  if (opened) startFrom({ name: file.name, ...opened });
}

export async function openModel(files: File[]): Promise<void> {
  dropTasks('openRecipe');
  const read = await attempt('openModel', files);
  if (!read) return;
  const { choices, ...model } = read;
  const { latest, unsavedModel, table, opened } = useStudio.getState();
  if (unsavedModel && !confirm('Open this model in place of the one that you have not downloaded?')) return;
  dropTasks('train', 'compare');
  const work = workIn({ ...NOTHING_CHOSEN, site: typedSite(choices) });
  // Work in hand stays, as the model may have been opened to measure the next one against.
  const onScreen = (table ?? opened) ? {} : work;
  useStudio.setState({ ...onScreen, latest: { ...model, work }, earlier: latest, unsavedModel: false });
  goTo('Train');
}

/** Sorts out what was dropped: a model's files, or a recipe, a table or both. */
export async function openDropped(files: File[]): Promise<void> {
  if (files.some(({ name }) => /^weights\.bin$|-model\.zip$/.test(name))) return openModel(files);
  const recipe = files.find(({ name }) => /\.json$/i.test(name));
  const tables = files.filter((file) => file !== recipe);
  if (tables.length > 1)
    return refuse('glance', 'the studio reads one table at a time. Drop one, or put their rows in one file');
  if (recipe) await openRecipe(recipe);
  if (tables.length > 0) await openFile(tables[0]);
}
