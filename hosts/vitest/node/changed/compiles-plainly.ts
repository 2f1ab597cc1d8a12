import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { AliasOptions, UserConfig } from 'vite';
import { listUpward } from '../../../../features/diff/prepare/survey.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isFile } from '../../../../server/system/find-script.ts';
import { isInPackage, isInside } from '../../../../server/system/paths.ts';
import { readNearestManifest } from '../../../../server/system/read-manifest.ts';
import { selectPlugins } from '../../../../server/vite/project-plugins.ts';

/** The plugins that are known to compile a file from its own text, and to add no import of another. */
const PLAIN_PLUGIN = /^(vite:react\b|vite-tsconfig-paths$|vite-plugin-svgr$)/;
const POSTCSS_CONFIG = /^(postcss\.config\.|\.postcssrc)/;
/** Markup that may load one of the project's modules. */
const LOADS_FILE = /\b(src|href)\s*=\s*(?!["']?(https?:|data:|\/\/))|\bimport\b/i;

/** Vite looks for it as far up as the workspace's root. */
function hasPostcssConfig({ vite, viteRoot }: Project): boolean {
  const top = vite.searchForWorkspaceRoot(viteRoot);
  return listUpward(viteRoot)
    .filter((dir) => dir === top || isInside(top, dir))
    .some(
      (dir) =>
        'postcss' in readNearestManifest(dir) ||
        readdirSync(dir).some((name) => POSTCSS_CONFIG.test(name)),
    );
}

/** An alias can put one of the project's files in the place of a module that packages import. */
function hasFileAlias({ viteRoot }: Project, aliases: AliasOptions = {}): boolean {
  const targets: string[] = Array.isArray(aliases)
    ? aliases.map(({ replacement }) => replacement)
    : Object.values(aliases);
  return targets
    .flatMap((target) => [resolve(viteRoot, target), join(viteRoot, target)])
    .some((path) => isFile(path) && !isInPackage(path));
}

/**
 * Whether a file can only get into a page by an import. Another tool may add imports, or make one
 * file from the text of others, as Tailwind does. Only a build shows that.
 * @param config As `viteFinal` left it.
 */
export async function compilesPlainly(project: Project, config: UserConfig): Promise<boolean> {
  const { framework, previewHead, previewBody } = project;
  const plugins = [...framework.createPlugins(), ...(await selectPlugins(config.plugins, project))];
  const { postcss, preprocessorOptions, lightningcss } = config.css ?? {};
  return (
    plugins.every(({ name }) => PLAIN_PLUGIN.test(name)) &&
    !(postcss || preprocessorOptions || lightningcss || hasPostcssConfig(project)) &&
    !hasFileAlias(project, config.resolve?.alias) &&
    !LOADS_FILE.test(previewHead + previewBody)
  );
}
