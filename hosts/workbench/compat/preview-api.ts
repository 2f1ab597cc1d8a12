// Stands in for `storybook/preview-api`, which also has the parts that stories are composed with.
export * from '../../../addons/api/preview/index.ts';
export { getChannel, setChannel } from '../../../addons/api/window-channel.ts';
export {
  combineParameters,
  toArray as normalizeArrays,
} from '../../stories/combine-annotations.ts';
export { composeStories, composeStory, setProjectAnnotations } from '../../stories/react/index.ts';
