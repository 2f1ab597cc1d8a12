export { canOpenInEditor } from './dev-server.ts';
export { findOwnCaller, findSourcePlace } from './find-source-place.ts';
export { listCallers } from './list-callers.ts';
export { openInEditor } from './open-in-editor.ts';
export type { ServedPlace, SourcePlace } from './types.ts';
