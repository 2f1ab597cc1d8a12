import { getBuiltFile } from '../../../server/system/own-package.ts';

export const MAIN_MODULE = 'previewkit/tanstack';
export const PREVIEW_MODULE = 'previewkit/tanstack/preview';
// These three are not public. A project gets them under TanStack's and Storybook's names.
export const ROUTER_MODULE = 'previewkit/tanstack/react-router';
const START_MODULE = 'previewkit/tanstack/start';
export const SERVER_ONLY_MODULE = 'previewkit/tanstack/server-only';

const toFile = (path: string) => getBuiltFile(`frameworks/tanstack/${path}`);

export const MODULE_FILES = new Map([
  [MAIN_MODULE, toFile('index')],
  [PREVIEW_MODULE, toFile('preview')],
  [ROUTER_MODULE, toFile('mocks/react-router')],
  [START_MODULE, toFile('mocks/start')],
  [SERVER_ONLY_MODULE, toFile('mocks/server-only')],
]);

export const FRAMEWORK = '@storybook/tanstack-react';

/** The modules of Storybook's framework and of Start, and the one of ours for each. */
export const REPLACEMENTS: [RegExp, string][] = [
  [/^@storybook\/tanstack-react$/, MAIN_MODULE],
  [/^@storybook\/tanstack-react\/preview$/, PREVIEW_MODULE],
  [/^@storybook\/tanstack-react\/react-router$/, ROUTER_MODULE],
  [/^@storybook\/tanstack-react\/start(-storage-context)?$/, START_MODULE],
  [/^@tanstack\/react-start(\/(server|server-entry|server-only|client-only))?$/, START_MODULE],
  [/^@tanstack\/(react-start-server|start-server-core|start-storage-context)$/, START_MODULE],
];
