export { withOutline as decorator } from './with-outline.ts';
