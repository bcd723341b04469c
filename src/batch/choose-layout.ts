import { columnKey } from '../core/answer/spelling';
import type { Check } from '../core/declare/check';
import { specialAnswers, type Question } from '../core/declare/declaration';
import { isLearned } from '../core/declare/declared-effect';
import { InputError } from '../core/errors';
import { findColumn } from '../table/cells/cells';
import type { Table } from '../table/table';
import { MissingColumns, missingColumnsError } from './columns';
import {
  columnMapping,
  layoutColumns,
  missingColumns,
  neededQuestions,
  questionLayout,
  recordedMapping,
  type Layout,
  type LayoutName,
} from './layout';
import { readOwnHeaders, type Recognizer } from './own-headers';

export interface LayoutOptions {
  /** Settles a file that fits both layouts. */
  layout?: LayoutName;
  /** For a header that fits neither as it stands. */
  recognize?: Recognizer;
}

export interface LayoutChoice {
  name: LayoutName;
  /** Whether the file fits the other layout too, and would read differently by it. */
  ambiguous: boolean;
}

export const NOT_PUBLISHED = 'This site does not publish how the training data was read';
export const CHOOSE_QUESTIONS =
  'If the file holds answers as the form asks them, choose the questions layout (--layout questions)';

/** A file that is read only once the questions layout is chosen for it. */
export class UnsettledLayout extends InputError {
  constructor(
    why: string,
    /** The missing columns that `why` names, if any. */
    readonly named: string[] = [],
  ) {
    super(`${why}. ${CHOOSE_QUESTIONS}`);
  }
}

/** Whether training read each answer just as the question layout does, whatever its column was called. */
export function readsAsAsked(check: Check): boolean {
  const { columns, filters } = check.declaration;
  function asItStands(question: Question): boolean {
    const mapping = columnMapping(columns, question);
    const blankIsSpecial = specialAnswers(question).some(({ spellings }) => spellings.includes(''));
    return typeof mapping === 'object' && !blankIsSpecial && Object.keys(mapping).length === 1;
  }
  const recorded = check.derived.some((derived) => recordedMapping(check, columns, derived));
  return filters.length === 0 && !recorded && check.questions.every(asItStands);
}

/** Whether each column of the training data is named by the id of what it holds. */
export const namedByIds = ({ declaration }: Check): boolean =>
  Object.entries(declaration.columns).every(
    ([id, mapping]) =>
      typeof mapping === 'object' && !mapping.or && columnKey(mapping.column) === columnKey(id),
  );

/** Names each missing column of a layout with its question. */
export function missingAnswers(
  { questions }: Check,
  table: Table,
  missing: string[],
  layout: Layout = questionLayout(questions),
): MissingColumns {
  const holds = (column: string, question: Question): boolean =>
    layoutColumns({ [question.id]: columnMapping(layout, question) }).includes(column);
  return missingColumnsError(table, missing, (column) =>
    questions.find((question) => holds(column, question)),
  );
}

interface Fit {
  name: LayoutName;
  layout: Layout;
  missing: string[];
  /** The share of the layout's columns that are missing. */
  share: number;
}

function layoutFit(table: Table, name: LayoutName, layout: Layout): Fit {
  const missing = missingColumns(table, layout);
  const all = layoutColumns(layout).length;
  return { name, layout, missing, share: all > 0 ? missing.length / all : Infinity };
}

/** `found` are the columns that go by other names than the ids. */
function questionsFit(check: Check, table: Table, found: Layout = {}): Fit {
  // A file in which nobody is asked a follow-up has no need of its column.
  const asked = check.questions.filter(
    ({ id, skip, mayBeAbsent, onlyInFiles }) =>
      !(skip || mayBeAbsent || onlyInFiles) || findColumn(table, id) >= 0,
  );
  return layoutFit(table, 'questions', { ...questionLayout(asked), ...found });
}

/** The layout of a header that fits neither as it stands. */
function ownLayout(check: Check, table: Table, training: Fit, options: LayoutOptions): Layout {
  const { layout: wanted, recognize = () => undefined } = options;
  const { layout: found, readings } = readOwnHeaders(table, check.questions, recognize);
  const { layout, missing, share } = questionsFit(check, table, found);
  if (missing.length > 0) {
    if (!wanted && training.share < share)
      throw missingAnswers(check, table, training.missing, training.layout);
    const { message, named } = missingAnswers(check, table, missing);
    const soFar = readings.length > 0 ? `. Recognized ${readings.join('; ')}` : '';
    throw new MissingColumns(message + soFar, missing, named);
  }
  if (!wanted && check.declaration.publish === 'summary' && training.share === Infinity)
    throw new UnsettledLayout(`${table.name}: ${NOT_PUBLISHED.toLowerCase()}`);
  for (const reading of readings) table.options.notice(`${table.name}: read ${reading}`);
  return layout;
}

/** The layout that the header fits. Where it fits both, the file is read as training read it. */
export function chooseLayout(
  check: Check,
  table: Table,
  options: LayoutOptions,
): LayoutChoice & { layout: Layout } {
  const { columns } = check.declaration;
  const fits = { training: layoutFit(table, 'training', columns), questions: questionsFit(check, table) };
  // A model trained on two files has answers that no single file of its dataset holds.
  const whole = neededQuestions(check, columns, check.features.filter(isLearned)).every((i) =>
    columnMapping(columns, check.questions[i]),
  );
  const lead = fits.questions.share - fits.training.share;
  const { name, layout, missing, share } =
    fits[options.layout ?? (lead > 0 || (lead === 0 && whole) ? 'training' : 'questions')];
  if (missing.length === 0)
    return { name, layout, ambiguous: lead === 0 && !(namedByIds(check) && readsAsAsked(check)) };
  if (options.layout === 'training') throw missingAnswers(check, table, missing, layout);
  // Training data that lacks a column must not be read without its units and codes.
  if (name === 'training' && share < 0.5 && !readsAsAsked(check)) {
    const { message, named } = missingAnswers(check, table, missing, layout);
    throw new UnsettledLayout(message, named);
  }
  return { name: 'questions', layout: ownLayout(check, table, fits.training, options), ambiguous: false };
}
