import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { useMDXComponents } from '../prose/components.tsx';

/** The blocks whose replacement is being drawn. Inside it, the name means the block itself. */
const Replaced = createContext<readonly string[]>([]);

/** Lets `docs.components` put a component of the project's in a block's place, by the block's name. */
export function replaceable<Props extends object>(
  name: string,
  Own: (props: Props) => ReactNode,
): (props: Props) => ReactNode {
  function Block(props: Props) {
    const Given = useMDXComponents()[name];
    const outer = useContext(Replaced);
    const inner = useMemo(() => [...outer, name], [outer]);
    if (!Given || outer.includes(name)) return <Own {...props} />;
    return (
      <Replaced.Provider value={inner}>
        <Given {...props} />
      </Replaced.Provider>
    );
  }
  return Object.assign(Block, { displayName: name });
}
