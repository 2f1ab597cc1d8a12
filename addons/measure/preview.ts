export { connect as setup } from './session/connect.ts';
export { withMeasure as decorator } from './with-measure.ts';
