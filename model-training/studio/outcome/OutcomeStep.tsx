import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { Activity } from '../components/Activity';
import { Faults } from '../components/Faults';
import { faultAt, type Fault } from '../fault';
import { SelectField } from '../components/fields';
import { StepHeading } from '../components/StepHeading';
import { matchingHeader } from '../../draft/matching-header';
import { useStudio, type Studio } from '../state';
import { goTo } from '../steps';
import { changeColumn, changeOutcome, countValues, surveyColumns } from './change';
import { Kind } from './Kind';
import { valueMark, initRequest } from '../recipe/outcome-marks';
import { Values } from './Values';
import './outcome.css';

function outcomeFaults(
  { outcome, tally }: Studio,
  column: string | undefined,
  weight: string | undefined,
): Fault[] {
  if (!column) return [{ at: 'outcome', message: 'Choose the column that says how each one ended' }];
  if (!tally) return [];
  const marks = tally.values.map(({ text }) => valueMark(outcome, text));
  const faults: Fault[] = tally.values.flatMap(({ text }, i) =>
    marks[i] ? [] : { at: `mark-${i}`, message: `Mark “${text}” as good, bad or not finished` },
  );
  if (faults.length === 0 && !(marks.includes('good') && marks.includes('bad')))
    faults.push({ at: 'outcome', message: 'A model needs at least one good value and one bad' });
  if (!outcome.kind)
    faults.push({ at: 'repayment', message: 'Say whether it records repayment or decisions' });
  if (outcome.weight && !weight)
    faults.push({ at: 'weight', message: `This file has no column ${outcome.weight} to weight rows by` });
  return faults;
}

export function OutcomeStep(): ReactElement | undefined {
  const studio = useStudio();
  const { table, outcome, tally } = studio;
  const header = table?.glance.header ?? [];
  const source = table?.source;
  const [column, weight] = [outcome.column, outcome.weight].map((name) => matchingHeader(header, name));
  const [attempts, setAttempts] = useState(0);
  useEffect(() => {
    if (source && column && !tally) void countValues(source, column);
  }, [source, column, tally]);

  const faults = outcomeFaults(studio, column, weight);
  const shown = attempts > 0 ? faults : [];
  const names = [...new Set(header)].filter(Boolean).map((name): [string, string] => [name, name]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    // The count was cancelled, or failed, or is still going.
    if (source && column && !tally) return countValues(source, column);
    if (faults.length > 0) return setAttempts(attempts + 1);
    if (!source || !column || !outcome.kind) return;
    if (studio.review ?? (await surveyColumns(source, initRequest(outcome, column, outcome.kind))))
      goTo('Review');
  }

  return (
    <form className="card slim" noValidate onSubmit={(event) => void submit(event)}>
      <StepHeading>How did each one end?</StepHeading>
      <Faults faults={shown} attempts={attempts} />
      <SelectField
        id="outcome"
        label="Outcome column"
        hint={
          outcome.column && !column
            ? `Until now it was ${outcome.column}, which this file lacks.`
            : 'The model learns to predict this from the other columns.'
        }
        error={faultAt(shown, 'outcome')}
        value={column}
        options={[['', 'Choose a column'], ...names]}
        onChange={(name) => changeColumn(outcome, column, name)}
      />
      <Activity of="tally" />
      {tally && (
        <>
          <Values outcome={outcome} tally={tally} faults={shown} />
          <Kind outcome={outcome} error={faultAt(shown, 'repayment')} />
          <details open={outcome.weight ? true : undefined}>
            <summary>The file is a sample, and has weights</summary>
            <SelectField
              id="weight"
              label="Weight column"
              hint="It says how many applicants each row stands for."
              error={faultAt(shown, 'weight')}
              value={outcome.weight && (weight ?? outcome.weight)}
              options={[
                ['', 'None: every row counts once'],
                ...(outcome.weight && !weight ? [[outcome.weight, outcome.weight] as [string, string]] : []),
                ...names.filter(([name]) => name !== column),
              ]}
              onChange={(name) => changeOutcome({ ...outcome, weight: name || undefined })}
            />
          </details>
        </>
      )}
      <div className="actions onward">
        <button type="submit" className="primary">
          Continue
        </button>
        <button type="button" className="link" onClick={() => goTo('File')}>
          Back
        </button>
      </div>
      <Activity of="survey" />
    </form>
  );
}
