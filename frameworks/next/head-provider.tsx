import headManager from 'next/dist/client/head-manager.js';
import { HeadManagerContext } from 'next/dist/shared/lib/head-manager-context.shared-runtime.js';
import { type ReactNode, useState } from 'react';

// Next.js makes this CommonJS module its own default export, which its types do not say.
const initHeadManager = headManager as unknown as typeof headManager.default;

const COUNTER = 'next-head-count';

function createHeadManager() {
  // Next.js 14 keeps count of its tags in this one, which its server writes.
  if (!document.querySelector(`meta[name="${COUNTER}"]`))
    document.head.append(
      Object.assign(document.createElement('meta'), { name: COUNTER, content: '0' }),
    );
  // `next/script` asks whether the page came from a server.
  return { ...initHeadManager(), getIsSsr: () => false };
}

/** Lets `next/head` and `next/script` write to the page. */
export function HeadProvider({ children }: { children: ReactNode }): ReactNode {
  const [manager] = useState(createHeadManager);
  return <HeadManagerContext.Provider value={manager}>{children}</HeadManagerContext.Provider>;
}
