// In development, Svelte and Vue note on each element where it was written. Their developer tools
// read the same fields.
import { callDevServer } from './dev-server.ts';
import type { SourcePlace, WrittenTag } from './types.ts';

interface SvelteFrame {
  file?: string;
  line: number;
  column: number;
  /** A block, such as `{#if}`, has none. */
  componentTag?: string;
  parent?: SvelteFrame | null;
}

interface VueNode {
  type: string | { name?: string; __name?: string };
  /** The component whose template has it. For the content of a slot, that is not its parent. */
  ctx?: { type: { __file?: string }; vnode: VueNode } | null;
}

interface Noted {
  __svelte_meta?: { loc: SvelteFrame; parent?: SvelteFrame | null };
  __vnode?: VueNode;
}

const isOwn = (file: string | undefined): file is string =>
  !!file && !/(^|[\\/])node_modules[\\/]/.test(file);

/** The tag in a `.svelte` or `.vue` file that is an element, or the package's component that draws it. */
export function findWrittenTag(element: Element & Noted): WrittenTag | undefined {
  const { __svelte_meta: svelte, __vnode: vue, localName, classList } = element;
  const own = { tag: localName, isComponent: false, classes: [...classList], line: 0, column: 0 };
  let frame: SvelteFrame | null | undefined = svelte && { ...svelte.loc, parent: svelte.parent };
  for (let isFirst = true; frame; frame = frame.parent, isFirst = false) {
    const { file, line, column, componentTag } = frame;
    if (isOwn(file) && (isFirst || componentTag))
      return { ...own, file, line, column, tag: componentTag ?? localName, isComponent: !isFirst };
  }
  for (let node = vue; node?.ctx; node = node.ctx.vnode) {
    const { type, ctx } = node;
    const file = ctx.type.__file;
    if (!isOwn(file)) continue;
    if (typeof type === 'string') return { ...own, file };
    return { ...own, file, tag: type.name ?? type.__name ?? '', isComponent: true };
  }
  return undefined;
}

/** Where a tag is in its file as that is now. Without a sure line, it is the file alone. */
export const locateTag = (tag: WrittenTag): Promise<SourcePlace | undefined> =>
  callDevServer('locateTag', tag).catch(() => undefined);
