import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { Vite } from '../system/load-vite.ts';
import { toImportPath, toPosix } from '../system/paths.ts';
import { readText, warnOfGuess } from '../system/read-text.ts';
import type { AnnotationEntry, MainConfig } from './main-config.ts';
import type { Presets } from './presets.ts';
import { readEnv } from './read-env.ts';
import { DOCS_ADDON, ESSENTIALS_ADDON, readFeatures } from './read-features.ts';
import { readManagerLook } from './read-manager-look.ts';
import { readRefs } from './read-refs.ts';
import { resolveImport } from './resolve-addon.ts';
import { toStaticDirs } from './static-dirs.ts';
import { getDefaultSources, toStorySources } from './story-sources.ts';

interface Folders {
  root: string;
  viteRoot: string;
  configDir: string;
}

async function findAnnotation(entry: AnnotationEntry, viteRoot: string): Promise<string> {
  const path = typeof entry === 'string' ? entry : entry?.absolute;
  if (typeof path !== 'string') throw new Error('`previewAnnotations` must be a list of paths.');
  if (isAbsolute(path) && existsSync(path)) return toPosix(path);
  const file =
    (await resolveImport(resolve(viteRoot, path), viteRoot, 'browser')) ??
    (await resolveImport(path, viteRoot, 'browser'));
  if (!file) throw new Error(`\`previewAnnotations\` lists ${path}, which does not exist.`);
  return file;
}

/** What `main.*`, its addons and the HTML files beside it say. */
export async function readSettings(
  vite: Vite,
  main: MainConfig,
  presets: Presets,
  { root, viteRoot, configDir }: Folders,
) {
  const notices: string[] = [];
  const readHtml = (name: string) => {
    const file = `${configDir}/${name}`;
    if (!existsSync(file)) return '';
    const { text, encoding } = readText(file);
    if (encoding === 'Windows-1252') warnOfGuess(file);
    return text;
  };
  const env = await presets.apply('env', readEnv(vite, main, [viteRoot, root]));
  const features = await readFeatures(main, presets, viteRoot);
  const staticDirs = toStaticDirs(await presets.apply('staticDirs', []), configDir);
  const missing = staticDirs.filter(({ from }) => !existsSync(from));
  for (const { from } of missing)
    notices.push(`the static folder ${toImportPath(root, from)} does not exist.`);
  const found = staticDirs.filter((dir) => !missing.includes(dir));
  const look = await readManagerLook(presets, readHtml('manager-head.html'), found);
  notices.push(...look.notices);
  const annotations = await presets.apply('previewAnnotations', []);
  const { refs, notices: refNotices } = await readRefs(presets, configDir);
  notices.push(...refNotices);
  const storySorts = await presets.apply('storySorts', []);
  if (!Array.isArray(storySorts)) throw new Error('`storySorts` must be a list.');

  return {
    sources: main.stories
      ? toStorySources(await presets.apply('stories', []), configDir)
      : getDefaultSources(viteRoot),
    staticDirs: [...found, ...look.files],
    annotationFiles: [
      ...new Set(await Promise.all(annotations.map((each) => findAnnotation(each, viteRoot)))),
    ],
    previewHead: await presets.apply('previewHead', readHtml('preview-head.html')),
    previewBody: await presets.apply('previewBody', readHtml('preview-body.html')),
    managerHead: look.managerHead,
    favicon: look.favicon,
    env,
    features,
    typescript: await presets.apply('typescript', {}),
    docs: await presets.apply('docs', {}),
    mdxOptions: presets.addonOptions.get(DOCS_ADDON)?.mdxPluginOptions?.mdxCompileOptions ?? {},
    tags: await presets.apply('tags', {}),
    usesDocsAddon: [DOCS_ADDON, ESSENTIALS_ADDON].some((name) => presets.packages.has(name)),
    refs,
    storySorts,
    logLevel: await presets.apply('logLevel', undefined),
    core: await presets.apply('core', {}),
    notices,
  };
}
