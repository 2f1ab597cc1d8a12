import { posix } from 'node:path';
import { findScript, findScriptOrComponent } from '../system/find-script.ts';

/** The `__mocks__` file beside one of the project's own, with its ending or a script's. */
export const findMockOfFile = (file: string): string | undefined =>
  findScriptOrComponent(posix.join(posix.dirname(file), '__mocks__', posix.basename(file))) ??
  findScript(posix.join(posix.dirname(file), '__mocks__', posix.parse(file).name));

/** The file in the project's top `__mocks__` folder that stands for a package. */
export const findMockOfPackage = (viteRoot: string, specifier: string): string | undefined =>
  findScript(posix.join(viteRoot, '__mocks__', specifier.replace(/^node:/, '')));
