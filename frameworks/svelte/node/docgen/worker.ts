import { serveBatches } from '../../../../server/docgen/computed/serve-batches.ts';
import { computeProps } from './compute-props.ts';

serveBatches(computeProps);
