/** Stands in for a Storybook addon that only feeds a page or panel which the workbench lacks. */
export default () => ({});
