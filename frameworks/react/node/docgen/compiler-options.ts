import type { FilterPattern } from 'vite';
import type { FrameworkClues } from '../../../../server/project/framework.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import type { ComputedProp, ParserOptions } from './compiler-api.ts';

/** As in Storybook, a project's own options take the place of these. */
const DEFAULTS = {
  shouldExtractLiteralValuesFromEnum: true,
  shouldRemoveUndefinedFromOptional: true,
};

const STORY_FILES = /\.stories\.tsx$/;

/** `reactDocgenTypescriptOptions`, as far as they apply outside the reader's thread. */
interface GivenOptions {
  include?: FilterPattern;
  exclude?: FilterPattern;
  tsconfigPath?: string;
  /** Or an object of rules, which the reader applies itself. */
  propFilter?:
    | ((prop: ComputedProp, component: { name?: string }) => boolean)
    | Record<string, unknown>;
  [forReader: string]: unknown;
}

/** Parts `reactDocgenTypescriptOptions` into what the reader's thread gets, and what applies here. */
export function readCompilerOptions({ vite, viteRoot, typescript }: FrameworkClues) {
  const given: GivenOptions = typescript.reactDocgenTypescriptOptions ?? DEFAULTS;
  const { include, exclude = STORY_FILES, tsconfigPath, propFilter, ...rest } = given;
  const isFunction = typeof propFilter === 'function';
  const plain = { ...rest, savePropValueAsString: true, ...(!isFunction && { propFilter }) };
  // A function cannot be sent to a thread.
  const options: ParserOptions = JSON.parse(JSON.stringify(plain));
  return {
    options,
    skipsPackages: propFilter === undefined,
    tsconfigPath,
    isIncluded: vite.createFilter(include, exclude, { resolve: viteRoot }),
    /** Applies `propFilter`, and leaves out the paths of the machine that the reader has added. */
    filterProps(docgen: Docgen): Docgen {
      const props = Object.entries<ComputedProp>(docgen.props ?? {})
        .filter(([, prop]) => !isFunction || propFilter(prop, { name: docgen.displayName }))
        .map(([name, { parent: _parent, declarations: _declarations, ...prop }]) => [name, prop]);
      return { ...docgen, props: Object.fromEntries(props) };
    },
  };
}
