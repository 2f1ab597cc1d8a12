import { createElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { AddonReact, AddonRoot, Drawing } from '../../addons/api/manager/addon-react.ts';
import { useManagerScope } from '../../addons/api/manager/context.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { isObject } from '../../addons/api/read-field.ts';

type IslandProps = Pick<Drawing, 'content'> & { react: AddonReact; active?: boolean };

/** A part of the host that another React draws. */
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

type LateProps = Omit<IslandProps, 'react'> & { loading: Promise<AddonReact | undefined> };

/** A part whose React is still loading. If the project has none, the host's own draws it. */
function LateIsland({ loading, content: Content, active }: LateProps) {
  const [loaded, setLoaded] = useState<{ react?: AddonReact }>();
  useEffect(() => void loading.then((react) => setLoaded({ react })), [loading]);
  if (!loaded) return null;
  if (loaded.react) return <Island react={loaded.react} content={Content} active={active} />;
  return typeof Content === 'function' ? <Content active={active} /> : Content;
}

/**
 * The dock and the workbench bring a React of their own, and hooks only work in the React that they
 * come from. So an entry that is written for another is wrapped in components that let that one draw it.
 */
export function hostEntry(entry: Entry): Entry {
  const { react, title, render } = entry;
  if (!react || ('createElement' in react && react.createElement === createElement)) return entry;
  const draw = (props: Omit<IslandProps, 'react'>) =>
    'then' in react ? (
      <LateIsland loading={react} {...props} />
    ) : (
      <Island react={react} {...props} />
    );
  const isPlainTitle = !isObject(title);
  return {
    ...entry,
    title: isPlainTitle ? title : () => draw({ content: title }),
    render: ({ active }) => draw({ content: render as Drawing['content'], active }),
  };
}
