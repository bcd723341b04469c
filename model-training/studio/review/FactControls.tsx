import type { ReactElement } from 'react';
import type { Guesses } from '../../../src/core/report/report';
import { COAPPLICANT_INCOMES, INCOMES } from '../../declare/catalog/fact';
import { FACTS, findFact } from '../../declare/catalog';
import type { ColumnChoice, Finding } from '../../draft/choices';
import { askedAsFact, factType } from '../../draft/fact-choice';
import { fittingFact } from '../../draft/4-write-recipe/column-uses';
import { columnGuesses, hasGuesses, openGuesses } from '../../draft/4-write-recipe/guesses';
import { SelectField, Switch } from '../components/fields';
import { editColumn } from '../recipe/edits';

interface Column {
  finding: Finding;
  choice: ColumnChoice;
}

function chooseFact({ finding, choice }: Column, id: string): void {
  const fact = findFact(id);
  if (!fact) return editColumn(finding.column, { fact: undefined, guessed: false });
  const vouched = { ...choice.vouched, fact: id };
  editColumn(finding.column, {
    ...askedAsFact(fact, finding, choice),
    checked: true,
    overrides: false,
    vouched,
  });
}

/** Lets a column with an unknown name take a known fact's question, range, direction and plan. */
export function FactPicker(column: Column): ReactElement {
  const { finding, choice } = column;
  const current = fittingFact(choice);
  const facts = FACTS.filter((fact) => fact === current || factType(fact, finding, choice.options));
  return (
    <SelectField
      label="What it records"
      hint="A known question brings its hint, range, direction and plan."
      value={current?.question.id ?? ''}
      options={[
        ['', 'Something else'],
        ...facts.map(({ question }): [string, string] => [question.id, question.label]),
      ]}
      onChange={(id) => chooseFact(column, id)}
    />
  );
}

/** Asks whether an income is monthly or yearly, where only its size suggested which. */
export function IncomePeriod({ finding, choice }: Column): ReactElement | undefined {
  const id = fittingFact(choice)?.question.id ?? '';
  const [yearly, monthly] = [INCOMES, COAPPLICANT_INCOMES].find((pair) => pair.includes(id)) ?? [];
  if (!yearly) return undefined;
  // Confirming the guess must not undo a question that someone wrote.
  const choose = (chosen: string): void =>
    chosen === id
      ? editColumn(finding.column, { guessed: false, vouched: { ...choice.vouched, fact: id } })
      : chooseFact({ finding, choice }, chosen);
  return (
    <div className="to-confirm">
      <p className={choice.guessed ? 'warning' : 'small'}>
        {choice.guessed ? (
          <>
            <strong>Please confirm:</strong> By its size, this income looks{' '}
            {id === yearly ? 'yearly' : 'monthly'}.
          </>
        ) : (
          'The file’s incomes are:'
        )}
      </p>
      <Switch
        label={`Period of ${finding.column}`}
        value={choice.guessed ? undefined : id}
        options={[
          [monthly, 'Monthly'],
          [yearly, 'Yearly'],
        ]}
        onChange={choose}
      />
    </div>
  );
}

export function SenseOverride({ finding: { column }, choice }: Column): ReactElement {
  return (
    <label className="tick small">
      <input
        type="checkbox"
        checked={choice.overrides ?? false}
        onChange={({ target }) => editColumn(column, { overrides: target.checked })}
      />
      <span>Let {column} go against lending sense. The model card will record this.</span>
    </label>
  );
}

const GUESSED: Record<keyof Guesses, string> = {
  fact: 'the question',
  unit: 'its unit',
  direction: 'its direction',
  leak: 'that applicants know it before you decide',
};

/** `start` is the column as the review began, so that the box stays once it is checked. */
export function ConfirmGuesses({
  finding,
  choice,
  start,
}: Column & { start: ColumnChoice }): ReactElement | undefined {
  const guesses = openGuesses(finding, { ...choice, vouched: start.vouched });
  if (!hasGuesses(guesses)) return undefined;
  const confirmed = !hasGuesses(openGuesses(finding, choice));
  const kinds = Object.keys(guesses).map((kind) => GUESSED[kind as keyof Guesses]);
  const confirm = (isRight: boolean): void =>
    editColumn(finding.column, { vouched: isRight ? columnGuesses(finding, choice) : start.vouched });
  return (
    <div className="unchecked">
      <p className={confirmed ? 'small' : 'warning'}>
        <strong>{confirmed ? 'Confirmed by you:' : 'Please confirm:'}</strong>{' '}
        {new Intl.ListFormat('en').format(kinds)}.
      </p>
      <label className="tick">
        <input type="checkbox" checked={confirmed} onChange={({ target }) => confirm(target.checked)} />
        <span>
          This is right <span className="visually-hidden">for {finding.column}</span>
        </span>
      </label>
    </div>
  );
}
