import { useDocs } from '../docs-context.ts';
import { Prose } from '../prose/prose.tsx';
import type { DocsHost, OfProps, ResolvedOf } from '../types.ts';
import { usePropTypes } from '../use-prop-types.ts';
import { defineBlock } from './define-block.tsx';

function findText(resolved: ResolvedOf, host: DocsHost): unknown {
  if (resolved.type === 'story') return resolved.story.parameters.docs?.description?.story;
  if (resolved.type === 'component')
    return host.extractDescription(resolved.component, host.projectAnnotations.parameters);
  const { component, parameters } = resolved.preparedMeta;
  return parameters.docs?.description?.component || host.extractDescription(component, parameters);
}

/**
 * The description of a story, a story file or a component, as Markdown. HTML in it stays text.
 * @example
 * <Description of={ButtonStories.Primary} />
 */
export const Description = defineBlock('Description', ({ of = 'meta' }: OfProps) => {
  const { resolveOf, host } = useDocs();
  usePropTypes();
  const text = findText(resolveOf(of), host);
  return text ? <Prose text={String(text)} options={AS_TEXT} /> : null;
});

const AS_TEXT = { disableParsingRawHTML: true, disableFrontmatter: true };
