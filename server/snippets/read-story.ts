import type { ModuleScope } from '../source/module-scope.ts';
import { isFunction, type Node, nameOf, toNames } from '../source/syntax.ts';

/** The expression of each arg, by its name. A spread that needs the module to run is its own key. */
export type ArgNodes = Map<string | Node, Node>;

/** The annotations of a story: of each story that it extends, and then its own. */
function listLayers(scope: ModuleScope, story: Node | undefined, seen: Set<Node>) {
  const layers: Map<string, Node>[] = [];
  for (let node = scope.resolve(story); node && !seen.has(node); ) {
    seen.add(node);
    const call = scope.methodCall(node);
    if (call?.method === 'story' || call?.method === 'extend') {
      layers.unshift(...listLayers(scope, call.argument, seen));
      node = call.method === 'extend' ? scope.resolve(call.object) : undefined;
      continue;
    }
    // In CSF 2 a story is its own `render`, or a bound copy of that.
    const render = call?.method === 'bind' ? call.object : isFunction(node) ? node : undefined;
    const fields = scope.fields(node);
    layers.unshift(render ? fields.set('render', render) : fields);
    break;
  }
  return layers;
}

/** For `Primary.input.args` or `Primary.composed.args`, the `args` of that story's layers. */
function findFactoryArgs(scope: ModuleScope, node: Node): (Node | undefined)[] | undefined {
  const [name = '', ...members] = toNames(node) ?? [];
  if (!/^(input|composed),args$/.test(`${members}`) || !scope.values.has(name)) return undefined;
  const value = scope.values.get(name);
  const call = scope.methodCall(value);
  const layers = listLayers(scope, call?.method === 'meta' ? call.argument : value, new Set());
  return layers.map((fields) => fields.get('args'));
}

function addArgs(scope: ModuleScope, args: ArgNodes, start: Node | undefined, path: Node[] = []) {
  if (!start || path.includes(start)) return;
  const add = (node: Node | undefined) => addArgs(scope, args, node, [...path, start]);
  const object = scope.resolve(start);
  if (object?.type !== 'ObjectExpression') {
    const inherited = findFactoryArgs(scope, start);
    for (const each of inherited ?? []) add(each);
    if (!inherited) args.set(start, start);
    return;
  }
  for (const property of object.properties) {
    if (property.type === 'SpreadElement') add(property.argument);
    else if (!property.computed || property.key.type === 'Literal')
      args.set(nameOf(property.key), property.value);
  }
}

/** What a story renders, as far as its file says without running. */
export function readStory(scope: ModuleScope, meta: Map<string, Node>, story: Node) {
  const layers = [meta, ...listLayers(scope, story, new Set())];
  const args: ArgNodes = new Map();
  for (const fields of layers) addArgs(scope, args, fields.get('args'));
  return { args, render: layers.findLast((fields) => fields.has('render'))?.get('render') };
}
