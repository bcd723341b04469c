import type { ReactElement } from 'react';
import { isUndecided, type Row } from '../../../core/plan/side-by-side';
import { rowName, starred } from '../written';
import { cellText, ChanceCell } from './cells';
import { chooseRow } from './choose-row';
import { figureNames, highestColumn, isStacked, type Props } from './columns';
import { HighestCell } from './HighestCell';

/** What was chosen for this row in place of "Not sure", where the headline rests on another choice. */
function otherChoices(
  { scorer, comparison, comparisons, given, assessment, formatter, words }: Props,
  row: Row,
): string {
  const { values } = row.assessment;
  return comparisons
    .filter((each) => each !== comparison && isUndecided(each.rows, given))
    .map(({ rows }) => rows[0].edits[0].question)
    .filter((question) => values[question] !== assessment.values[question])
    .map((question) => {
      const asked = scorer.check.questions[question];
      return words.figures.named(asked.name, formatter.answer(asked, values[question]));
    })
    .join(' ');
}

/** A chance that only some people can have says who, in the first sentence of its note. */
const forWhom = ({ forSome, note }: Row): string | undefined =>
  forSome ? note?.split(/(?<=\.) /)[0] : undefined;

function Name({ row, ...result }: Props & { row: Row }): ReactElement {
  const name = rowName(result, row);
  if (result.example || row.instead) return <>{name}</>;
  const isAnswer = row.isOwn && !isUndecided(result.comparison.rows, result.given);
  return (
    <button type="button" aria-pressed={isAnswer} onClick={() => chooseRow(result, row)}>
      {name}
    </button>
  );
}

export function Alternative({
  row,
  obstacle,
  ...result
}: Props & { row: Row; obstacle: string }): ReactElement {
  const highest = highestColumn(result);
  const stacked = isStacked(result);
  const width = figureNames(result).length + (stacked ? 1 : 2);
  const small = [otherChoices(result, row), forWhom(row)].filter(Boolean).join(' ');
  const remarks = Object.entries({ obstacle, small }).filter(([, remark]) => remark);
  const name = (
    <th scope="rowgroup" colSpan={stacked ? width : 1}>
      <Name {...result} row={row} />
    </th>
  );
  return (
    <tbody className={row.isOwn ? 'own' : undefined}>
      {stacked && <tr>{name}</tr>}
      <tr>
        {!stacked && name}
        <ChanceCell row={row} words={result.words} />
        {result.comparison.figures.map((figure) => (
          <td key={figure.id} data-name={figure.name}>
            {cellText(result, row, figure, starred)}
          </td>
        ))}
        {highest && <HighestCell {...result} {...highest} row={row} />}
      </tr>
      {remarks.map(([style, remark]) => (
        <tr key={style}>
          <td colSpan={width} className={style}>
            {remark}
          </td>
        </tr>
      ))}
    </tbody>
  );
}
