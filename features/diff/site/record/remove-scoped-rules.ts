const TOKEN = /\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|url\([^)"']*\)|[{};]/gs;
const COMMENT_OR_STRING = /\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;
const GROUP = /\([^()]*\)|\[[^[\]]*\]/;
const CONDITION = /^@(media|supports|container|starting-style)\b/;

/** Whether each selector in the list needs an element with one of these classes. */
function needsName(selectors: string, names: ReadonlySet<string>): boolean {
  // Vue's mark is an attribute.
  let outer = selectors.replace(/\[(data-v-\w+)\]/g, '.$1');
  // A class inside `:not()` or `:is()` need not be on the page.
  while (GROUP.test(outer)) outer = outer.replace(GROUP, '');
  return outer
    .split(',')
    .every((each) => [...each.matchAll(/(?<!\\)\.([-\w]+)/g)].some(([, it = '']) => names.has(it)));
}

/**
 * What is left of a stylesheet on a page where nothing has any of these names as its class or
 * animation. It is for a digest, and no longer CSS.
 */
export function removeScopedRules(css: string, names: ReadonlySet<string>): string {
  // A nested rule can turn its parent's meaning around, or add a choice to it.
  if (/:(not|is|where)\([^{]*&/.test(css)) return css;
  const open: { head: string; body: string; isScoped: boolean }[] = [];
  let kept = '';
  let at = 0;
  const add = (text: string) => {
    const parent = open.at(-1);
    if (parent) parent.body += text;
    else kept += text;
  };
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if (token.length > 1) continue;
    const text = css.slice(at, index).trim();
    const head = text.replace(COMMENT_OR_STRING, '').trim();
    at = index + 1;
    if (token === '{') {
      const [, animation] = /^@(?:-\w+-)?keyframes\s+(\S+)$/.exec(head) ?? [];
      const isScoped = head.startsWith('@') ? names.has(animation ?? '') : needsName(head, names);
      open.push({ head: text, body: '', isScoped });
      continue;
    }
    if (head) add(`${text};`);
    const block = token === '}' && open.pop();
    if (!block) continue;
    const isIdle = !block.body && CONDITION.test(block.head.replace(COMMENT_OR_STRING, '').trim());
    // The order of layers is set by their first mention, wherever that is.
    if ((!block.isScoped && !isIdle) || block.body.includes('@layer'))
      add(`${block.head}{${block.body}}`);
  }
  return open.length ? css : kept + css.slice(at).replace(/\/\*[\s\S]*?\*\/|\s/g, '');
}
