import { create } from 'zustand';
import type { Choices, ColumnChoice, OutcomeKind, RuleLimits, Survey } from '../draft/choices';
import type { OutcomeValue } from '../draft/1-survey/sort-outcome';
import type { Bound } from '../draft/4-write-recipe/column-rules';
import type { RecipeFile } from '../declare/recipe';
import type { SiteModel } from '../publish/site/assemble';
import type { SiteChoices } from '../publish/site/site-choices';
import type { CutOffs } from '../learn/train';
import type { TypedPage } from './typed-page';
import type { Glance } from './work/glance';
import type { ChosenFile, Sheets } from './work/messages';

export type Mark = 'good' | 'bad' | 'pending';

export interface Offered extends ChosenFile {
  sheets?: Sheets;
}

export interface Outcome {
  column?: string;
  /** By `outcomeKey`. A value that this file lacks keeps its mark for the next one. */
  marks: Map<string, { text: string; mark: Mark }>;
  /** The marks of the columns chosen before, since arrow keys pass through a list one column at a time. */
  earlierMarks?: Map<string, Outcome['marks']>;
  kind?: OutcomeKind;
  weight?: string;
}

/** As typed, so that a half-finished entry is not lost. */
export type Details = Record<
  'title' | 'summary' | 'currency' | 'risk' | 'publisher' | 'period' | keyof RuleLimits,
  string
> &
  /** The limits on a column, by its name. */
  Partial<Record<`${Bound} ${string}`, string>>;

/** The survey of the columns, and what the review shows before anything is changed. */
export interface Review {
  survey: Survey;
  /** The opened recipe's choices, or else the survey's suggestions. */
  start: Choices;
  /** The columns that an opened recipe scores in a way for which the studio has no controls. */
  fixed: Set<string>;
  /** The opened recipe in today's terms. */
  recipe?: RecipeFile;
}

/** The choices that only the site reads, as typed. */
export interface TypedSite extends TypedPage {
  publish: SiteChoices['publish'];
}

/** Everything that the recipe is written from, besides the file. */
export interface Chosen {
  /** `used` once its choices have been laid over a file. Until then it waits for the next one. */
  opened?: { name: string; recipe: RecipeFile; notices: string[]; used?: boolean };
  outcome: Outcome;
  /** Only what the person changed, by column name, so that it outlasts the survey. */
  edits: Map<string, Partial<ColumnChoice>>;
  details: Partial<Details>;
  site: TypedSite;
}

/** The file and the choices on screen. */
export interface Work extends Chosen {
  /** The file that the reading controls act on. It may be a workbook whose present sheet was refused. */
  offered?: Offered;
  /** The last file that opened. */
  table?: { source: ChosenFile; glance: Glance };
  /** The values of the outcome column in this file. */
  tally?: { values: OutcomeValue[]; blank: number };
  review?: Review;
  /** The choices made for the file before. While they are `kept`, this holds the ones that they replaced. */
  aside?: { from: string; kept: boolean; chosen: Chosen };
}

export interface Model extends SiteModel {
  /** What it was trained from. A model that was opened from disk has none. */
  from?: { source: ChosenFile; recipe: string };
  /** What to put on screen for the model to follow from it again. */
  work: Work;
  cutOffs?: CutOffs;
  notices: string[];
}

/** All that the studio knows. It lives in this tab's memory and is stored nowhere. */
export interface Studio extends Work {
  latest?: Model;
  earlier?: Model;
  unsavedChoices: boolean;
  unsavedModel: boolean;
}

export const NOTHING_CHOSEN: Chosen = {
  opened: undefined,
  outcome: { marks: new Map() },
  edits: new Map(),
  details: {},
  site: { name: '', accent: '', applyUrl: '', publish: 'summary' },
};

export const chosenIn = ({ opened, outcome, edits, details, site }: Chosen): Chosen => ({
  opened,
  outcome,
  edits,
  details,
  site,
});

/** It names every field, so that putting it back leaves nothing of what came later. */
export function workIn(work: Work): Work {
  const { offered, table, tally, review, aside } = work;
  return { ...chosenIn(work), offered, table, tally, review, aside };
}

export const useStudio = create<Studio>(() => ({
  ...NOTHING_CHOSEN,
  unsavedChoices: false,
  unsavedModel: false,
}));
