import type { Plugin } from 'vite';
import type { Indexer } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { isProjectFile } from '../../../../../server/system/own-package.ts';
import { readText } from '../../../../../server/system/read-text.ts';
import { PACKAGE_FILES } from '../../../../../server/vite/package-files.ts';

// Prop types take long to read, and change a render only where some code reads them.

const MENTION = /argTypes|__docgenInfo/;
/** `argTypes` that are written, or handed on from one story to another. */
const WRITTEN =
  /\.\.\.\s*\(?[\w$.?]*argTypes\b|\bargTypes\s*:\s*[\w$.?]*argTypes\b|\bargTypes\s*=(?!=)/g;
const READ =
  /\bargTypes(Regex|Enhancers)\b|__docgenInfo|\.argTypes\b|\bargTypes\s*\??[.[]|\bargTypes\b[^(){}]*(\{[^{}]*\}[^(){}]*)*\}\s*(=|(:[^(){}]*)?\)\s*(=>|\{))/;

export const readsPropTypes = (code: string): boolean =>
  MENTION.test(code) && READ.test(code.replace(WRITTEN, ''));

/** Judges by the files that are known before the build. */
export const usesPropTypes = (project: Project, indexer: Indexer): boolean =>
  [project.previewFile ?? [], project.annotationFiles, [...indexer.latest.loadable.values()]]
    .flat()
    .filter(isProjectFile)
    .some((file) => readsPropTypes(readText(file).text));

/** Finds a use in any other file of the project's. */
export const propTypesUsePlugin = (onUse: () => void): Plugin => ({
  name: 'previewkit:prop-types-use',
  enforce: 'pre',
  transform: {
    filter: { id: { exclude: PACKAGE_FILES }, code: MENTION },
    handler(code, id) {
      if (isProjectFile(id) && readsPropTypes(code)) onUse();
    },
  },
});
