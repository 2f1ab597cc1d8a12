// Stands in for `storybook/preview-api` in a React project.
export * from '../../../stories/compat/preview-api.ts';
export { composeStories, composeStory, setProjectAnnotations } from '../portable.ts';
