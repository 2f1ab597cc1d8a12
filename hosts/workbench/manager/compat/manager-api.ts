// Stands in for `storybook/manager-api`. It has every name that Storybook 8 to 11 export there.
export * from '../../../../addons/api/manager/index.ts';
export { mockChannel } from '../../../../addons/api/preview/addons.ts';
export { combineParameters } from '../../../../stories/combine-annotations.ts';
export { addons } from './addons.ts';
export { ManagerContext } from './context.ts';
export { types } from './entries.tsx';
export {
  Consumer,
  useAddonState,
  useAddonState as useSharedState,
  useArgTypes,
  useGlobals,
  useGlobalTypes,
  useStorybookApi,
  useStorybookState,
  useStoryPrepared,
} from './hooks.ts';
export * from './keys.ts';
export { merge } from './merge.ts';
export { startSide } from './start-side.tsx';
export {
  getStatusStoreOf as experimental_getStatusStore,
  useStatusStore as experimental_useStatusStore,
} from './statuses.ts';
export * from './storybook-only.ts';

export const ActiveTabs = { SIDEBAR: 'sidebar', CANVAS: 'canvas', ADDONS: 'addons' } as const;

/** The tags that Storybook gives a meaning. */
export const Tag = {
  AUTODOCS: 'autodocs',
  ATTACHED_MDX: 'attached-mdx',
  UNATTACHED_MDX: 'unattached-mdx',
  PLAY_FN: 'play-fn',
  TEST_FN: 'test-fn',
  DEV: 'dev',
  TEST: 'test',
  MANIFEST: 'manifest',
} as const;
