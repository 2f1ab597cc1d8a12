import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { remember } from '../../../../addons/api/remember.ts';
import { findMockOfFile, findMockOfPackage } from '../../../../server/mocks/find-mock-file.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isProjectFile } from '../../../../server/system/own-package.ts';
import { findPackage, getPackageName } from '../../../../server/system/packages.ts';
import { toRealPath } from '../../../../server/system/paths.ts';
import type { ImportReader } from './create-import-reader.ts';

/** An address, or a module that we provide whether or not it is installed. */
const NEEDS_NO_PACKAGE = /^(https?:|data:|previewkit\b|@?storybook\/)/;
/** Babel runs one as it compiles, and it may read any file. */
const MACRO = /[./]macro(\.\w+)?$/;

/** One of the project's files that a page loads. */
export interface TracedFile {
  importers: string[];
  /** Whether it may load files that are not traced, as through a glob or a plugin's module. */
  isOpen: boolean;
  /** What it asks of packages. */
  packageUses: string[];
}

/** The project's files that the pages of a test run load, by their imports as written. */
export interface PageTrace {
  /** Where every page starts. */
  shared: string[];
  /** By real path. */
  files: Map<string, TracedFile>;
}

async function listMockFiles(project: Project, { resolveImport }: ImportReader) {
  const { viteRoot, previewFile = '', previewSetup } = project;
  const found = previewSetup.mocks.map(async ({ specifier }) => {
    const real = await resolveImport(posix.dirname(previewFile), specifier);
    return real
      ? [real, findMockOfFile(real) ?? []]
      : (findMockOfPackage(viteRoot, specifier) ?? []);
  });
  return (await Promise.all(found)).flat(2);
}

/** Follows the imports of the story files, and of what every page loads. */
export async function tracePages(
  project: Project,
  reader: ImportReader,
  storyFiles: string[],
): Promise<PageTrace> {
  const { viteRoot, previewFile, annotationFiles } = project;
  const shared = [
    previewFile ?? [],
    annotationFiles.filter(isProjectFile),
    await listMockFiles(project, reader),
  ].flat();
  const installed = new Map<string, boolean>();
  const isPlainPackage = (file: string, specifier: string) => {
    if (NEEDS_NO_PACKAGE.test(specifier) || isBuiltin(specifier)) return true;
    if (MACRO.test(specifier)) return false;
    const name = getPackageName(specifier);
    return (
      remember(installed, name, () => !!findPackage(viteRoot, name)) ||
      !!findPackage(posix.dirname(file), name)
    );
  };

  const files = new Map<string, TracedFile>();
  async function visit(file: string, importer?: string): Promise<void> {
    const isNew = !files.has(file);
    const traced = remember(files, file, () => ({ importers: [], isOpen: false, packageUses: [] }));
    if (importer) traced.importers.push(importer);
    if (!isNew) return;
    const imports = await reader.readImports(file);
    traced.isOpen = imports.isOpen || !imports.packages.every((it) => isPlainPackage(file, it));
    traced.packageUses = imports.packageUses;
    await Promise.all(imports.files.map((each) => visit(each, file)));
  }
  await Promise.all([...shared, ...storyFiles].map((file) => visit(toRealPath(file))));
  return { shared: shared.map(toRealPath), files };
}
