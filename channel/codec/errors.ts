/** The properties that an error has without listing them. */
export const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

const ERROR_TYPES = [
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

/** The name of the built-in class that an error has or extends. */
export const getErrorTypeName = (error: Error): string =>
  (ERROR_TYPES.find((type) => error instanceof type) ?? Error).name;

/** An empty error of the built-in class with this name, or else a plain `Error`. */
export function createError(typeName: unknown): Error {
  const type = ERROR_TYPES.find(({ name }) => name === typeName) ?? Error;
  // Not `new type()`, because the constructor of AggregateError needs arguments.
  return Reflect.construct(Error, [], type);
}
