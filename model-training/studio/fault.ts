/** Something to fix before going on. `at` is the id of the control that does so. */
export interface Fault {
  at?: string;
  message: string;
  /** Puts that control on the screen, if it may be elsewhere. */
  reveal?(): void;
}

export const faultAt = (faults: Fault[], id: string): string | undefined =>
  faults.find(({ at }) => at === id)?.message;
