import type { ReactNode } from 'react';
import {
  type Author,
  type Draw,
  getAddonSides,
} from '../../../../addons/api/manager/addon-sides.ts';
import { OWN_REACT } from '../../../../addons/api/manager/own-react.ts';
import { AddonNode } from '../../../shell/addon-node.tsx';
import { useStorybookApi } from './hooks.ts';

export type Label = (item: { name: string }, api?: object) => ReactNode;

const Drawn = ({ draw }: { draw: Draw }): ReactNode => draw(useStorybookApi());

const OWN: Author = { react: OWN_REACT, Drawn };

/** Notes that a function returns elements of this React, unless another has handed it in before. */
export function sign(source: unknown): void {
  const { authors } = getAddonSides();
  if (typeof source === 'function' && !authors.has(source)) authors.set(source, OWN);
}

const translations = /* @__PURE__ */ new WeakMap<Label, Label>();

/** `renderLabel` for an addon that builds on it, and whose React cannot draw another's elements. */
export function translate(source: Label): Label {
  if ((getAddonSides().authors.get(source) ?? OWN) === OWN) return source;
  const translated: Label =
    translations.get(source) ??
    ((item) => (
      <AddonNode
        source={source}
        name="sidebar.renderLabel"
        draw={(api) => source(item, api) || item.name}
        fallback={item.name}
      />
    ));
  translations.set(source, translated);
  return translated;
}
