const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };

/** Lets React render on its own schedule, as in a browser, without asking for `act()` meanwhile. */
export async function withoutAct<Result>(work: () => Result): Promise<Awaited<Result>> {
  const before = scope.IS_REACT_ACT_ENVIRONMENT;
  scope.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    return await work();
  } finally {
    scope.IS_REACT_ACT_ENVIRONMENT = before;
  }
}
