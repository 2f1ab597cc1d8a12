export { startHighlights as setup } from './start-highlights.ts';
