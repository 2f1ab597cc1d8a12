import type { Plugin } from 'vite';
import { hasRolldown, type Vite } from '../../../../server/system/load-vite.ts';
import { BROKEN_PREFIX } from '../../../../server/vite/module-names.ts';
import type { Problem } from '../../../../stories/protocol/catalog.ts';

/**
 * Puts a module that throws the cause in the place of each broken one.
 * @param onImporters Gets, for each broken module, all that cannot load without it, itself included.
 */
export function standInPlugin(
  vite: Vite,
  faults: ReadonlyMap<string, Problem>,
  onImporters: (problem: Problem, ids: Set<string>) => void,
): Plugin {
  // The ids do not end as the files' do, or the plugins for CSS and the like would take them.
  const standIns = [...faults].map(([id, problem], index) => ({
    id,
    problem,
    standIn: `${BROKEN_PREFIX}${index}.cjs`,
  }));
  const byId = new Map(standIns.map(({ id, standIn }) => [id, standIn]));
  return {
    name: 'previewkit:stand-in',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(source, importer, options) {
        const resolved = await this.resolve(source, importer, { ...options, skipSelf: true });
        return byId.get(resolved?.id.replace(/\?(shared)?worker.*/, '') ?? '') ?? resolved;
      },
    },
    load(id) {
      const problem =
        id.startsWith(BROKEN_PREFIX) &&
        standIns[Number.parseInt(id.slice(BROKEN_PREFIX.length), 10)]?.problem;
      if (!problem) return undefined;
      const fail = `throw new Error(${JSON.stringify(`${problem.file}: ${problem.message}`)});`;
      // Each bundler's way to let any name be imported.
      return hasRolldown(vite)
        ? { code: `module.exports = {};\n${fail}`, moduleSideEffects: true }
        : {
            code: `export default {};\n${fail}`,
            moduleSideEffects: true,
            syntheticNamedExports: true,
          };
    },
    renderStart() {
      for (const { id, problem, standIn } of standIns) {
        const ids = new Set([standIn]);
        for (const each of ids)
          for (const importer of this.getModuleInfo(each)?.importers ?? []) ids.add(importer);
        onImporters(problem, ids.add(id));
      }
    },
  };
}
