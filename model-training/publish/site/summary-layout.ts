/** A summary names nothing of the lender's file. Its site must score that file as `score` does, or not at all. */
import { CHOOSE_QUESTIONS, namedByIds, NOT_PUBLISHED, readsAsAsked } from '../../../src/batch/choose-layout';
import { layoutColumns, questionLayout, type ColumnOf } from '../../../src/batch/layout';
import { categoryKey, columnKey, isBlank } from '../../../src/core/answer/spelling';
import { readWrittenNumber } from '../../../src/core/answer/written-number';
import type { Check } from '../../../src/core/declare/check';
import { questionOptions, type Declaration } from '../../../src/core/declare/declaration';

/** A filter that passes no row. The questions layout has no filters. */
const NO_ROW = { step: NOT_PUBLISHED, formula: 'true', why: CHOOSE_QUESTIONS };

/** Whether the mapping quotes words of the file's own, and not only blanks, numbers and the form's options. */
function quotesTheFile({ values, amounts, blanks = [] }: ColumnOf, { questions }: Check): boolean {
  const options = questions.flatMap(questionOptions).map(({ value }) => categoryKey(value));
  const isPublic = (text: string): boolean =>
    isBlank(text) || readWrittenNumber(text) !== undefined || options.includes(categoryKey(text));
  return ![...Object.keys({ ...values, ...amounts }), ...blanks].every(isPublic);
}

/** Whether a file headed by the questions' ids can be one of the training data. */
function idsFitTraining({ questions, declaration }: Check): boolean {
  const ids = questions.map(({ id }) => columnKey(id));
  const isId = (name: string): boolean => ids.includes(columnKey(name));
  return Object.values(declaration.columns).every((mapping) =>
    typeof mapping === 'string'
      ? layoutColumns({ mapping }).every(isId)
      : [mapping.column, ...(mapping.or ?? [])].some(isId),
  );
}

/** What a summary says of how to read a file. With no columns, the site asks before it reads any header but the ids. */
export function summaryLayout(check: Check): Pick<Declaration, 'columns' | 'filters'> {
  const { columns, filters } = check.declaration;
  if (readsAsAsked(check)) return { columns: questionLayout(check.questions), filters: [] };
  const nameless = Object.entries(columns).flatMap(([id, mapping]) =>
    typeof mapping === 'string' || quotesTheFile(mapping, check) ? [] : [[id, { ...mapping, column: id }]],
  );
  if (namedByIds(check) && filters.length === 0 && nameless.length === Object.keys(columns).length)
    return { columns: Object.fromEntries(nameless), filters: [] };
  if (!idsFitTraining(check)) return { columns: {}, filters: [] };
  const mapped = check.questions.filter(({ id }) => Object.hasOwn(columns, id));
  return { columns: questionLayout(mapped), filters: [NO_ROW] };
}
