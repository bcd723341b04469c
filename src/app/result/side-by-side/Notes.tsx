import type { ReactElement } from 'react';
import { assumptionsInForce } from '../../../core/explain/assumed';
import type { Row } from '../../../core/plan/side-by-side';
import { Fold } from '../Fold';
import { PriceDates } from '../PriceDates';
import { assumptions, rowName } from '../written';
import type { Props } from './columns';

const restsOnAssumptions = ({ scorer, comparison: { rows, figures } }: Props): boolean =>
  rows.some(({ assessment }) =>
    figures.some((figure) => assumptionsInForce(scorer.check, assessment.values, figure).length > 0),
  );

/** What a row suits, and the rules that it fails. */
const about = ({ note, assessment }: Row): string =>
  [note, ...assessment.failedRules.map(({ reason }) => `${reason}.`)].join(' ').trim();

/** What a comparison has no room for in its rows. */
export function Notes(props: Props): ReactElement | null {
  const { rows, note } = props.comparison;
  const ownFirst = [props, ...rows].map(({ assessment }) => assessment.values);
  const notes = [
    ...rows.map((row) => about(row) && props.words.sideBySide.about(rowName(props, row), about(row))),
    note,
    restsOnAssumptions(props) && `* ${assumptions(props, ownFirst)}`,
  ].filter(Boolean);
  const isLast = props.comparison === props.comparisons.at(-1);
  const isDated = isLast && props.scorer.check.declaration.tables?.some(({ shown }) => shown);
  if (notes.length === 0 && !isDated) return null;
  return (
    <Fold title={props.words.sideBySide.notes} className="notes" printed>
      {notes.map((text, i) => (
        <p key={i}>{text}</p>
      ))}
      {isDated && <PriceDates {...props} />}
    </Fold>
  );
}
