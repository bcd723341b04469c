import type { ReactElement } from 'react';
import type { Row } from '../../../core/plan/side-by-side';
import { Fold } from '../Fold';
import { Part } from '../Part';
import type { Result } from '../result';
import { describe } from '../written';
import { Alternative } from './Alternative';
import { figureNames, isStacked, isWide, type Props } from './columns';
import { Notes } from './Notes';

function inTheWay(result: Result, { obstacle, assessment }: Row): string {
  if (!obstacle) return '';
  const words = result.words.sideBySide;
  const { name } = describe(result, obstacle.about);
  return assessment.failedRules.length > 0 ? words.unmet(name) : words.inTheWay(name);
}

function Table(props: Props): ReactElement {
  const { comparison, scorer, example } = props;
  const { title, rows } = comparison;
  const words = props.words.sideBySide;
  const obstacles = rows.map((row) => inTheWay(props, row));
  // What stands in the way of them all is said once, and the summary has said it of the person's own.
  const common = new Set(obstacles).size === 1 ? obstacles[0] : '';
  const [{ question }] = rows.flatMap(({ edits }) => edits);
  const subject = isStacked(props) ? [] : [scorer.check.questions[question].name];
  const choices = rows.filter(({ instead }) => !instead).length;
  return (
    <>
      {!example && choices > 1 && <p className="hint no-print">{words.choose}</p>}
      <div className="columns">
        <table aria-label={title}>
          <thead>
            <tr>
              {[...subject, words.chance, ...figureNames(props)].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          {rows.map((row, i) => (
            <Alternative key={i} {...props} row={row} obstacle={common || row.isOwn ? '' : obstacles[i]} />
          ))}
        </table>
      </div>
      {common && <p className="common small">{common}</p>}
      <Notes {...props} />
    </>
  );
}

/** The person's application beside its alternatives. Choosing one makes it their answer. */
export function SideBySide({ folded, ...props }: Props & { folded: boolean }): ReactElement {
  const table = <Table {...props} />;
  return (
    <Part
      className={isWide(props) ? 'side-by-side wide' : 'side-by-side'}
      icon="option"
      title={props.comparison.title}
    >
      {folded ? (
        <Fold title={props.words.sideBySide.compare} roomy printed>
          {table}
        </Fold>
      ) : (
        table
      )}
    </Part>
  );
}
