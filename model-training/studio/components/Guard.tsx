import { Component, type ReactNode } from 'react';
import { errorMessage } from '../../../src/core/errors';

/** Keeps a part that cannot be fetched or drawn from taking the page, and the unsaved work, with it. */
export class Guard extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: errorMessage(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="callout problem" role="alert">
        <h2>This part could not be shown</h2>
        <p>
          Your work is still here. Download the recipe and the model, or the products file, before you reload
          the page.
        </p>
        <p className="small">Details: {this.state.failure}</p>
      </div>
    );
  }
}
