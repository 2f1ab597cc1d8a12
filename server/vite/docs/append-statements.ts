/** The result of a transform that adds statements. Nothing moves, so the source map still holds. */
export const appendStatements = (code: string, statements: string[] = []) =>
  statements.length ? { code: `${code}\n;${statements.join('\n')}\n`, map: null } : undefined;
