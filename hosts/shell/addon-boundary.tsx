import { Component, type ReactNode } from 'react';

interface Props {
  /** The id of the panel or tool. */
  id: string;
  /** Whether there is only room for one line, as in a tab or the toolbar. */
  compact?: boolean;
  children: ReactNode;
}

/** Shows an addon's error in its place, so that the rest of the manager keeps working. */
export class AddonBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ message: String(error) });

  override render(): ReactNode {
    const { id, compact, children } = this.props;
    const { message } = this.state;
    if (message === undefined) return children;
    if (compact) {
      return (
        <span className="pk-failed-tool" role="alert" title={message}>
          {id}: {message}
        </span>
      );
    }
    return (
      <div className="pk-failed" role="alert">
        <strong>The panel “{id}” threw an error</strong>
        <pre>{message}</pre>
        <button
          type="button"
          className="pk-button"
          onClick={() => this.setState({ message: undefined })}
        >
          Try again
        </button>
      </div>
    );
  }
}
