import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { compileWithEsbuild } from './compile-with-esbuild.ts';
import { parseModule } from './parse-module.ts';

/** Whether Vite's own compiler refuses a module. It never loads Babel. */
export function hasSyntaxError(vite: Vite, file: string, code: string): Promise<boolean> {
  const check = hasRolldown(vite) ? parseModule : compileWithEsbuild;
  return check(vite, file, code).then(
    () => false,
    () => true,
  );
}
