import type { UserValue } from '../../../../channel/events.ts';
import type { FrameworkClues } from '../../../../server/project/framework.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';

/** As in Storybook, a project's own options take the place of these. */
const DEFAULTS = {
  shouldExtractLiteralValuesFromEnum: true,
  shouldRemoveUndefinedFromOptional: true,
};

const STORY_FILES = /\.stories\.tsx$/;

const isOwnProp = ({ parent }: UserValue) => !parent?.fileName.includes('node_modules');

/** Parts `reactDocgenTypescriptOptions` into what the reader's thread gets, and what applies here. */
export function readCompilerOptions({ vite, viteRoot, typescript }: FrameworkClues) {
  const given: Record<string, UserValue> = typescript.reactDocgenTypescriptOptions ?? DEFAULTS;
  const { include, exclude = STORY_FILES, tsconfigPath, propFilter = isOwnProp, ...rest } = given;
  const isFunction = typeof propFilter === 'function';
  const plain = { ...rest, savePropValueAsString: true, ...(!isFunction && { propFilter }) };
  return {
    // A function cannot be sent to a thread.
    options: JSON.parse(JSON.stringify(plain)),
    tsconfigPath: tsconfigPath as string | undefined,
    isIncluded: vite.createFilter(include, exclude, { resolve: viteRoot }),
    /** Applies `propFilter`, and leaves out the paths of the machine that the reader has added. */
    filterProps(docgen: Docgen): Docgen {
      const props = Object.entries<UserValue>(docgen.props ?? {})
        .filter(([, prop]) => !isFunction || propFilter(prop, { name: docgen.displayName }))
        .map(([name, { parent: _parent, declarations: _declarations, ...prop }]) => [name, prop]);
      return { ...docgen, props: Object.fromEntries(props) };
    },
  };
}
