import { AddonBoundary } from './addon-boundary.tsx';
import { useEntries } from './use-entries.ts';

/** The addons' tools, side by side. */
export function Toolbar() {
  const tools = useEntries('tool');
  if (!tools.length) return null;
  return (
    <div className="pk-tools" role="toolbar" aria-label="Tools">
      {tools.map(({ id, render: Tool }) => (
        <AddonBoundary key={id} id={id} compact>
          <Tool active />
        </AddonBoundary>
      ))}
    </div>
  );
}
