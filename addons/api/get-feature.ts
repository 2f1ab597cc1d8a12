/** The flag of this name in `globalThis.FEATURES`, where Storybook's `features` appear. */
export const getFeature = (name: string): unknown =>
  (globalThis as { FEATURES?: Record<string, unknown> }).FEATURES?.[name];
