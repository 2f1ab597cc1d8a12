import type { Shot } from '../../../stories/protocol/diff-report.ts';
import type { Side } from '../model/compute-focus.ts';

export const nameSides = ({ status }: Shot): Record<Side, string> =>
  status === 'unstable'
    ? { base: 'First take', head: 'Second take' }
    : { base: 'Before', head: 'After' };
