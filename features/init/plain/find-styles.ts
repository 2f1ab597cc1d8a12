import { posix } from 'node:path';
import { isFile } from '../../../server/system/find-script.ts';
import { readText } from '../../../server/system/read-text.ts';
import { NO_HTML, readHtml } from '../app/read-html.ts';

const KIT_LAYOUT = 'src/routes/+layout.svelte';
const STYLE_IMPORT = /^[ \t]*import\s+['"]([^'"]+\.(?:css|s[ac]ss|less|styl))['"]/gm;

/**
 * The stylesheets that an app's page or its entry file loads. Each is an absolute path, or is as it
 * was written if that is a package or an alias.
 */
export function findStyles(root: string): string[] {
  const page = `${root}/index.html`;
  const { stylesheets, scripts } = isFile(page) ? readHtml(page) : NO_HTML;
  const toFiles = (paths: string[]) => paths.map((path) => posix.join(root, path)).filter(isFile);
  const imported = toFiles([...scripts, KIT_LAYOUT]).flatMap((file) =>
    [...readText(file).text.matchAll(STYLE_IMPORT)].map(([, source = '']) => {
      if (source.startsWith('.')) return posix.join(file, '..', source);
      return source.startsWith('/') ? posix.join(root, source) : source;
    }),
  );
  return [...new Set([...toFiles(stylesheets), ...imported])];
}
