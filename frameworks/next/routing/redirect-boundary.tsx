import { Component, type ReactNode } from 'react';
import { type Redirect, readRedirect, readRefusal } from './signals.ts';

interface Props {
  /** The story is tried again when this changes. */
  attempt: unknown;
  onRedirect(redirect: Redirect): void;
  children: ReactNode;
}

interface State {
  attempt?: unknown;
  caught?: { error: unknown };
}

const INPUT_EVENTS = ['click', 'submit', 'change', 'keydown'];

/**
 * Hands a redirect to the router. Next.js's own boundary then renders again, which has no end where
 * the router stays put. This one does so only after input, such as a form whose action redirects.
 */
export class RedirectBoundary extends Component<Props, State> {
  override state: State = {};
  private hadInput = false;
  private readonly noteInput = () => {
    this.hadInput = true;
  };

  static getDerivedStateFromError = (error: unknown) => ({ caught: { error } });

  static getDerivedStateFromProps = ({ attempt }: Props, state: State) =>
    attempt === state.attempt ? null : { attempt, caught: undefined };

  override componentDidMount(): void {
    for (const type of INPUT_EVENTS) addEventListener(type, this.noteInput, true);
  }

  override componentWillUnmount(): void {
    for (const type of INPUT_EVENTS) removeEventListener(type, this.noteInput, true);
  }

  override componentDidCatch(error: unknown): void {
    const redirect = readRedirect(error);
    if (redirect) this.props.onRedirect(redirect);
    if (this.hadInput) this.setState({ caught: undefined });
    this.hadInput = false;
  }

  override render(): ReactNode {
    if (!this.state.caught) return this.props.children;
    const { error } = this.state.caught;
    if (readRedirect(error)) return null;
    const refusal = readRefusal(error);
    if (!refusal) throw error;
    throw new Error(
      `The story called ${refusal}(), and has no page to show in its place. If that is meant, catch it with an error boundary in a decorator.`,
      { cause: error },
    );
  }
}
