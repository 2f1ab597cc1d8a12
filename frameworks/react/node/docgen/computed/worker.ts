import { serveBatches } from '../../../../../server/docgen/computed/serve-batches.ts';
import { computeDocgen } from './compute-docgen.ts';

serveBatches(computeDocgen);
