import { useDocs } from '../docs-context.ts';
import type { DocsHost, OfProps, ResolvedOf } from '../types.ts';
import { usePropTypes } from '../use-prop-types.ts';
import { defineBlock } from './define-block.tsx';
import { PropsTables, pickTableOptions, type TableOptions } from './props-tables.tsx';

export interface ArgTypesProps extends OfProps, TableOptions {}

function findOwner(resolved: ResolvedOf, host: DocsHost) {
  if (resolved.type === 'story') return resolved.story;
  if (resolved.type === 'meta') return resolved.preparedMeta;
  const { component } = resolved;
  const { parameters = {} } = host.projectAnnotations;
  return { component, parameters, argTypes: host.extractArgTypes(component, parameters) };
}

/**
 * The table of props of a component, a story file or a story, without controls.
 * @example
 * <ArgTypes of={Button} />
 */
export const ArgTypes = defineBlock('ArgTypes', ({ of = 'meta', ...props }: ArgTypesProps) => {
  const { resolveOf, host } = useDocs();
  usePropTypes();
  const owner = findOwner(resolveOf(of), host);
  const options = pickTableOptions(props, owner.parameters.docs?.argTypes);
  return <PropsTables owner={owner} argTypes={owner.argTypes} {...options} />;
});
