import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { needsChecking, needsConfirming, type ColumnChoice, type Finding } from '../../draft/choices';
import { defiesSense } from '../../draft/4-write-recipe/column-uses';
import { Switch } from '../components/fields';
import { asSentence } from '../sentence';
import { allows, editColumn, edited } from '../recipe/edits';
import type { Review } from '../state';
import { ColumnEditor } from './ColumnEditor';
import { ConfirmGuesses, IncomePeriod, SenseOverride } from './FactControls';
import { choiceOutline, ROLES } from './words';

interface Props {
  position: number;
  review: Review;
  edit?: Partial<ColumnChoice>;
  /** Says what becomes of a column that is the ratio of two asked ones. */
  asRatio?: string;
  unconfirmed?: string;
  unworded?: string;
}

function Confirmation(props: {
  id: string;
  finding: Finding;
  confirmed: boolean;
  error?: string;
}): ReactElement {
  const { id, finding, confirmed, error } = props;
  const { column, barred } = finding;
  return (
    <div className={`callout ${error ? 'problem' : 'caution'}`}>
      {error && <p className="error">{error}</p>}
      <label className="tick">
        <input
          id={id}
          type="checkbox"
          checked={confirmed}
          onChange={({ target }) => editColumn(column, { confirmed: target.checked })}
        />
        <span>
          {barred
            ? `I confirm that the law lets us score ${column}, although it looks like ${barred}.`
            : `I confirm that ${column} is known before the decision, and is not filled in afterwards.`}{' '}
          <span className="small">The model card will record this.</span>
        </span>
      </label>
    </div>
  );
}

function Unchecked({ column, checked }: { column: string; checked: boolean }): ReactElement {
  return (
    <div className="unchecked">
      <p className={checked ? 'small' : 'warning'}>
        <strong>{checked ? 'Checked by you:' : 'Unchecked:'}</strong> Its name is not recognized, so it may
        record something barred.
      </p>
      <label className="tick">
        <input
          type="checkbox"
          checked={checked}
          onChange={({ target }) => editColumn(column, { checked: target.checked })}
        />
        <span>I have checked what {column} records</span>
      </label>
    </div>
  );
}

/** Lets a long name such as NumberOfOpenLoans wrap between its words. */
const breakable = (name: string): ReactNode[] =>
  name.split(/(?<=[\p{Ll}_])(?=\p{Lu})|(?<=_)/u).flatMap((word, i) => [i > 0 && <wbr key={i} />, word]);

export const ColumnRow = memo(function ColumnRow(props: Props): ReactElement {
  const { position, review, edit, asRatio, unconfirmed, unworded } = props;
  const finding = review.survey.columns[position];
  const start = review.start.columns[position];
  const choice = edited(finding, start, edit);
  const suggested = review.survey.suggested.columns[position].role;
  const fixed = review.fixed.has(finding.column);
  const [open, setOpen] = useState(false);
  const name = finding.column || 'A column with no name';
  const scored = choice.role === 'scored';
  const editable = scored && !fixed;
  const roles = ROLES.map(([role]) => role);

  return (
    <li className="column-row" data-role={choice.role}>
      <h2>{breakable(name)}</h2>
      <Switch
        id={`role-${position}`}
        label={`Use of ${name}`}
        value={choice.role}
        options={ROLES}
        barred={roles.filter((role) => role !== choice.role && (fixed || !allows(finding, role)))}
        onChange={(role) => editColumn(finding.column, { role, confirmed: false })}
      />
      <div className="findings">
        {editable && !asRatio && choice.label !== name && <p>Asked as “{choice.label}”</p>}
        {editable && <p>{asRatio ?? choiceOutline(choice)}</p>}
        {fixed && <p>Scored as the recipe says. To change it, edit the recipe’s file.</p>}
        <p className="small">
          {choice.role !== suggested && `Suggested: ${new Map(ROLES).get(suggested)?.toLowerCase()}. `}
          {asSentence(finding.reason)}
        </p>
        {scored &&
          finding.warnings.map((warning) => (
            <p key={warning} className="warning">
              <strong>Warning:</strong> {asSentence(warning)}
            </p>
          ))}
        {scored && !asRatio && needsChecking(finding) && (
          <Unchecked column={finding.column} checked={choice.checked ?? false} />
        )}
        {editable && start.guessed && <IncomePeriod finding={finding} choice={choice} />}
        {editable && !asRatio && <ConfirmGuesses finding={finding} choice={choice} start={start} />}
        {editable && !asRatio && defiesSense(finding, choice) && (
          <SenseOverride finding={finding} choice={choice} />
        )}
        {unworded && <p className="error">{unworded}</p>}
      </div>
      {editable && (
        <button
          id={`edit-${position}`}
          type="button"
          className="link"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? 'Close' : 'Edit'} <span className="visually-hidden">{name}</span>
        </button>
      )}
      {needsConfirming(finding, choice) && (
        <Confirmation
          id={`confirm-${position}`}
          finding={finding}
          confirmed={choice.confirmed}
          error={unconfirmed}
        />
      )}
      {editable && open && (
        <ColumnEditor finding={finding} choice={choice} computed={asRatio !== undefined} />
      )}
    </li>
  );
});
