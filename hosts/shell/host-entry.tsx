import { type ComponentType, createElement, useEffect, useState } from 'react';
import type { AddonReact } from '../../addons/api/manager/addon-react.ts';
import { getAddonSides } from '../../addons/api/manager/addon-sides.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { isObject } from '../../addons/api/read-field.ts';
import { Island, type IslandProps } from './island.tsx';

type Part = Omit<IslandProps, 'react'>;

/** A part whose React is still loading. If the project has none, the host's own draws it. */
function LateIsland({ loading, ...part }: Part & { loading: Promise<AddonReact | undefined> }) {
  const [loaded, setLoaded] = useState<{ react?: AddonReact }>();
  useEffect(() => void loading.then((react) => setLoaded({ react })), [loading]);
  if (!loaded) return null;
  if (loaded.react) return <Island react={loaded.react} {...part} />;
  const { content, props } = part;
  return typeof content === 'function' ? createElement(content as ComponentType, props) : content;
}

/** Whether the host can draw that React's components as they are. */
const isPlainlyOurs = (react: NonNullable<Entry['react']>) =>
  'createElement' in react &&
  react.createElement === createElement &&
  !getAddonSides().providers.has(createElement);

/**
 * The dock and the workbench bring a React of their own, and hooks only work in the React that they
 * come from. So an entry that is written for another is wrapped in components that let that one draw it.
 */
export function hostEntry(entry: Entry): Entry {
  const { react, title, render } = entry;
  if (!react || isPlainlyOurs(react)) return entry;
  const draw = (part: Part) =>
    'then' in react ? <LateIsland loading={react} {...part} /> : <Island react={react} {...part} />;
  const isPlainTitle = !isObject(title);
  return {
    ...entry,
    title: isPlainTitle ? title : () => draw({ content: title }),
    render: (props) => draw({ content: render, props }),
  };
}
