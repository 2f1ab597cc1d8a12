import { once } from '../../../../../logger/once.ts';

/** The members of Storybook's `api` that run parts of its own manager, which the workbench lacks. */
const NAMES = [
  ...['changeSettingsTab', 'closeSettings', 'storeSelection', 'retrieveSelection'],
  ...['setShortcut', 'setShortcuts', 'restoreDefaultShortcut', 'restoreAllDefaultShortcuts'],
  ...['findRef', 'setRef', 'updateRef', 'checkRef', 'changeRefState', 'changeRefVersion'],
  ...['setIndex', 'updateStory', 'updateDocs', 'setPreviewInitialized', 'jumpToSubtree'],
  ...['addStatusFilters', 'removeStatusFilters', 'resetStatusFilters', 'setAllStatusFilters'],
  ...['setMobileNavigation', 'toggleWhatsNewNotifications', 'whatsNewHasBeenRead'],
];

/** Each says once that it does nothing, so that the rest of its addon runs. */
export const createIdleApi = (): object =>
  Object.fromEntries(
    NAMES.map((name) => [
      name,
      () => once.warn(`previewkit: api.${name}() does nothing. It needs Storybook's own manager.`),
    ]),
  );
