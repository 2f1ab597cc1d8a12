import module from 'node:module';
import { findPackage } from '../system/packages.ts';

const PACKAGE = 'vite-plugin-dts';
/** Vite's loader of configs has already turned the name into the address of its file. */
const ENTRY = /\/node_modules\/vite-plugin-dts\/dist\/index\.m?js$/;

type Resolve = (specifier: string, context: object) => object;

/** Node 22.15 is the first to have this. */
const { registerHooks } = module as {
  registerHooks?(hooks: { resolve(specifier: string, context: object, next: Resolve): object }): {
    deregister(): void;
  };
};

/**
 * Most libraries' configs import the plugin that writes their type declarations, which loads
 * TypeScript and more. The workbench leaves that plugin out, so `load` gets an empty one of its name.
 */
export async function skipDeclarations<Result>(
  root: string,
  load: () => Promise<Result>,
): Promise<Result> {
  const installed = findPackage(root, PACKAGE);
  if (!installed || !registerHooks) return load();
  const name = installed.major < 5 ? 'vite:dts' : 'unplugin-dts';
  const url = `data:text/javascript,export default () => ({ name: '${name}' })`;
  let isSkipped = false;
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      if (!specifier.startsWith('file:') || !ENTRY.test(specifier)) return next(specifier, context);
      isSkipped = true;
      hooks.deregister();
      return { url, shortCircuit: true };
    },
  });
  try {
    return await load();
  } catch (error) {
    // The config may want more of the package than its plugin.
    if (isSkipped) return await load();
    throw error;
  } finally {
    if (!isSkipped) hooks.deregister();
  }
}
