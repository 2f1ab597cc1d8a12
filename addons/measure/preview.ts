export { connect as setup } from './session/connect.ts';
export { measureDocs } from './session/measure-docs.ts';
export { withMeasure as decorator } from './with-measure.ts';
