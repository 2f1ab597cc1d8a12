export { withGrid as decorator } from './with-grid.ts';
