/**
 * The little of JavaScript that a recording needs. One tree is both printed and run, so that what
 * was checked is what is saved, with no `eval`.
 */
export type Expression =
  | { kind: 'literal'; value: Literal }
  | { kind: 'name'; name: string }
  | { kind: 'member'; of: Expression; key: string | number; isOptional?: boolean }
  | { kind: 'call'; callee: Expression; args: Expression[]; isOptional?: boolean }
  | { kind: 'await'; of: Expression }
  /** A function without parameters. Its body has no `await`. */
  | { kind: 'arrow'; of: Expression }
  /** `as HTMLElement`, which only TypeScript needs. */
  | { kind: 'element'; of: Expression }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'object'; spread?: Expression; fields: [key: string, value: Expression][] };

export type Literal = string | number | boolean | null | undefined;

export const literal = (value: Literal): Expression => ({ kind: 'literal', value });

export const name = (text: string): Expression => ({ kind: 'name', name: text });

export const member = (of: Expression, key: string | number): Expression => ({
  kind: 'member',
  of,
  key,
});

export const call = (callee: Expression, ...args: Expression[]): Expression => ({
  kind: 'call',
  callee,
  args,
});

export const method = (of: Expression, key: string, ...args: Expression[]): Expression =>
  call(member(of, key), ...args);

export const awaited = (of: Expression): Expression => ({ kind: 'await', of });

export const object = (fields: Record<string, Expression>): Expression => ({
  kind: 'object',
  fields: Object.entries(fields),
});

function listParts(node: Expression): Expression[] {
  if (node.kind === 'call') return [node.callee, ...node.args];
  if (node.kind === 'array') return node.items;
  if (node.kind === 'object')
    return [...(node.spread ? [node.spread] : []), ...node.fields.map(([, value]) => value)];
  return 'of' in node ? [node.of] : [];
}

/** The variables that an expression reads. */
export const listNames = (node: Expression): string[] =>
  node.kind === 'name' ? [node.name] : listParts(node).flatMap(listNames);
