import type { ReactElement } from 'react';
import type { Derived } from '../../../core/declare/check';
import { chanceBand, inHundred } from '../../../core/explain/display';
import { isUndecided, type Row } from '../../../core/plan/side-by-side';
import type { Result } from '../result';
import { figureText, rowName, starred } from '../written';
import { chooseRow } from './choose-row';
import { figureNames, highestColumn, isStacked, type Props } from './columns';
import { HighestCell } from './HighestCell';

function cellText(result: Result, { instead, assessment: { values } }: Row, figure: Derived): string {
  const value = instead ? instead.get(figure.id) : figure.value;
  return value && !Number.isNaN(value(values))
    ? figureText(result, { ...figure, value }, values, starred)
    : '–';
}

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
  const { headline, sideBySide, whatIf } = result.words;
  const { approval } = row.assessment;
  const band = chanceBand(approval).id;
  const chance = row.rough ? headline.bands[band] : whatIf.chance(inHundred(approval));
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
        <td className={row.instead ? undefined : `odds ${band}`} data-name={sideBySide.chance}>
          {row.instead ? '–' : chance}
        </td>
        {result.comparison.figures.map((figure) => (
          <td key={figure.id} data-name={figure.name}>
            {cellText(result, row, figure)}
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
