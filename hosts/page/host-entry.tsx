import { Component, createElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { AddonReact, AddonRoot, Drawing } from '../../addons/api/manager/addon-react.ts';
import { useManagerScope } from '../../addons/api/manager/context.ts';
import type { Entry } from '../../addons/api/manager/types.ts';

type IslandProps = Pick<Drawing, 'content'> & { react: AddonReact; active?: boolean };

/** A part of the dock that another React draws. */
function Island({ react, content, active }: IslandProps) {
  const scope = useManagerScope('Island');
  const container = useRef<HTMLSpanElement>(null);
  const root = useRef<AddonRoot>(undefined);
  const [failure, setFailure] = useState<{ error: unknown }>();
  useLayoutEffect(() => {
    root.current ??= react.createRoot(container.current as Element);
    root.current.draw({
      scope,
      content,
      props: active === undefined ? undefined : { active },
      onError: (error) => setFailure({ error }),
    });
  }, [react, scope, content, active]);
  useLayoutEffect(() => () => root.current?.remove(), []);
  if (failure) throw failure.error;
  return <span ref={container} style={{ display: 'contents' }} />;
}

const UNKNOWN_REACT_HINT =
  "If this panel uses hooks or React 18, import 'previewkit/manager-api' in its file, so that the dock can draw it with your React.";

/** Adds the likely cause to the error of a panel that the dock had to draw with its own React. */
class UnknownReactBoundary extends Component<{ children: ReactNode }, { cause?: unknown }> {
  override state: { cause?: unknown } = {};

  static getDerivedStateFromError = (cause: unknown) => ({ cause });

  override render(): ReactNode {
    if (!('cause' in this.state)) return this.props.children;
    throw new Error(`${this.state.cause}\n${UNKNOWN_REACT_HINT}`, this.state);
  }
}

/**
 * The dock brings a React of its own, and hooks only work in the React that they come from. So an
 * entry that is written for another is wrapped in components that let that one draw it.
 */
export function hostEntry(entry: Entry): Entry {
  const { react, title, render: Content } = entry;
  if (react === 'unknown') {
    return {
      ...entry,
      render: (props) => (
        <UnknownReactBoundary>
          <Content {...props} />
        </UnknownReactBoundary>
      ),
    };
  }
  if (!react || react.createElement === createElement) return entry;
  const isPlainTitle = Object(title) !== title;
  return {
    ...entry,
    title: isPlainTitle ? title : () => <Island react={react} content={title} />,
    render: ({ active }) => <Island react={react} content={Content} active={active} />,
  };
}
