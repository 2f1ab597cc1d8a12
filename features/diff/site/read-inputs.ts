import type { Site } from '../sides/types.ts';
import { readReachRecord } from './reach-record.ts';

/** Each file and static folder that was read for a site, as a path from the folder that it was built in. */
export const readInputs = (site: Site): string[] => readReachRecord(site)?.inputs ?? [];
