import { Component, type ReactElement, type ReactNode } from 'react';
import { InputError, messageOf } from '../../core/errors';
import { reloadKeepingAnswers } from '../answers/store';
import { Outdated } from '../checks';

interface Props {
  what: string;
  error: unknown;
  retry?: () => void;
}

export function Failure({ what, error, retry }: Props): ReactElement {
  // A browser does not fetch a script again once it has failed, so only a model's files can be retried in place.
  const inPlace = error instanceof InputError && !(error instanceof Outdated);
  return (
    <div className="callout problem" role="alert">
      <h2>{what} could not be loaded</h2>
      <p>Check your connection and try again. Your answers are kept.</p>
      <p className="small">Details: {messageOf(error)}</p>
      <button type="button" className="primary" onClick={(inPlace && retry) || reloadKeepingAnswers}>
        Try again
      </button>
    </div>
  );
}

/** Shows a failure in place of a part that could not be fetched or drawn, or without `what` nothing. */
export class Boundary extends Component<{ what?: string; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { what, children } = this.props;
    return this.state.error ? what && <Failure what={what} error={this.state.error} /> : children;
  }
}
