import type { Framework } from './framework.ts';

/** Whether the stories are drawn by React, which docs pages and `manager.*` then share. */
export const runsOnReact = ({ singletons }: Pick<Framework, 'singletons'>): boolean =>
  singletons.includes('react');
