/** Whether Vue takes a prop of this name for a listener. */
export const isListener = (name: string): boolean => /^on[^a-z]/.test(name);

/** `onClose` for `close`, and `onRowClick` for `row-click`. */
export const toListener = (event: string): string =>
  `on${event.replace(/(?:^|-)(\w)/g, (_all, letter: string) => letter.toUpperCase())}`;
