import {
  findUnsupported,
  type IgnoredSetting,
  UNSUPPORTED_PARAMETERS,
  type Unsupported,
} from '../project/unsupported-settings.ts';
import type { ModuleScope } from '../source/module-scope.ts';
import type { Node } from '../source/syntax.ts';
import { toImportPath } from '../system/paths.ts';

/** The parameters without effect in some `parameters` objects, as far as their file spells them out. */
export function findUnsupportedParameters(
  scope: ModuleScope,
  objects: (Node | undefined)[],
): Unsupported[] {
  const found = objects.flatMap((object) =>
    findUnsupported(UNSUPPORTED_PARAMETERS, (keys) =>
      scope.evaluate(keys.reduce((node, key) => node && scope.fields(node).get(key), object)),
    ),
  );
  return [...new Set(found)];
}

/** Each such parameter once, with the first file that has it. */
export function listIgnoredParameters(
  root: string,
  byFile: [file: string, { idleParameters?: Unsupported[] }][],
): IgnoredSetting[] {
  return UNSUPPORTED_PARAMETERS.flatMap(({ path, instead }) => {
    const [file] =
      byFile.find(([, { idleParameters }]) => idleParameters?.some((idle) => idle.path === path)) ??
      [];
    return file ? { name: `parameters.${path}`, file: toImportPath(root, file), instead } : [];
  });
}
