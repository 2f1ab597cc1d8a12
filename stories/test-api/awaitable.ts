/**
 * Functions whose results are typed as promises, as Storybook's are, so that a linter accepts the
 * `await` before each.
 */
export type Awaitable<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...args: infer Args) => infer Result
    ? // The type parameter is for calls such as `toEqual<User>(…)`.
      <_Type>(...args: Args) => Promise<Awaited<Result>>
    : Functions[Name];
};
