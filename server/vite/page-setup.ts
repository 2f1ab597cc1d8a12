import type { Project } from '../project/read-project.ts';
import { toImportPath } from '../system/paths.ts';
import { getAnnotationModules } from './module-names.ts';

const quote = JSON.stringify;

export const toImporter = (file: string): string => `() => import(${quote(file)})`;

/** The statements that give a page the project's features, tags, docs options and refs. */
export const printFeatures = ({ features, tags, docs, refs }: Project): string =>
  `Object.assign((globalThis.FEATURES ??= {}), ${quote(features)});
globalThis.TAGS_OPTIONS = ${quote(tags)};
globalThis.DOCS_OPTIONS = ${quote(docs)};
globalThis.REFS = ${quote(Object.fromEntries(refs.map((ref) => [ref.id, ref])))};`;

/** The statements that offer Storybook's font. A browser fetches a face only when some text uses it. */
export const printFonts = ({ fonts }: Project): string =>
  fonts
    .map(
      ({ family, to, descriptors }) =>
        `document.fonts.add(new FontFace(${quote(family)}, 'url(.${to})', ${quote(descriptors)}));`,
    )
    .join('\n');

/** The statements that a page runs before it loads any story. */
export function printPreviewSetup(project: Project): string {
  // Addons and stories that were written for Storybook read these.
  const globals = {
    CONFIG_TYPE: project.command === 'serve' ? 'DEVELOPMENT' : 'PRODUCTION',
    FRAMEWORK_OPTIONS: project.frameworkOptions,
    LOGLEVEL: project.logLevel,
  };
  // Storybook's page has Node's name for the global object, and older packages rely on it.
  const alias = 'globalThis.global ??= globalThis;';
  return [
    printFeatures(project),
    `Object.assign(globalThis, ${quote(globals)});`,
    alias,
    printFonts(project),
  ].join('\n');
}

/** The fields of a `PreviewConfig` that say what applies to every story. */
export function printAnnotations(project: Project): string {
  const show = (file?: string) => quote(file && toImportPath(project.root, file));
  const names = new Map([...getAnnotationModules(project)].map(([name, file]) => [file, name]));
  const annotations = project.annotationFiles.map(
    (file) => `{ file: ${show(file)}, load: ${toImporter(names.get(file) ?? file)} }`,
  );
  return `file: ${show(project.previewFile)}, annotations: [${annotations.join(', ')}]`;
}
