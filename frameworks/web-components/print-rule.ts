/** The rule of CSS for an arg that holds the declarations of a part or a state. */
export const printRule = (
  tag: string,
  kind: 'part' | 'state',
  name: string,
  declarations: unknown,
): string => `${tag}${kind === 'part' ? '::' : ':'}${kind}(${name}) { ${declarations} }`;
