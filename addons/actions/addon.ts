import type { Addon } from '../api/addon.ts';
import { addActionArgs } from './preview/add-action-args.ts';
import { interceptActions } from './preview/intercept-actions.ts';
import { serveLiveValues } from './preview/serve-live-values.ts';
import { watchConsole } from './preview/watch-console.ts';

export const actionsAddon: Addon = {
  name: 'actions',
  argsEnhancers: [addActionArgs],
  setup(channel) {
    const teardowns = [interceptActions(channel), serveLiveValues(channel), watchConsole(channel)];
    return () => {
      for (const teardown of teardowns) teardown();
    };
  },
  manager: () => import('./manager.tsx'),
};
