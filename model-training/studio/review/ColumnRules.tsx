import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Option } from '../../../src/core/declare/declaration';
import { BOUNDS, hasOwnRule, limitUnit, refusable } from '../../draft/4-write-recipe/column-rules';
import { isScored, type Decided } from '../../draft/4-write-recipe/column-uses';
import { SelectField, TextField } from '../components/fields';
import { faultAt, type Fault } from '../fault';
import { editColumn, editDetails } from '../recipe/edits';
import type { Details } from '../state';

const BOUND_WORDS = { atLeast: 'At least', atMost: 'At most' };
const IN_UNIT: Partial<Record<string, string>> = {
  percent: ', in percent',
  years: ', in years',
  months: ', in months',
};

function Ticks(props: {
  id?: string;
  legend: string;
  answers: Option[];
  ticked?: string[];
  onChange(ticked: string[]): void;
}): ReactElement {
  const { id, legend, answers, ticked = [], onChange } = props;
  const toggle = (toggled: string): void =>
    onChange(
      answers.map(({ value }) => value).filter((value) => ticked.includes(value) !== (value === toggled)),
    );
  return (
    <fieldset className="ticks">
      <legend className="small">{legend}</legend>
      {answers.map(({ value, label }, i) => (
        <label key={value} className="tick">
          <input
            id={i === 0 ? id : undefined}
            type="checkbox"
            checked={ticked.includes(value)}
            onChange={() => toggle(value)}
          />
          <span>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}

/** For a column that has a minimum. */
export function Exemptions({
  column: { finding, choice, parts },
}: {
  column: Decided;
}): ReactElement | undefined {
  if (parts || choice.type !== 'number' || choice.special.length === 0) return undefined;
  return (
    <Ticks
      legend="A special answer fails the minimum, unless you let it pass:"
      answers={choice.special}
      ticked={choice.exempt}
      onChange={(exempt) => editColumn(finding.column, { exempt })}
    />
  );
}

interface RuleProps {
  id: string;
  column: Decided;
  details: Details;
  error?: string;
  onRemove(): void;
}

function ColumnRule({ id, column, details, error, onRemove }: RuleProps): ReactElement {
  const { finding, choice } = column;
  const name = finding.column;
  function remove(): void {
    editDetails({ [`atLeast ${name}`]: '', [`atMost ${name}`]: '' });
    editColumn(name, { refuses: [] });
    onRemove();
  }
  return (
    <fieldset className="group column-rule">
      <legend>{name}</legend>
      {error && <p className="error">{error}</p>}
      {choice.type === 'number' ? (
        <div className="beside-field">
          {BOUNDS.map((bound, i) => (
            <TextField
              key={bound}
              id={i === 0 ? id : undefined}
              label={BOUND_WORDS[bound] + (IN_UNIT[limitUnit(column)] ?? '')}
              inputMode="decimal"
              size={10}
              value={details[`${bound} ${name}`] ?? ''}
              onChange={(text) => editDetails({ [`${bound} ${name}`]: text })}
            />
          ))}
        </div>
      ) : (
        <Ticks
          id={id}
          legend="Answers that fail:"
          answers={refusable(choice)}
          ticked={choice.refuses}
          onChange={(refuses) => editColumn(name, { refuses })}
        />
      )}
      {choice.atLeast !== undefined && <Exemptions column={column} />}
      <button type="button" className="link" onClick={remove}>
        Remove the rule <span className="visually-hidden">on {name}</span>
      </button>
    </fieldset>
  );
}

interface Props {
  columns: Decided[];
  fixed: Set<string>;
  details: Details;
  faults: Fault[];
}

/** Limits on any scored number, and answers that fail. */
export function ColumnRules({ columns, fixed, details, faults }: Props): ReactElement {
  const names = (some: Decided[]): string[] => some.map(({ finding }) => finding.column);
  // A rule stays in sight while its fields are empty.
  const [shown, setShown] = useState(() => names(columns.filter(({ choice }) => hasOwnRule(choice))));
  const [picked, setPicked] = useState('');
  const free = names(columns.filter(isScored)).filter((name) => !shown.includes(name) && !fixed.has(name));
  const next = free.includes(picked) ? picked : free[0];
  const position = (name: string): number => names(columns).indexOf(name);

  function show(changed: string[], focus: string): void {
    flushSync(() => setShown(changed));
    document.getElementById(focus)?.focus();
  }

  return (
    <>
      {shown.map((name) => (
        <ColumnRule
          key={name}
          id={`rule-${position(name)}`}
          column={columns[position(name)]}
          details={details}
          error={faultAt(faults, `rule-${position(name)}`)}
          onRemove={() =>
            show(
              shown.filter((other) => other !== name),
              'rule-on',
            )
          }
        />
      ))}
      {next !== undefined && (
        <div className="beside-field another-rule">
          <SelectField
            id="rule-on"
            label="Another rule, on"
            value={next}
            options={free.map((name) => [name, name])}
            onChange={setPicked}
          />
          <button type="button" onClick={() => show([...shown, next], `rule-${position(next)}`)}>
            Add the rule
          </button>
        </div>
      )}
    </>
  );
}
