import type { Store } from '../../../../../addons/api/manager/store.ts';
import type { AddonShortcut } from '../../../../../addons/api/manager/types.ts';
import type { SourcePlace } from '../../../../../addons/api/source/types.ts';
import type { KeyPress } from '../../../../../channel/events.ts';
import { answerEditorRequest } from '../../answer-editor-request.ts';
import { unsetStatuses } from '../../status/statuses.ts';
import type { SideOptions } from '../side.ts';
import type { StorybookState } from '../state.ts';
import { type OldStatus, type OldStatuses, updateOldStatuses } from '../statuses.ts';
import { createStateSetter } from './addon-state.ts';
import { createAddressApi } from './address.ts';
import { createFiltersApi } from './filters.ts';
import { createIdleApi } from './idle.ts';
import { createLayoutApi } from './layout.ts';
import { createNotificationsApi } from './notifications.tsx';
import { createStoriesApi } from './stories.ts';

type StatusUpdate = Record<string, OldStatus | null>;

const DOCS_URL = 'https://storybook.js.org/docs/';

function createShortcutsApi({ manager }: SideOptions, state: Store<StorybookState>) {
  /** By Storybook's name for each, which starts with its addon's id. */
  const added: Record<string, AddonShortcut> = {};
  const getAddonsShortcutDefaults = () =>
    Object.fromEntries(Object.entries(added).map(([name, each]) => [name, each.defaultShortcut]));
  const getShortcutKeys = () => ({ ...state.get().shortcuts, ...getAddonsShortcutDefaults() });
  return {
    async setAddonShortcut(addonId: string, shortcut: AddonShortcut) {
      added[`${addonId}-${shortcut.actionName}`] = shortcut;
      manager.api.setAddonShortcut(addonId, shortcut);
      return shortcut;
    },
    getShortcutKeys,
    getDefaultShortcuts: getShortcutKeys,
    getAddonsShortcuts: () => added,
    getAddonsShortcutDefaults,
    getAddonsShortcutLabels: () =>
      Object.fromEntries(Object.entries(added).map(([name, { label }]) => [name, label])),
    handleKeydownEvent: (press: KeyPress) => void manager.press(press),
    handleShortcutFeature(name: string): void {
      const { shortcuts } = manager.state.get();
      (added[name] ?? shortcuts.find(({ actionName }) => actionName === name))?.action(manager.api);
    },
  };
}

/** Storybook's `api`, on top of our own. */
export function createApi(options: SideOptions, state: Store<StorybookState>) {
  const { manager, storybookVersion: version } = options;
  const notifications = createNotificationsApi(manager);
  return {
    ...createIdleApi(),
    ...manager.api,
    ...createFiltersApi(),
    ...createStoriesApi(options, state),
    ...createLayoutApi(),
    ...createAddressApi(options, state),
    ...createShortcutsApi(options, state),
    ...notifications,
    setAddonState: createStateSetter(manager),
    getGlobals: () => state.get().globals,
    getUserGlobals: () => state.get().userGlobals,
    getStoryGlobals: () => state.get().storyGlobals,
    getGlobalTypes: () => state.get().globalTypes,
    getElements: (type: string) =>
      Object.fromEntries(
        manager.state
          .get()
          .entries.flatMap((each) => (each.type === type ? [[each.id, each]] : [])),
      ),
    experimental_updateStatus: async (
      addonId: string,
      update: StatusUpdate | ((all: OldStatuses) => StatusUpdate),
    ) =>
      updateOldStatuses(
        addonId,
        typeof update === 'function' ? update(state.get().status) : update,
      ),
    getCurrentStoryStatus: () => state.get().status[state.get().storyId ?? ''],
    clearStatuses: () => unsetStatuses({}),
    getCurrentVersion: () => ({ version }),
    getLatestVersion: () => ({ version }),
    versionUpdateAvailable: () => false,
    getDocsUrl: ({ subpath = '' } = {}) => DOCS_URL + subpath,
    isSettingsScreenActive: () => false,
    isWhatsNewUnread: () => false,
    async openInEditor(place: SourcePlace) {
      const response = await answerEditorRequest(manager.api, place);
      if (response.error) {
        const content = { headline: 'The file was not opened', subHeadline: response.error };
        notifications.addNotification({ id: 'open-in-editor-error', content, duration: 8000 });
      }
      return response;
    },
  };
}

export type StorybookApi = ReturnType<typeof createApi>;
