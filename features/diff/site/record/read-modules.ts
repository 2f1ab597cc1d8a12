import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import type { Rollup } from 'vite';
import type { Node } from '../../../../server/source/syntax.ts';
import { COMPONENT_FILE, SCRIPT } from '../../../../server/system/find-script.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { isInPackage } from '../../../../server/system/paths.ts';
import { readNearestManifest } from '../../../../server/system/read-manifest.ts';
import { readText } from '../../../../server/system/read-text.ts';
import { DOCGEN_GLOBAL } from '../../../../stories/protocol/docgen.ts';
import type { BuiltModule } from './built-site.ts';
import { digest } from './digest.ts';
import { outlineModule } from './outline-module.ts';

/** Vite 8 puts a random id after an asset's reference, in place of the `#` or `?` part of its address. */
const URL_ID = /((?:__VITE_ASSET__|ROLLDOWN_FILE_URL_)[\w$]{22})_[a-f\d]{24}/g;

/** The code without those ids. What they stood for is in the module's id, or in its source. */
function removeUrlIds(code: string, [file = '']: string[]): string {
  const stable = code.replace(URL_ID, '$1');
  const source =
    stable !== code &&
    (SCRIPT.test(file) || COMPONENT_FILE.test(file)) &&
    digest(readText(file).text);
  return source ? `${stable}\n${JSON.stringify(source)};` : stable;
}

const PROP_TYPES = new RegExp(`(?<=${DOCGEN_GLOBAL}\\?\\.setFile\\().*(?=\\);)`);

const sortKeys = (_key: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** TypeScript lists some props in the order that it met them in, which differs from run to run. */
function sortPropTypes(code: string): string {
  try {
    return code.replace(PROP_TYPES, (args) => JSON.stringify(JSON.parse(`[${args}]`), sortKeys));
  } catch {
    return code;
  }
}

/** The file that a module was made from. A plugin's own module has none. */
function findFile(id: string): string[] {
  const file = id.replace(/^\0|\?.*/g, '');
  return isAbsolute(file) && existsSync(file) ? [file] : [];
}

function isPureFolder(dir: string): boolean {
  try {
    return readNearestManifest(dir).sideEffects === false;
  } catch {
    return false;
  }
}

async function readOutline(context: Rollup.PluginContext, id: string, module: BuiltModule) {
  try {
    const outline = outlineModule(module.code, context.parse(module.code).body as Node[]);
    if (!outline) return undefined;
    const ids = new Map<string, string>();
    for (const specifier of outline.table.listLoaded()) {
      const found = module.imports.includes(specifier)
        ? specifier
        : (await context.resolve(specifier, id))?.id;
      if (!found || !module.imports.includes(found)) return undefined;
      ids.set(specifier, found);
    }
    return { ...outline, ids };
  } catch {
    // Rolldown reads some kinds of module by itself, such as JSON.
    return undefined;
  }
}

/** Every module of a build, also those that ended in no chunk. Their labels are yet to be set. */
export async function readModules(
  context: Rollup.PluginContext,
): Promise<Map<string, BuiltModule>> {
  const modules = new Map<string, BuiltModule>();
  const pureFolders = new Map<string, boolean>();
  const isPure = (file: string) => {
    const dir = dirname(file);
    if (!pureFolders.has(dir)) pureFolders.set(dir, isInPackage(file) && isPureFolder(dir));
    return pureFolders.get(dir);
  };
  for (const id of context.getModuleIds()) {
    const info = context.getModuleInfo(id);
    if (typeof info?.code !== 'string') continue;
    const files = findFile(id);
    modules.set(id, {
      label: id,
      code: removeUrlIds(
        info.code.includes(DOCGEN_GLOBAL) ? sortPropTypes(info.code) : info.code,
        files,
      ),
      imports: [...info.importedIds],
      lateImports: [...info.dynamicallyImportedIds],
      files,
      isPure: files.some(isPure),
    });
  }
  const own = [...modules].filter(([, { files }]) => files.some(isProjectFile));
  await Promise.all(
    own.map(async ([id, module]) => {
      module.outline = await readOutline(context, id, module);
    }),
  );
  return modules;
}
