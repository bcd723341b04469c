import { useState, type ReactElement } from 'react';
import { withCommas } from '../../../src/core/counts';
import type { Role } from '../../draft/choices';
import { decide, isUnchecked, whyLeftOut, type Decided } from '../../draft/4-write-recipe/column-uses';
import { Faults } from '../components/Faults';
import { faultAt, type Fault } from '../fault';
import { fieldId } from '../typed-page';
import { Notices } from '../components/Notices';
import { StepHeading } from '../components/StepHeading';
import { currentChoices, currentDraft } from '../recipe/draft';
import { currentDetails } from '../recipe/edits';
import { saveRecipe, siteFault } from '../recipe/on-screen';
import { useStudio, type Studio } from '../state';
import { goTo } from '../steps';
import { startTraining } from '../train/start';
import { CheckDetails } from './CheckDetails';
import { ColumnRow } from './ColumnRow';
import { Rules } from './Rules';
import './review.css';

/** With more columns left out than this, the scored ones would be hard to find among them. */
const FEW_LEFT_OUT = 12;

function asRatio(column: Decided): string | undefined {
  if (column.use === 'dropped') return `It will not be used. ${whyLeftOut(column)}`;
  return column.parts && `Not asked, but worked out as ${column.parts.map(({ name }) => name).join(' ÷ ')}`;
}

function allFaults(studio: Studio): Fault[] {
  const [field, fault] = siteFault(studio) ?? [];
  const onPage = field && {
    at: fieldId(field),
    message: `Your page: ${fault}`,
    reveal: () => goTo('Take it away'),
  };
  return [...currentDraft(studio).faults, ...(onPage ? [onPage] : [])];
}

function train(): void {
  goTo('Train');
  void startTraining();
}

export function ReviewStep(): ReactElement | undefined {
  const studio = useStudio();
  const [attempts, setAttempts] = useState(0);
  const [showAll, setShowAll] = useState(false);
  const { review, edits, opened } = studio;
  if (!review) return undefined;
  const { survey } = review;
  const faults = attempts > 0 ? allFaults(studio) : [];
  const choices = currentChoices(review, studio);
  const columns = decide(survey, choices);
  const details = currentDetails(review, studio.details);
  const count = (wanted: Role): number => columns.filter(({ choice }) => choice.role === wanted).length;
  const unchecked = columns.filter(isUnchecked).length;
  const foldable = review.start.columns.filter(({ role }) => role === 'left-out').length > FEW_LEFT_OUT;
  // A row that the person has touched stays where it is.
  const isShown = ({ finding, choice }: Decided): boolean =>
    showAll || !foldable || choice.role !== 'left-out' || edits.has(finding.column);

  function withRecipe(act: () => void): void {
    if (allFaults(studio).length === 0) act();
    else setAttempts(attempts + 1);
  }

  return (
    <>
      <div className="card">
        <StepHeading>Review the columns</StepHeading>
        <Faults faults={faults} attempts={attempts} />
        <p className="hint intro">
          Each scored column becomes a question on the form. Score only what an applicant knows before you
          decide, so not your own grade or rate. A column kept for the fairness audit is never asked or
          scored: it shows how the model treats each group.
          {opened && ` The choices below are those of ${opened.name}.`}
        </p>
        <Notices title="About the file" notices={survey.warnings} />
        <p role="status">
          <strong>{count('scored')} scored</strong>, {count('audit')} for the audit only and{' '}
          {count('left-out')} left out, from {withCommas(survey.rows)} rows with an outcome.
          {unchecked > 0 && ` Unchecked: ${unchecked}. The model card lists each until you tick it.`}
        </p>
        {foldable && (
          <label className="tick show-all">
            <input type="checkbox" checked={showAll} onChange={({ target }) => setShowAll(target.checked)} />
            Show the columns that are left out, and why
          </label>
        )}
        <ul className="rows">
          {columns.map(
            (column, i) =>
              isShown(column) && (
                <ColumnRow
                  key={i}
                  position={i}
                  review={review}
                  edit={edits.get(column.finding.column)}
                  asRatio={asRatio(column)}
                  unconfirmed={faultAt(faults, `confirm-${i}`)}
                  unworded={faultAt(faults, `edit-${i}`)}
                />
              ),
          )}
        </ul>
      </div>
      <Rules details={details} columns={columns} fixed={review.fixed} faults={faults} />
      <section className="card" aria-labelledby="details">
        <h2 id="details">About the check</h2>
        <CheckDetails details={details} choices={choices} faults={faults} />
        <div className="actions onward">
          <button type="button" className="primary" onClick={() => withRecipe(train)}>
            Train the model
          </button>
          <button type="button" onClick={() => withRecipe(saveRecipe)}>
            Save these choices as a recipe
          </button>
          <button type="button" className="link" onClick={() => goTo('Outcome')}>
            Back
          </button>
        </div>
      </section>
    </>
  );
}
