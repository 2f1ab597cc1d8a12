import { useManagerState } from '../../addons/api/manager/context.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { AddonBoundary } from './addon-boundary.tsx';

/** What a panel's tab says: its title, and its count. */
export function PanelTitle({ panel: { id, title: Title } }: { panel: Entry }) {
  const count = useManagerState('PanelTitle', (state) => state.badges.get(id));
  return (
    <AddonBoundary id={id} compact>
      {typeof Title === 'function' ? <Title /> : (Title ?? id)}
      {count ? (
        <>
          {' '}
          <span className="pk-badge">{count}</span>
        </>
      ) : null}
    </AddonBoundary>
  );
}
