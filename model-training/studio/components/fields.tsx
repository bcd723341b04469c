import { useId, type InputHTMLAttributes, type ReactElement, type TextareaHTMLAttributes } from 'react';

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
  /** Lets an error summary lead here. */
  id?: string;
}

interface Described {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

function Setting(props: Labelled & { children(control: Described): ReactElement }): ReactElement {
  const generated = useId();
  const { label, hint, error, id = generated, children } = props;
  return (
    <div className="setting">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': Boolean(error) })}
      <div id={`${id}-notes`}>
        {error && <p className="error">{error}</p>}
        {hint && <p className="small">{hint}</p>}
      </div>
    </div>
  );
}

type TextProps = Labelled &
  Pick<InputHTMLAttributes<HTMLInputElement>, 'type' | 'placeholder' | 'inputMode' | 'size' | 'onKeyDown'> & {
    value: string;
    onChange(value: string): void;
  };

export function TextField({ label, hint, error, id, onChange, ...input }: TextProps): ReactElement {
  // A browser may store what is typed for autofill, or send it off to check the spelling.
  return (
    <Setting label={label} hint={hint} error={error} id={id}>
      {(control) => (
        <input
          type="text"
          autoComplete="off"
          spellCheck={false}
          {...input}
          {...control}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Setting>
  );
}

type AreaProps = Labelled &
  Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'onChange'> & { onChange(value: string): void };

export function TextArea({ label, hint, error, id, onChange, ...area }: AreaProps): ReactElement {
  return (
    <Setting label={label} hint={hint} error={error} id={id}>
      {(control) => (
        <textarea
          autoComplete="off"
          spellCheck={false}
          rows={3}
          {...area}
          {...control}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Setting>
  );
}

interface Picking<Value extends string> {
  value: Value | undefined;
  options: [value: Value, text: string][];
  onChange(value: Value): void;
}

export function SelectField<Value extends string>(props: Labelled & Picking<Value>): ReactElement {
  const { value, options, onChange, ...labelled } = props;
  return (
    <Setting {...labelled}>
      {(control) => (
        <select {...control} value={value ?? ''} onChange={({ target }) => onChange(target.value as Value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Setting>
  );
}

/** A few radio buttons side by side. `id` goes to the first. */
export function Switch<Value extends string>(
  props: Picking<Value> & { label: string; id?: string; barred?: Value[] },
): ReactElement {
  const { label, id, value, options, barred = [], onChange } = props;
  const name = useId();
  function look(option: Value): string | undefined {
    if (option === value) return 'chosen';
    return barred.includes(option) ? 'unavailable' : undefined;
  }
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      {options.map(([option, text], i) => (
        <label key={option} className={look(option)}>
          <input
            type="radio"
            id={i === 0 ? id : undefined}
            name={name}
            checked={option === value}
            disabled={barred.includes(option)}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
