// In development, React notes on each fiber where its element was written. Its developer tools read
// the same fields.

import { traceOwnCaller } from '../../../api/source/find-source-place.ts';
import { getFiber } from '../../../api/source/get-fiber.ts';
import { listCallers } from '../../../api/source/list-callers.ts';
import type { SourcePlace, Traced } from '../../../api/source/types.ts';

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
}

interface Fiber {
  type?: Named;
  _debugOwner?: Fiber | null;
  /** React 18. Its line may count what a plugin put before the code, so only the file is used. */
  _debugSource?: { fileName: string } | null;
  /** React 19.1 and later. */
  _debugStack?: Error | null;
}

export interface Component {
  name?: string;
  place: SourcePlace;
}

function trace({ _debugSource: source, _debugStack: error }: Fiber): Promise<Traced> | Traced {
  // The first caller is React's own `jsx`, and the second wrote the element.
  if (error?.stack) return traceOwnCaller(listCallers(error.stack).slice(1, 2));
  return source && !source.fileName.includes('/node_modules/')
    ? { file: source.fileName }
    : 'package';
}

const getName = (type: Named | undefined): string | undefined =>
  type && (type.displayName || type.name || getName(type.render));

/** Where the project's code writes an element, or the package's component that draws it. */
export async function findReactComponent(element: Element): Promise<Component | undefined> {
  for (let fiber = getFiber<Fiber>(element); fiber; fiber = fiber._debugOwner) {
    const place = await trace(fiber);
    if (place === 'unknown') break;
    if (place !== 'package') return { name: getName(fiber._debugOwner?.type), place };
  }
  return undefined;
}
