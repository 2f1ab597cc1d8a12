import { serveBatches } from '../../../../server/docgen/computed/serve-batches.ts';
import { readTypes } from './read-types.ts';

serveBatches(readTypes);
