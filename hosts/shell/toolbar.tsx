import { AddonBoundary } from './addon-boundary.tsx';
import { useEntries } from './use-entries.ts';

/** The addons' tools, side by side. */
export function Toolbar({ isHidden }: { isHidden?(id: string): boolean }) {
  // A hidden tool of our own stays mounted: a story's viewport applies without its menu.
  const tools = useEntries('tool').filter(({ id, react }) => !(react && isHidden?.(id)));
  if (!tools.length) return null;
  return (
    <div className="pk-tools" role="toolbar" aria-label="Tools">
      {tools.map(({ id, render: Tool }) => (
        <AddonBoundary key={id} id={id} compact>
          {isHidden?.(id) ? (
            <div hidden>
              <Tool active />
            </div>
          ) : (
            <Tool active />
          )}
        </AddonBoundary>
      ))}
    </div>
  );
}
