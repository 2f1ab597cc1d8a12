import { addons as ownAddons } from '../../../../addons/api/manager/addons.ts';
import { readField } from '../../../../addons/api/read-field.ts';
import { getChannel } from '../../../../addons/api/window-channel.ts';
import { getManagerConfig, type ManagerConfig, setConfig } from '../manager-config.ts';
import type { StorybookApi } from './api/create-api.ts';
import { type Label, sign, translate } from './authors.tsx';
import { add, type StorybookEntry, types } from './entries.tsx';
import { getSession, whenStarted } from './session.ts';

function readLabel({ sidebar }: ManagerConfig): Label | undefined {
  const label = readField(sidebar, 'renderLabel');
  return typeof label === 'function' ? (label as Label) : undefined;
}

function getConfig(): ManagerConfig {
  const config = getManagerConfig();
  const source = readLabel(config);
  const sidebar = { ...config.sidebar, renderLabel: source && translate(source) };
  return sidebar.renderLabel === source ? config : { ...config, sidebar };
}

/** The preview has no use for the config, which holds functions and elements. */
export const announceConfig = (): void =>
  getChannel().receive({ type: 'setConfig', args: [getConfig()], from: '' });

/** As in Storybook, it runs once every addon and `manager.*` have loaded, and so sees their config. */
function register(addonId: string, setup: (api: StorybookApi) => unknown): void {
  whenStarted(({ manager, api, onFailure }) =>
    manager.use(addonId, () => {
      try {
        const result = setup(api);
        if (result instanceof Promise) result.catch((error) => onFailure(addonId, error));
        return result;
      } catch (error) {
        return onFailure(addonId, error);
      }
    }),
  );
}

export const addons = {
  ...ownAddons,
  register,
  add,
  addPanel: (id: string, panel: StorybookEntry) => add(id, { ...panel, type: types.PANEL }),
  getElements: (type: string) => getSession()?.api.getElements(type) ?? {},
  getConfig,
  setConfig(config: ManagerConfig): void {
    sign(readLabel(config));
    setConfig(config);
    if (getSession()) announceConfig();
  },
};
