import type { ChangeEvent, ReactElement } from 'react';

export const whenChosen =
  (open: (files: File[]) => Promise<void>) =>
  ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const files = [...(target.files ?? [])];
    // So that the same file can be chosen again once it is corrected.
    target.value = '';
    if (files.length > 0) void open(files);
  };

interface Props {
  accept?: string;
  multiple?: boolean;
  open(files: File[]): Promise<void>;
  children: string;
}

/** A button that opens the browser's file chooser. */
export function PickFiles({ open, children, ...input }: Props): ReactElement {
  return (
    <label className="button picks-file">
      {children}
      <input type="file" {...input} onChange={whenChosen(open)} />
    </label>
  );
}
