import { createBrowserChannel } from 'previewkit/channel';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { actionsAddon } from '../../../../addons/actions/addon.ts';
import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { Manager } from '../../../../addons/api/manager/manager.ts';
import { ManagerProvider } from '../../../../hosts/shell/manager-provider.tsx';
import { Panels } from '../../../../hosts/shell/panels.tsx';
import { SHELL_CSS } from '../../../../hosts/shell/shell-css.ts';
import { framePreview } from './frame-preview.js';

// The panel area of a manager page, as the workbench builds it.
const manager = new Manager(createBrowserChannel({ page: 'manager', frame: framePreview() }));
await manager.load([actionsAddon]);
adoptStyles(document, `${SHELL_CSS} .pk-theme { display: grid; height: 300px; }`);
const area = document.body.appendChild(document.createElement('div'));
area.className = 'pk-theme';
createRoot(area).render(h(ManagerProvider, { manager, root: document }, h(Panels)));
