import { getLayoutStore } from '../../layout.ts';
import type { Layout } from '../../layout-options.ts';
import { setOptions } from '../../manager-config.ts';

/** These are also used as event handlers, which get an event in place of a choice. */
const toChoice = (value: unknown) => (typeof value === 'boolean' ? value : undefined);

/** The part of Storybook's `api` that shows and hides the workbench's parts. */
export function createLayoutApi() {
  const layout = getLayoutStore();
  return {
    setOptions,
    toggleFullscreen: (isOn?: unknown) => layout.toggleFullscreen(toChoice(isOn)),
    toggleNav: (isOn?: unknown) => layout.toggleNav(toChoice(isOn)),
    togglePanel: (isOn?: unknown) => layout.togglePanel(toChoice(isOn)),
    toggleToolbar: (isOn?: unknown) => layout.toggleToolbar(toChoice(isOn)),
    togglePanelPosition: (position?: Layout['panelPosition']) =>
      layout.togglePanelPosition(typeof position === 'string' ? position : undefined),
    setSizes: (sizes: object) => setOptions({ layout: sizes }),
    getIsFullscreen: () => layout.isFullscreen(),
    getIsNavShown: () => layout.get().showNav,
    getNavAvailability: () => (layout.get().showNav ? 'shown' : 'hidden'),
    getIsPanelShown: () => layout.get().showPanel,
    focusOnUIElement: (id = '') => document.getElementById(id)?.focus(),
  };
}
