/** What a row shows, in the table of alternatives and in what-if's. */
import type { ReactElement } from 'react';
import type { Derived } from '../../../core/declare/check';
import { chanceBand, inHundred } from '../../../core/explain/display';
import type { Row } from '../../../core/plan/side-by-side';
import type { Result } from '../result';
import { figureText } from '../written';

export function ChanceCell({ row, words }: { row: Row } & Pick<Result, 'words'>): ReactElement {
  const { approval } = row.assessment;
  const band = chanceBand(approval).id;
  const chance = row.rough ? words.headline.bands[band] : words.whatIf.chance(inHundred(approval));
  return (
    <td className={row.instead ? undefined : `odds ${band}`} data-name={words.sideBySide.chance}>
      {row.instead ? '–' : chance}
    </td>
  );
}

/** `mark` is for an amount that rests on an assumption. */
export function cellText(
  result: Result,
  { instead, assessment: { values } }: Row,
  figure: Derived,
  mark: (amount: string) => string,
): string {
  const value = instead ? instead.get(figure.id) : figure.value;
  const isKnown = value && !Number.isNaN(value(values));
  return isKnown ? figureText(result, { ...figure, value }, values, mark) : '–';
}
