import { Channel, STORY_RENDERED, UPDATE_STORY_ARGS } from 'previewkit/channel';
import { useChannel as useManagerChannel } from 'previewkit/manager-api';
import { useChannel } from 'previewkit/preview-api';
import { expectTypeOf } from 'vitest';

declare module 'previewkit/channel' {
  interface ChannelEvents {
    'notes/add': [text: string, pinned?: boolean];
  }
}

const channel = new Channel();
channel.on(STORY_RENDERED, (id) => expectTypeOf(id).toEqualTypeOf<string>());
// @ts-expect-error: a known event needs its whole payload.
channel.emit(UPDATE_STORY_ARGS, { storyId: 'a' });

channel.emit('notes/add', 'text');
// @ts-expect-error: so does a declared one.
channel.emit('notes/add', 1);
expectTypeOf(channel.last('notes/add')).toEqualTypeOf<
  [text: string, pinned?: boolean] | undefined
>();
channel.emit('undeclared', 1, 'anything');

export function useBoth() {
  const emit = useChannel({ 'notes/add': (text) => expectTypeOf(text).toEqualTypeOf<string>() });
  // @ts-expect-error: the `emit` of a hook is typed too.
  emit('notes/add');
  useManagerChannel({ [STORY_RENDERED]: (id) => expectTypeOf(id).toEqualTypeOf<string>() });
}
