import type { ReactNode } from 'react';
import {
  type Author,
  type Draw,
  getAddonSides,
} from '../../../../addons/api/manager/addon-sides.ts';
import { useManagerApi } from '../../../../addons/api/manager/hooks.ts';
import { OWN_REACT } from '../../../../addons/api/manager/own-react.ts';

const Drawn = ({ draw }: { draw: Draw }): ReactNode => draw(useManagerApi());

const OWN: Author = { react: OWN_REACT, Drawn };

/** Notes that a function returns elements of this React, unless another has handed it in before. */
export function sign(source: unknown): void {
  const { authors } = getAddonSides();
  if (typeof source === 'function' && !authors.has(source)) authors.set(source, OWN);
}
