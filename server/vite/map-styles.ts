import type { UserConfig } from 'vite';
import { isAtLeast } from '../system/is-at-least.ts';

/** The first release in which `dev.sourcemap.css` replaces `css.devSourcemap`. Later ones warn of that. */
const RENAMED_IN = '8.4.4';

/** Whether a project's config turns the source maps of stylesheets on or off, by either name. */
export function setsStyleMaps({ css, dev }: UserConfig): boolean {
  const given = dev?.sourcemap;
  return (css?.devSourcemap ?? (typeof given === 'object' ? given.css : given)) !== undefined;
}

/** The config that turns on the source maps of stylesheets. Vite 6 and earlier tell a plugin no version. */
export const mapStyles = (viteVersion = '6'): UserConfig =>
  isAtLeast(viteVersion, RENAMED_IN)
    ? { dev: { sourcemap: { css: true } } }
    : { css: { devSourcemap: true } };
