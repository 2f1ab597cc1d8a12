import { type Context, createContext, useContext } from 'react';
import type { DocsContextProps } from './types.ts';

/** Gives a block the page's stories and the channel. */
export const DocsContext = createContext<DocsContextProps | null>(
  null,
) as Context<DocsContextProps>;

export function useDocs(): DocsContextProps {
  const context = useContext(DocsContext);
  if (context) return context;
  throw new Error('This block only works on a docs page of the workbench.');
}
