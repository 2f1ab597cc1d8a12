import type { FindFramework } from '../../server/project/framework.ts';
import { findReact } from '../react/node/find-react.ts';
import { findTanStack } from '../tanstack/node/find-tanstack.ts';

export const findAnyReact: FindFramework = async (clues) =>
  (await findTanStack(clues)) ?? findReact(clues);
