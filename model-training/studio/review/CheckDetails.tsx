import type { ReactElement } from 'react';
import { ASSUMED_RISK } from '../../../src/core/score/policy';
import type { Choices } from '../../draft/choices';
import { faultAt, type Fault } from '../fault';
import { TextField } from '../components/fields';
import { editDetails } from '../recipe/edits';
import type { Details } from '../state';

const FIELDS: [field: Exclude<keyof Details, `${string} ${string}`>, label: string, hint: string][] = [
  ['title', 'Title', 'Applicants see this, such as “Van loan”.'],
  ['summary', 'Sentence for the start page', 'It stands under the title.'],
  [
    'currency',
    'Currency (optional)',
    'Three letters, such as USD or EUR. It sets the symbol, and converts nothing.',
  ],
  [
    'risk',
    'Risk you accept, in percent (optional)',
    'Someone with this chance of not repaying is as likely to be approved as not. ' +
      `Left empty, the check assumes ${ASSUMED_RISK * 100}%. After training, you can choose it by approval rate or bad rate.`,
  ],
  ['publisher', 'Whose data it is (optional)', 'For the model card, which is published with the check.'],
  ['period', 'The time it covers (optional)', 'For the model card, such as “Loans made in 2021 to 2023”.'],
];

export function CheckDetails(props: { details: Details; choices: Choices; faults: Fault[] }): ReactElement {
  const {
    details,
    choices: { kind, titleChosen },
    faults,
  } = props;
  // A model of decisions has already learned what the lender accepts.
  const fields = FIELDS.filter(([field]) => field !== 'risk' || kind === 'repayment');
  function keepTitle(): void {
    editDetails({ title: details.title });
    document.getElementById('title')?.focus();
  }
  return (
    <>
      {!titleChosen && (
        <p className="guessed-title">
          <span className="warning">
            <strong>Please confirm:</strong> The title is only the name of a file.
          </span>{' '}
          <button type="button" className="link" onClick={keepTitle}>
            Keep this title
          </button>
        </p>
      )}
      <div className="settings pairs">
        {fields.map(([field, label, hint]) => (
          <TextField
            key={field}
            id={field}
            label={label}
            hint={hint}
            error={faultAt(faults, field)}
            inputMode={field === 'risk' ? 'decimal' : undefined}
            size={field === 'risk' || field === 'currency' ? 6 : undefined}
            value={details[field]}
            onChange={(text) => editDetails({ [field]: text })}
          />
        ))}
      </div>
    </>
  );
}
