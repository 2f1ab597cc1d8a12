import { type ComponentType, isValidElement } from 'react';
import { useManagerState } from '../../addons/api/manager/context.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { isObject } from '../../addons/api/read-field.ts';
import { AddonBoundary } from './addon-boundary.tsx';

/** `memo` and `forwardRef` give objects, which carry React's tag as elements do. */
const isComponent = (title: Entry['title']): title is ComponentType =>
  typeof title === 'function' || (isObject(title) && '$$typeof' in title && !isValidElement(title));

/** What a panel's tab says: its title, and its count. */
export function PanelTitle({ panel: { id, title: Title } }: { panel: Entry }) {
  const count = useManagerState('PanelTitle', (state) => state.badges.get(id));
  return (
    <AddonBoundary id={id} compact>
      {isComponent(Title) ? <Title /> : (Title ?? id)}
      {count ? (
        <>
          {' '}
          <span className="pk-badge">{count}</span>
        </>
      ) : null}
    </AddonBoundary>
  );
}
