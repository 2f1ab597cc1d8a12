import { defineComponent, h, nextTick, onMounted, onUnmounted, watch } from 'vue';
import type { Args } from '../../channel/events.ts';
import { createComposedMount } from '../../stories/portable/composed-mount.ts';
import type { ComposedSource } from '../../stories/portable/framework-parts.ts';
import { createLiveStory } from './live-story.ts';

/** A composed story inside someone else's app, with hooks and args of its own. */
export function toComponent({ story, getContext }: ComposedSource) {
  const Composed = defineComponent({
    // A test's wrapper would pass each listener on a second time.
    inheritAttrs: false,
    props: { overrides: Object },
    setup(props) {
      const live = createLiveStory(() => mount.render(props.overrides));
      const update = async () => {
        live.update();
        await nextTick();
        mount.commit();
      };
      const storyFn = story.decorate();
      const decorate: typeof story.decorate = () => (context) => live.run(storyFn, context);
      const mount = createComposedMount({ story: { ...story, decorate }, getContext }, () => {
        // A hook may ask from inside a run.
        queueMicrotask(update);
      });
      let disconnect: (() => void) | undefined;
      onMounted(() => {
        disconnect = mount.connect();
        mount.commit();
      });
      onUnmounted(() => disconnect?.());
      watch(() => props.overrides, update);
      return live.render;
    },
  });
  return (props: Args = {}) => h(Composed, { overrides: { ...props } });
}
