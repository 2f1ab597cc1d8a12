import { serveBatches } from '../../../../server/docgen/computed/serve-batches.ts';
import { computeMeta } from './compute-meta.ts';

serveBatches(computeMeta);
