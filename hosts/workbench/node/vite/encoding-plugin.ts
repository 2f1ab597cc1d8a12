import { isAbsolute } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../project/load-project.ts';
import { isInPackage, toImportPath } from '../project/paths.ts';
import { describeGuess, type FileText, readText } from '../project/read-text.ts';
import { PACKAGE_FILES } from './package-files.ts';

const SOURCE = /\.([cm]?[jt]sx?|json|css|s[ac]ss|less|mdx)$/;

/** The text of one of the project's source files, unless it is UTF-8 and needs no help. */
export function readOtherEncoding(id: string): FileText | undefined {
  if (!SOURCE.test(id) || !isAbsolute(id) || isInPackage(id)) return undefined;
  try {
    const read = readText(id);
    return read.encoding === 'UTF-8' ? undefined : read;
  } catch {
    // The bundler reports a file that is missing.
    return undefined;
  }
}

/** Reads sources that are not UTF-8. Rolldown fails on one with no cause, and Vite garbles it. */
export function encodingPlugin({ root }: Project): Plugin {
  let warn: (message: string) => void;
  return {
    name: 'previewkit:encoding',
    enforce: 'post',
    configResolved({ logger }) {
      warn = (message) => logger.warnOnce(message);
    },
    load: {
      filter: { id: { include: SOURCE, exclude: PACKAGE_FILES } },
      handler(id) {
        const read = readOtherEncoding(id);
        if (read?.encoding === 'Windows-1252')
          warn(`previewkit: ${describeGuess(toImportPath(root, id))}`);
        return read?.text;
      },
    },
  };
}
