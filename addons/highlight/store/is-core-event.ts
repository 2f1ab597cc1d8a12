import * as coreEvents from '../../../channel/core-events.ts';

/** Storybook's further core events, which matter when the addon runs on its channel. */
const STORYBOOK_EVENTS = [
  'aiPromptNudge',
  'aiSetupAnalyticsRequest',
  'aiSetupAnalyticsResponse',
  'argtypesInfoRequest',
  'argtypesInfoResponse',
  'channelCreated',
  'channelWSDisconnect',
  'configError',
  'currentStoryWasSet',
  'docsPrepared',
  'docsRendered',
  'ghostStoriesRequest',
  'ghostStoriesResponse',
  'managerInertAttributeChanged',
  'navigateUrl',
  'openInEditorRequest',
  'openInEditorResponse',
  'preloadStories',
  'previewInitialized',
  'preview_builder_progress',
  'registerSubscription',
  'requestWhatsNewData',
  'resultWhatsNewData',
  'saveStoryRequest',
  'saveStoryResponse',
  'selectStory',
  'setConfig',
  'setFilter',
  'setIndex',
  'setStories',
  'setWhatsNewCache',
  'shareIsolateMode',
  'sharedStateChanged',
  'sharedStateSet',
  'sidebarFilterChanged',
  'sidebarOpenContextMenu',
  'storiesCollapseAll',
  'storiesExpandAll',
  'storyErrored',
  'storyFinished',
  'storyHotUpdated',
  'storyIndexInvalidated',
  'storySpecified',
  'storyUnchanged',
  'telemetryError',
  'toggleWhatsNewNotifications',
  'unhandledErrorsWhilePlaying',
  'updateQueryParams',
];

/** Whether an event drives the host or this addon, so that a menu item must not emit it. */
export const isCoreEvent = (type: string): boolean =>
  type.startsWith('previewkit/') ||
  type.startsWith('storybook/highlight/') ||
  Object.values<string>(coreEvents).includes(type) ||
  STORYBOOK_EVENTS.includes(type);
