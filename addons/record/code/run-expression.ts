import { readField } from '../../api/read-field.ts';
import type { Expression } from './expression.ts';

/** The variables, by name. */
export type Scope = Record<string, unknown>;

/** It yields at each `await`, and nowhere else, so all between two of them runs in one go. */
type Evaluation<Result = unknown> = Generator<unknown, Result, unknown>;

function* evaluateAll(nodes: Expression[], scope: Scope): Evaluation<unknown[]> {
  const values: unknown[] = [];
  for (const node of nodes) values.push(yield* evaluate(node, scope));
  return values;
}

function* evaluate(node: Expression, scope: Scope): Evaluation {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return scope[node.name];
    case 'member':
      return readField(yield* evaluate(node.of, scope), node.key);
    case 'call': {
      const { callee } = node;
      const isMethod = callee.kind === 'member';
      const first = yield* evaluate(isMethod ? callee.of : callee, scope);
      const target = isMethod ? readField(first, callee.key) : first;
      if (node.isOptional && target === undefined) return undefined;
      const args = yield* evaluateAll(node.args, scope);
      return Reflect.apply(target as () => unknown, isMethod ? first : undefined, args);
    }
    case 'await':
      return yield yield* evaluate(node.of, scope);
    case 'arrow':
      return () => evaluate(node.of, scope).next().value;
    case 'element':
      return yield* evaluate(node.of, scope);
    case 'array':
      return yield* evaluateAll(node.items, scope);
    case 'object': {
      const made: Scope = { ...(node.spread && ((yield* evaluate(node.spread, scope)) as Scope)) };
      for (const [key, value] of node.fields) made[key] = yield* evaluate(value, scope);
      return made;
    }
  }
}

/** Does what the printed statement would do. */
export async function runExpression(node: Expression, scope: Scope): Promise<void> {
  const evaluation = evaluate(node, scope);
  for (let next = evaluation.next(); !next.done; ) next = evaluation.next(await next.value);
}
