import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ActionLog } from '../../../addons/actions/log/action-log.ts';
import { readPayload } from '../../../addons/actions/log/read-payload.ts';
import { TreeModel } from '../../../addons/actions/panel/tree-model.ts';
import { ValueTree } from '../../../addons/actions/panel/value-tree.tsx';
import { attach } from './start-actions.tsx';

test("in another window, Ctrl+C leaves that window's selected text to the browser", async () => {
  const { contentDocument: other } = attach('<iframe></iframe>');
  const log = new ActionLog();
  log.add(readPayload({ data: { name: 'order', args: 'Lamp' } }));
  const link = { point() {} };
  const copy = vi.fn();
  const root = createRoot(other.body.appendChild(other.createElement('div')));
  onTestFinished(() => root.unmount());
  root.render(
    <ValueTree
      rows={log.getRows()}
      expandLevel={0}
      model={new TreeModel(link)}
      link={link}
      commands={{ copy }}
      offerFollow={() => {}}
    />,
  );
  await expect.poll(() => other.querySelector('[role=treeitem]')).toBeTruthy();
  other.querySelector('[role=treeitem]').click();
  await expect.poll(() => other.querySelector('[aria-selected=true]')).toBeTruthy();
  const pressCopy = () =>
    other
      .querySelector('[role=tree]')
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'c', ctrlKey: true, bubbles: true }));

  other.getSelection().selectAllChildren(other.querySelector('.pka-name'));
  pressCopy();
  expect(copy).not.toHaveBeenCalled();

  other.getSelection().removeAllRanges();
  getSelection().selectAllChildren(attach('<p>Selected in the page</p>'));
  pressCopy();
  expect(copy).toHaveBeenCalledOnce();
});
