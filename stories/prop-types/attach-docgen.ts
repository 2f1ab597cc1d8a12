import type { ComponentAnnotations } from '../annotations.ts';
import { isFactory } from '../csf/read-story-export.ts';
import type { StoryDocgen } from '../protocol/docgen.ts';
import { setDocgen } from './component-docgen.ts';

function findMeta(exports: Record<string, unknown>): ComponentAnnotations | undefined {
  const meta =
    exports.default ?? Object.values(exports).find((each) => isFactory(each, 'Story'))?.meta;
  return isFactory(meta, 'Meta') ? meta.input : (meta as ComponentAnnotations | undefined);
}

/** Gives each component that a story file's meta names what was read about it. */
export function attachDocgen(exports: Record<string, unknown>, docgen: StoryDocgen = {}): void {
  const { component, subcomponents } = findMeta(exports) ?? {};
  for (const [name, each] of Object.entries(subcomponents ?? {}))
    if (docgen.subcomponents?.[name]) setDocgen(each, docgen.subcomponents[name]);
  if (docgen.component) setDocgen(component, docgen.component);
}
