// The entry of dist/previewkit.global.js. Its exports are the properties of `window.previewkit`.
export { default as React } from 'react';
export { action, actions, configureActions } from '../../addons/actions/index.ts';
export * as managerApi from '../../addons/api/manager/index.ts';
export * as previewApi from '../../addons/api/preview/index.ts';
export { addons } from '../../addons/api/preview/index.ts';
export * from '../../addons/highlight/index.ts';
export { EVENTS as MEASURE_EVENTS, measureElement } from '../../addons/measure/index.ts';
export * from '../../channel/index.ts';
export * from '../../logger/index.ts';
export * from './index.ts';
