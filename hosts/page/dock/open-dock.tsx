import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import type { Manager } from '../../../addons/api/manager/manager.ts';
import { ManagerProvider } from '../../shell/manager-provider.tsx';
import { SHELL_CSS } from '../../shell/shell-css.ts';
import { listenForKeys } from '../../stories/listen-for-keys.ts';
import type { MountOptions } from '../types.ts';
import { Dock } from './dock.tsx';
import { DOCK_CSS } from './dock-css.ts';
import { keepEventsInside } from './keep-events-inside.ts';

/** Shows the dock, and returns the function that removes it. */
export function openDock(manager: Manager, theme: MountOptions['theme']): () => void {
  const host = document.createElement('previewkit-dock');
  host.dataset.previewkit = 'dock';
  host.dataset.theme = theme;
  const shadow = host.attachShadow({ mode: 'open' });
  adoptStyles(shadow, SHELL_CSS + DOCK_CSS);
  keepEventsInside(host);
  listenForKeys((press) => manager.press(press), host);
  // Outside the body, so that `body > :last-child`, a transformed body and an app that replaces
  // the body's content all behave as they do without the dock.
  document.documentElement.append(host);
  const root = createRoot(shadow, { identifierPrefix: 'previewkit' });
  // At once, so that the panels listen before the events that waited for them arrive.
  flushSync(() =>
    root.render(
      <ManagerProvider manager={manager} root={shadow}>
        <Dock />
      </ManagerProvider>,
    ),
  );
  return () => {
    host.remove();
    // React cannot unmount a root from inside an effect's cleanup, which is where apps call this.
    queueMicrotask(() => root.unmount());
  };
}
