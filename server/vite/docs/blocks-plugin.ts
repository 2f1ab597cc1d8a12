import type { Plugin } from 'vite';
import type { LazyDocgen } from '../../docgen/lazy-docgen.ts';
import type { Project } from '../../project/read-project.ts';
import { SCRIPT } from '../../system/find-script.ts';
import { isInPackage } from '../../system/paths.ts';
import { PACKAGE_FILES } from '../package-files.ts';
import { appendStatements } from './append-statements.ts';

const NAMES_BLOCK = /\b(ArgTypes|Controls|Description)\b/;
const HAS_SUBJECT = /[{,]\s*of:/;

/** A module with `<ArgTypes of={Button} />` carries what is known about `Button`. */
export function blocksPlugin({ vite }: Project, docgen: LazyDocgen): Plugin {
  /** The files that were read for each such module. */
  const sources = new Map<string, string[]>();
  return {
    name: 'previewkit:docgen-blocks',
    enforce: 'post',
    transform: {
      filter: { id: { exclude: PACKAGE_FILES }, code: HAS_SUBJECT },
      async handler(code, id) {
        const isSource = !isInPackage(id) && (SCRIPT.test(id) || id.endsWith('.mdx'));
        if (!isSource || !HAS_SUBJECT.test(code) || !NAMES_BLOCK.test(code)) return undefined;
        const { describeBlocks } = await import('../../docgen/describe-blocks.ts');
        // In `dev`, the page asks for the rest once it shows.
        const effort = docgen.server ? 'syntax' : 'whole';
        const { statements, files } = await describeBlocks(
          vite,
          await docgen.get(),
          id,
          code,
          effort,
        );
        sources.set(id, files);
        return appendStatements(code, statements);
      },
    },
    // Vite compiles a module again only when that module changes.
    handleHotUpdate({ file, modules, server }) {
      const stale = [...sources].flatMap(([id, files]) =>
        files.includes(file) ? (server.moduleGraph.getModuleById(id) ?? []) : [],
      );
      return stale.length ? [...new Set([...modules, ...stale])] : undefined;
    },
  };
}
