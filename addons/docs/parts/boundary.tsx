import { Component, type ReactNode } from 'react';
import { Fault } from './fault.tsx';

interface Props {
  heading: string;
  place?: string;
  children?: ReactNode;
  /** Puts the message into its surroundings. @default as it is */
  frame?(fault: ReactNode): ReactNode;
}

/** Shows what its children throw, and leaves the rest of the page standing. */
export class Boundary extends Component<Props, { fault?: { error: unknown } }> {
  override state: { fault?: { error: unknown } } = {};

  static getDerivedStateFromError = (error: unknown) => ({ fault: { error } });

  override render(): ReactNode {
    const { heading, place, children, frame = (fault) => fault } = this.props;
    const { fault } = this.state;
    return fault ? frame(<Fault heading={heading} place={place} error={fault.error} />) : children;
  }
}
