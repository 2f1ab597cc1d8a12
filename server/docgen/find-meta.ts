import type { ModuleScope } from '../source/module-scope.ts';
import type { Node } from '../source/syntax.ts';

/** The expression of a story file's meta: the argument of `preview.meta()`, or the default export. */
export function findMeta(scope: ModuleScope): Node | undefined {
  const main = scope.exports.get('default');
  for (const start of main ? [main] : scope.values.values()) {
    // From a story, or from `.type()`, back along the chain of calls.
    const seen = new Set<Node>();
    let call = scope.methodCall(start);
    while (call && call.method !== 'meta' && !seen.has(call.object)) {
      seen.add(call.object);
      call = scope.methodCall(call.object);
    }
    if (call?.method === 'meta') return call.argument;
  }
  return main;
}
