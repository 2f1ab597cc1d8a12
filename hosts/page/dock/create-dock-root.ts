import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { stayUsable } from '../../../addons/api/stay-usable.ts';
import { SHELL_CSS } from '../../shell/shell-css.ts';
import type { MountOptions } from '../types.ts';
import { DOCK_CSS } from './dock-css.ts';

/** Adds the dock's element to a document, and returns its empty shadow root. */
export function createDockRoot(owner: Document, theme: MountOptions['theme']): ShadowRoot {
  const host = owner.createElement('previewkit-dock');
  host.dataset.previewkit = 'dock';
  host.dataset.theme = theme;
  stayUsable(host);
  const root = host.attachShadow({ mode: 'open' });
  adoptStyles(root, SHELL_CSS + DOCK_CSS);
  // Outside the body, so that `body > :last-child`, a transformed body and an app that replaces
  // the body's content all behave as they do without the dock.
  owner.documentElement.append(host);
  return root;
}
