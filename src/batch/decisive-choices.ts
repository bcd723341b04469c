import { isAsked, withImplied } from '../core/answer/answers';
import { categoryKey, isBlank } from '../core/answer/spelling';
import type { Check } from '../core/declare/check';
import type { Option } from '../core/declare/declaration';
import { CellError, quoted } from '../table/cells/cells';
import type { Table } from '../table/table';
import { columnMapping, findMappedColumn, type Layout } from './layout';
import { rowReader } from './read-row';

const OPTIONS_LISTED = 12;

/** The positions of the questions that do more than feed a learned effect of their own. */
function decisiveQuestions({ features, derived, rules, ceilings, followUps }: Check): Set<number> {
  const declared = features.filter((feature) => feature.declared);
  const read = [...declared, ...derived, ...rules, ...ceilings].flatMap(({ reads }) => reads);
  const fading = features.flatMap(({ question, reads }) => reads.filter((other) => other !== question));
  return new Set([...read, ...fading, ...followUps.flatMap(({ parents }) => parents)]);
}

function listOptions(options: Option[]): string {
  const listed = options.slice(0, OPTIONS_LISTED).map(({ value }) => value);
  const more = options.length - listed.length;
  return listed.join(', ') + (more > 0 ? ` or ${more} more` : '');
}

/**
 * A `rowReader` for rows that get a result. It refuses an unknown option of a decisive question, as "not known" would
 * skip the rules that hang on it, and score a bankruptcy as none. Training keeps such a row.
 */
export function applicantReader(check: Check, layout: Layout, table: Table): ReturnType<typeof rowReader> {
  const readRow = rowReader(check, layout, table);
  const choices = [...decisiveQuestions(check)].flatMap((question) => {
    const asked = check.questions[question];
    const mapping = columnMapping(layout, asked);
    if (asked.type !== 'choice' || typeof mapping !== 'object') return [];
    const blanks = new Set(mapping.blanks?.map(categoryKey));
    return { question, column: findMappedColumn(table, mapping), blanks, options: asked.options };
  });
  return (cells, notices) => {
    const values = readRow(cells, notices);
    for (const { question, column, blanks, options } of choices) {
      const text = cells[column];
      const isUnknown = Number.isNaN(values[question]) && !isBlank(text) && !blanks.has(categoryKey(text));
      if (isUnknown && isAsked(check, withImplied(check, values), question))
        throw new CellError(`${table.header[column]}: ${quoted(text)} is not one of ${listOptions(options)}`);
    }
    return values;
  };
}
