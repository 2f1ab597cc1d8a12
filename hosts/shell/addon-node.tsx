import { Component, type ReactNode } from 'react';
import { type Draw, getAddonSides } from '../../addons/api/manager/addon-sides.ts';
import { once } from '../../logger/once.ts';
import { Island } from './island.tsx';

interface Props {
  /** The addon's function, as it was given to `addons.setConfig`. It tells whose React draws. */
  source: object;
  /** Names it in a message, such as `sidebar.renderLabel`. */
  name: string;
  /** Calls it. */
  draw: Draw;
  /** What shows if it throws. */
  fallback: ReactNode;
}

/** What a function of an addon's returns, drawn by that addon's React, with its theme and hooks. */
export class AddonNode extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidCatch(error: unknown): void {
    once.error(`previewkit: ${this.props.name} threw, so it is left out: ${error}`);
  }

  override render(): ReactNode {
    const { source, draw, fallback } = this.props;
    const author = getAddonSides().authors.get(source);
    if (!author || this.state.hasFailed) return fallback;
    return (
      <Island key={getKey(author)} react={author.react} content={author.Drawn} props={{ draw }} />
    );
  }
}

const authors: object[] = [];

/** An island keeps the React that it started with, so another author needs a new one. */
const getKey = (author: object) =>
  authors.includes(author) ? authors.indexOf(author) : authors.push(author) - 1;
