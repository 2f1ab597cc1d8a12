import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Manager } from '../../../addons/api/manager/manager.ts';
import { listenForKeys } from '../../../stories/listen-for-keys.ts';
import { ManagerProvider } from '../../shell/manager-provider.tsx';

/** Fills the dock's shadow root, and returns the function that removes the dock. */
export function renderDock(root: ShadowRoot, manager: Manager, content: ReactNode): () => void {
  // React listens on its container, and so has had its say when a key arrives at the root.
  const container = root.appendChild(root.ownerDocument.createElement('div'));
  container.style.display = 'contents';
  listenForKeys((press) => manager.press(press), root);
  const reactRoot = createRoot(container, { identifierPrefix: 'previewkit' });
  // At once, so that the panels listen before the events that waited for them arrive.
  flushSync(() =>
    reactRoot.render(
      <ManagerProvider manager={manager} root={root}>
        {content}
      </ManagerProvider>,
    ),
  );
  return () => {
    root.host.remove();
    // React cannot unmount a root from inside an effect's cleanup, which is where apps call this.
    queueMicrotask(() => reactRoot.unmount());
  };
}

/** Moves the focus to the selected tab, and says whether the dock took it. */
export function focusDock(root: ShadowRoot): boolean {
  const tab = root.querySelector<HTMLElement>('.pk-tab[aria-selected="true"]');
  (tab ?? root.querySelector<HTMLElement>('.pk-dock'))?.focus({ preventScroll: true });
  return !!root.activeElement;
}
