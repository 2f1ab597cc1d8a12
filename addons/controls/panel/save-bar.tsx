import type { StoryData } from '../../../channel/events.ts';
import type { SaveTarget } from '../../api/manager/save/protocol.ts';
import { SaveForm } from '../../api/manager/save/save-form.tsx';
import { getOwn } from '../../args-table/values/is-data.ts';
import { isSame } from '../../args-table/values/is-same.ts';

/** The bar appears over the table's last rows, and so may cover the field that was just changed. */
function uncoverField(bar: HTMLElement | null): void {
  const field = document.activeElement;
  if (field && bar?.parentElement?.contains(field)) field.scrollIntoView({ block: 'nearest' });
}

/** Offers to save the args that differ from the story's own, while any do. */
export function SaveBar({ story, target }: { story: StoryData; target: SaveTarget }) {
  const { args, initialArgs } = story;
  const changed = Object.keys({ ...initialArgs, ...args }).filter(
    (name) => !isSame(getOwn(args, name), getOwn(initialArgs, name)),
  );
  if (!changed.length) return null;
  return (
    <div className="pkc-save" ref={uncoverField}>
      <span title={changed.join(', ')}>
        Changed: <b>{changed.join(', ')}</b>
      </span>
      <SaveForm target={target} change={{ changedArgs: true }} />
    </div>
  );
}
