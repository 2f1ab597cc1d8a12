import { posix } from 'node:path';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { isBareImport } from '../../../server/system/packages.ts';

/** A stylesheet or a set-up module, which the preview imports for its effect. */
export interface RootImport {
  /** An absolute path, or a package's file. */
  source: string;
  isStyle: boolean;
}

/** vanilla-extract's are scripts. */
const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss|css\.[jt]s)$/;
/** As `@fontsource/inter` and `swiper/css` are. */
const STYLE_PACKAGE = /^@fontsource|^typeface-|\/(css|styles?)(\/|$)/;
/** The modules that an entry imports for an effect which components depend on. */
const SET_UP = /i18n|locale|polyfill|font|css|style|theme|reflect-metadata/i;
/** Likewise for a module of any name that imports one of these. */
const SET_UP_PACKAGE = /^(i18next|dayjs|moment|chart\.js|@fortawesome|@mui)(\/|$)/;

/**
 * What an app imports for all of its components, in the order in which the app runs it. That is
 * what its root files import, and the stylesheets of libraries wherever it imports them.
 * @param roots The entry first.
 * @param providers Files that the preview imports anyway. Only their CSS needs its place.
 */
export async function findRootImports(
  tree: SourceTree,
  roots: SourceFile[],
  providers: SourceFile[],
) {
  const imports: RootImport[] = [];
  /** The other modules that the root files import for their effect. */
  const others = new Set<string>();
  const seen = new Set<SourceFile>();
  const visit = async (file: SourceFile | undefined) => {
    if (!file || seen.has(file)) return;
    seen.add(file);
    for (const written of file.requests) {
      // TanStack Start and React Router link a stylesheet by its address.
      const specifier = written.replace(/(?<=\.css)\?url$/, '');
      if (specifier === written && !file.effects.includes(written)) {
        await visit(await tree.openImport(file, specifier));
        continue;
      }
      const own = await tree.resolve(posix.dirname(file.path), specifier);
      const isStyle = STYLESHEET.test(own ?? specifier) || (!own && STYLE_PACKAGE.test(specifier));
      const isOfLibrary = !own && isBareImport(specifier);
      if (!roots.includes(file) && !(isStyle && (isOfLibrary || providers.includes(file))))
        continue;
      const loaded = await tree.openImport(file, specifier);
      // One that is a root itself starts the app.
      if (loaded && roots.includes(loaded)) continue;
      const isSetUp =
        SET_UP.test(specifier) || loaded?.requests.some((each) => SET_UP_PACKAGE.test(each));
      if (isStyle || isSetUp) imports.push({ source: own ?? specifier, isStyle });
      else others.add(specifier);
    }
  };
  // Those that the entry does not reach are loaded late.
  for (const file of roots) await visit(file);
  return { imports, others: [...others] };
}
