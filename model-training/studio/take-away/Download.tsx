import type { ReactElement } from 'react';

export function Download(props: {
  what: string;
  primary?: boolean;
  disabled?: boolean;
  onClick(): void;
  children: string;
}): ReactElement {
  const { what, primary, disabled, onClick, children } = props;
  return (
    <li>
      <h2>The {what}</h2>
      <p className="hint">{children}</p>
      <button type="button" className={primary ? 'primary' : undefined} disabled={disabled} onClick={onClick}>
        Download the {what}
      </button>
    </li>
  );
}
