import type { ReactElement } from 'react';
import { needsConfirming, type ColumnChoice, type Finding } from '../../draft/choices';
import { defaultHint, usualReasons } from '../../draft/4-write-recipe/write-question';
import { SelectField, TextField } from '../components/fields';
import { editColumn } from '../recipe/edits';
import { FactPicker } from './FactControls';
import { SpecialAnswers } from './SpecialAnswers';
import { directionWords, isOrdered, textEntries, TYPES, UNITS } from './words';

interface Part {
  finding: Finding;
  choice: ColumnChoice;
  change(changed: Partial<ColumnChoice>): void;
}

function Answering({ finding, choice, change }: Part): ReactElement {
  const { type, unit, direction, vouched } = choice;
  return (
    <div className="settings">
      <SelectField
        label="Type"
        value={type}
        options={textEntries(TYPES).filter(([possible]) => finding.types.includes(possible))}
        onChange={(value) => change({ type: value })}
      />
      {type === 'number' && (
        <SelectField
          label="Unit"
          value={unit}
          options={textEntries(UNITS)}
          onChange={(value) => change({ unit: value, vouched: { ...vouched, unit: value } })}
        />
      )}
      {isOrdered(choice) && (
        <SelectField
          label="Direction"
          hint="The model is held to this, whatever the data says."
          value={direction}
          options={textEntries(directionWords(type))}
          onChange={(value) => change({ direction: value, vouched: { ...vouched, direction: value } })}
        />
      )}
    </div>
  );
}

function Wording({ finding, choice, change, computed }: Part & { computed: boolean }): ReactElement {
  const usual = usualReasons(choice, computed);
  return (
    <fieldset className="group">
      <legend>What applicants read</legend>
      <div className="settings pairs">
        {!computed && (
          <>
            <TextField label="Question" value={choice.label} onChange={(label) => change({ label })} />
            <TextField
              label="Hint"
              placeholder={defaultHint(finding, choice)}
              value={choice.hint}
              onChange={(hint) => change({ hint })}
            />
          </>
        )}
        <div className="alone">
          <TextField
            label="Short name, for charts"
            value={choice.name}
            onChange={(name) => change({ name })}
          />
        </div>
        <TextField
          label="When it lowers their chance"
          placeholder={usual.reason}
          value={choice.reason ?? ''}
          onChange={(reason) => change({ reason: reason || undefined })}
        />
        <TextField
          label="When it raises their chance"
          placeholder={usual.favour}
          value={choice.favour ?? ''}
          onChange={(favour) => change({ favour: favour || undefined })}
        />
      </div>
    </fieldset>
  );
}

function Options({ choice: { options }, change }: Part): ReactElement {
  return (
    <fieldset className="group">
      <legend>The answers they choose from</legend>
      <div className="settings">
        {options.map(({ value, label }, i) => (
          <TextField
            key={value}
            label={`Words for “${value}”`}
            value={label}
            onChange={(words) => change({ options: options.with(i, { value, label: words }) })}
          />
        ))}
      </div>
    </fieldset>
  );
}

/** `train` may suspect a leak where the survey did not. */
function KnownBefore({ finding, choice, change }: Part): ReactElement | undefined {
  if (needsConfirming(finding, choice)) return undefined;
  return (
    <label className="tick small">
      <input
        type="checkbox"
        checked={choice.confirmed}
        onChange={({ target }) => change({ confirmed: target.checked })}
      />
      <span>It is known before the decision, however well it predicts</span>
    </label>
  );
}

/** A `computed` column is not asked, so it has only a name and its reasons. */
export function ColumnEditor({
  finding,
  choice,
  computed,
}: Omit<Part, 'change'> & { computed: boolean }): ReactElement {
  const part: Part = { finding, choice, change: (changed) => editColumn(finding.column, changed) };
  return (
    <div className="editor" role="group" aria-label={`How ${finding.column} is asked`}>
      {!computed && <FactPicker finding={finding} choice={choice} />}
      {!computed && <Answering {...part} />}
      <KnownBefore {...part} />
      <Wording {...part} computed={computed} />
      {!computed && choice.type === 'choice' && <Options {...part} />}
      {!computed && choice.type !== 'yes-no' && (
        <SpecialAnswers answers={choice.special} onChange={(special) => part.change({ special })} />
      )}
    </div>
  );
}
