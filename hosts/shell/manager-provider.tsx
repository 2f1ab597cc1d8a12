import { type ReactNode, useMemo } from 'react';
import { getManagerContext, type ManagerScope } from '../../addons/api/manager/context.ts';

/** Gives panels and tools their manager. The host adopts `SHELL_CSS` into the same root. */
export function ManagerProvider({
  manager,
  root,
  children,
}: ManagerScope & { children: ReactNode }) {
  const { Provider } = getManagerContext();
  const scope = useMemo(() => ({ manager, root }), [manager, root]);
  return <Provider value={scope}>{children}</Provider>;
}
