import type { ReactElement } from 'react';
import { assumptionsInForce } from '../../../core/explain/assumed';
import { chanceBand, inHundred } from '../../../core/explain/display';
import type { Compared, Row } from '../../../core/plan/side-by-side';
import { PriceDates } from '../PriceDates';
import type { Result } from '../result';
import { assumptions, describe, figureText, rowName } from '../written';
import { chooseRow } from './choose-row';

/** A phone has room for this many figures beside a row's name and chance. With more, the name gets a line of its own. */
const FIGURES_BESIDE_NAME = 2;

type Props = Result & { comparison: Compared };

const isStacked = ({ figures }: Compared): boolean => figures.length > FIGURES_BESIDE_NAME;

/** A column has no room for the word "assumed", so a star points to a note beneath. */
const starred = (amount: string): string => `${amount}*`;

const restsOnAssumptions = ({ scorer, comparison: { rows, figures } }: Props): boolean =>
  rows.some(({ assessment }) =>
    figures.some((figure) => assumptionsInForce(scorer.check, assessment.values, figure).length > 0),
  );

/** A failed rule is told whole. For anything else, the answer's name is enough. */
function inTheWay(result: Result, { obstacle, assessment }: Row): string {
  if (!obstacle) return '';
  if (assessment.failedRules.length > 0) return `${obstacle.reason}.`;
  return result.words.sideBySide.inTheWay(describe(result, obstacle.about).name);
}

function Name({ row, ...result }: Result & { row: Row }): ReactElement {
  const name = rowName(result, row);
  if (result.example) return <>{name}</>;
  return (
    <button type="button" aria-pressed={row.isOwn} onClick={() => chooseRow(result, row)}>
      {name}
    </button>
  );
}

function Alternative({
  row,
  obstacle,
  comparison,
  ...result
}: Props & { row: Row; obstacle: string }): ReactElement {
  const { headline, sideBySide, whatIf } = result.words;
  const { approval, values } = row.assessment;
  const band = chanceBand(approval).id;
  const stacked = isStacked(comparison);
  const width = comparison.figures.length + (stacked ? 1 : 2);
  const remarks = [row.note, obstacle].filter(Boolean);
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
        <td className={`odds ${band}`} data-name={sideBySide.chance}>
          {row.rough ? headline.bands[band] : whatIf.chance(inHundred(approval))}
        </td>
        {comparison.figures.map((figure) => (
          <td key={figure.id} data-name={figure.name}>
            {Number.isNaN(figure.value(values)) ? '–' : figureText(result, figure, values, starred)}
          </td>
        ))}
      </tr>
      {remarks.map((remark) => (
        <tr key={remark}>
          <td colSpan={width} className="small">
            {remark}
          </td>
        </tr>
      ))}
    </tbody>
  );
}

/** The person's application beside its alternatives. Choosing one makes it their answer. */
export function SideBySide(props: Props): ReactElement {
  const { comparison, scorer, example } = props;
  const { title, rows, figures } = comparison;
  const words = props.words.sideBySide;
  const obstacles = rows.map((row) => inTheWay(props, row));
  // What stands in the way of them all is said once.
  const common = new Set(obstacles).size === 1 ? obstacles[0] : '';
  const subject = isStacked(comparison) ? [] : [scorer.check.questions[rows[0].edits[0].question].name];
  return (
    <section className="card side-by-side">
      <h2>{title}</h2>
      {!example && <p className="hint no-print">{words.choose}</p>}
      <div className="columns">
        <table aria-label={title}>
          <thead>
            <tr>
              {[...subject, words.chance, ...figures.map(({ name }) => name)].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          {rows.map((row, i) => (
            <Alternative key={i} {...props} row={row} obstacle={common ? '' : obstacles[i]} />
          ))}
        </table>
      </div>
      {restsOnAssumptions(props) && <p className="small">* {assumptions(props)}</p>}
      {common && <p className="small">{common}</p>}
      {comparison === props.comparisons[0] && <PriceDates {...props} />}
    </section>
  );
}
