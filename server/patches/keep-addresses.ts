import { brokenAssumption } from './broken-assumption.ts';

/** What Vite 5 and later have alike in a module of their graph. */
export interface GraphModule {
  id: string | null;
  file: string | null;
  importers: Set<GraphModule>;
  isSelfAccepting?: boolean;
  acceptedHmrExports: Set<string> | null;
  /** By the id of each module that it imports, the names that it takes. */
  importedBindings: Map<string, Set<string>> | null;
  lastHMRTimestamp: number;
}

const STYLES = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)$/;

export const isStyles = ({ file }: GraphModule): boolean => STYLES.test(file ?? '');

/** The modules, and each importer that `follows` leads to from them. */
export function climb(
  start: Iterable<GraphModule>,
  follows: (from: GraphModule, to: GraphModule) => boolean,
): Set<GraphModule> {
  const found = new Set(start);
  for (const each of found)
    for (const importer of each.importers) if (follows(each, importer)) found.add(importer);
  return found;
}

/** Whether an update of a module makes its importer run again. */
function passesOn(from: GraphModule, to: GraphModule): boolean {
  if (from.isSelfAccepting) return isStyles(to);
  // A Svelte component with other exports takes the update for those who import only itself.
  const names = from.acceptedHmrExports && to.importedBindings?.get(from.id ?? '');
  return !names || [...names].some((name) => !from.acceptedHmrExports?.has(name));
}

/**
 * Vite gives a new address to all that imports an edited file, also where the page does not run it
 * again. A file that loads later would then get a second copy of a story file, or of a context. No
 * hook decides that, so this undoes it in Vite's graph.
 *
 * Call it before Vite marks the modules. Call its result afterwards, with the modules where the
 * update starts, and again if one of them turns the update down.
 */
export function keepAddresses(affected: Set<GraphModule>, timestamp: number) {
  const before = new Map([...affected].map((each) => [each, each.lastHMRTimestamp]));
  if ([...before.values()].some((time) => typeof time !== 'number'))
    throw brokenAssumption('Vite', 'its modules have no time of their last hot update');
  const runAgain = new Set<GraphModule>();
  return (start: Iterable<GraphModule>): void => {
    for (const each of climb(start, passesOn)) runAgain.add(each);
    for (const [each, time] of before)
      if (!runAgain.has(each) && each.lastHMRTimestamp === timestamp) each.lastHMRTimestamp = time;
  };
}
