import { COMPONENT_FILE } from '../system/find-script.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { compileWithEsbuild } from './compile-with-esbuild.ts';
import { parseComponentFile } from './parse-component-file.ts';
import { parseModule } from './parse-module.ts';

/** Whether Vite's own compiler refuses a module, or the script of a component's file. Only the latter may load Babel. */
export function hasSyntaxError(vite: Vite, file: string, code: string): Promise<boolean> {
  const checkScript = hasRolldown(vite) ? parseModule : compileWithEsbuild;
  const check = COMPONENT_FILE.test(file) ? parseComponentFile : checkScript;
  return check(vite, file, code).then(
    () => false,
    () => true,
  );
}
