import { type ReactNode, useContext } from 'react';
import { DocsContext } from '../docs-context.ts';
import { Boundary } from '../parts/boundary.tsx';
import { replaceable } from './replaceable.tsx';

/** Makes a block that fails alone, and says where it is written. */
export function defineBlock<Props extends object>(
  name: string,
  Content: (props: Props) => ReactNode,
): (props: Props) => ReactNode {
  const Shown = replaceable(name, Content);
  function Checked(props: Props) {
    if ('of' in props && props.of === undefined)
      throw new Error(
        '`of` is undefined. Is the name of the story spelled as its file exports it?',
      );
    return <Shown {...props} />;
  }
  // The MDX compiler adds `__place`.
  function Block({ __place, ...props }: Props & { __place?: string }) {
    const file = useContext(DocsContext)?.host.entry.importPath;
    return (
      <Boundary heading={`<${name}> could not be shown`} place={__place ?? file}>
        <Checked {...(props as Props)} />
      </Boundary>
    );
  }
  return Object.assign(Block, { displayName: name });
}
