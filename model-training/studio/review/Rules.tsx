import type { ReactElement } from 'react';
import type { Decided } from '../../draft/4-write-recipe/column-uses';
import { RULE_KINDS, RULE_NAMES, type RuleName } from '../../draft/4-write-recipe/write-rules';
import { faultAt, type Fault } from '../fault';
import { TextField } from '../components/fields';
import { editDetails } from '../recipe/edits';
import type { Details } from '../state';
import { ColumnRules, Exemptions } from './ColumnRules';

const FIELDS: Record<RuleName, { label: string; hint: string }> = {
  minIncome: {
    label: 'Minimum income, by the year',
    hint: 'Left empty, any income above 0 passes. Enter 0 to ask for none.',
  },
  minScore: { label: 'Minimum credit score', hint: 'The lowest that you accept.' },
  maxAmount: { label: 'Maximum loan amount', hint: 'The most that you lend.' },
  maxDebtRatio: {
    label: 'Maximum debt ratio, in percent',
    hint: 'The most of an income that debt payments may take, such as 45.',
  },
};

/** The rules that the scored columns allow. One that was typed stays in sight, so that it can be taken out. */
export function Rules(props: {
  details: Details;
  columns: Decided[];
  fixed: Set<string>;
  faults: Fault[];
}): ReactElement {
  const { details, columns, faults } = props;
  const offered = RULE_NAMES.filter((rule) => RULE_KINDS[rule].subject(columns) ?? details[rule]);
  const lacking = RULE_NAMES.filter((rule) => !offered.includes(rule)).map((rule) => RULE_KINDS[rule].name);
  function exemptions(rule: RuleName): ReactElement | undefined {
    const { bound, subject } = RULE_KINDS[rule];
    const column = subject(columns)?.column;
    const isMinimum = bound === 'atLeast' && !['', '0'].includes(details[rule].trim());
    return column && isMinimum ? <Exemptions column={column} /> : undefined;
  }
  return (
    <section className="card" aria-labelledby="rules">
      <h2 id="rules">Your rules (optional)</h2>
      <p className="hint intro">
        Someone who fails a rule is told so, with its limit, whatever the model says. “Not sure” fails none.
        The check also holds down the chance of anyone whose answers lie far beyond your file’s.
      </p>
      <div className="settings pairs">
        {offered.map((rule) => (
          <div key={rule}>
            <TextField
              id={rule}
              {...FIELDS[rule]}
              error={faultAt(faults, rule)}
              inputMode="decimal"
              size={10}
              value={details[rule]}
              onChange={(text) => editDetails({ [rule]: text })}
            />
            {exemptions(rule)}
          </div>
        ))}
      </div>
      {lacking.length > 0 && (
        <p className="small no-rule">
          No scored column allows a {new Intl.ListFormat('en', { type: 'disjunction' }).format(lacking)}. If
          you have such a column, edit it and choose what it records.
        </p>
      )}
      <ColumnRules {...props} />
    </section>
  );
}
